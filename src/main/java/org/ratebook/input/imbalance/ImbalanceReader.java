package org.ratebook.input.imbalance;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Model;
import org.ratebook.input.Sources;
import org.ratebook.input.hours.HourlyTable;
import org.ratebook.input.table.LargeTable;
import org.ratebook.input.table.TableReader;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.Problems;
import org.ratebook.rules.hours.HourSeries;
import org.ratebook.rules.imbalance.Costs;
import org.ratebook.rules.imbalance.Customer;
import org.ratebook.rules.imbalance.Settlement;

/** Reads what a worksheet in filing.yaml says under "imbalance", and the tables that it names. */
public final class ImbalanceReader {
  public static final String KEY = "imbalance";

  /** The keys of a worksheet that settles imbalance. */
  public static final List<String> KEYS =
      List.of("model", "label", "title", "line_offset", "uses", KEY);

  private static final String USUAL_STACK = "stack.csv";

  private final Mapping terms;
  private final Sources sources;
  private final ZoneId zone;

  public ImbalanceReader(Node node, Sources sources) {
    this.terms =
        node.mapping()
            .only(
                "time_zone", "hours", "costs", "customers", "resource_model", "stack", "stack_mw");
    this.sources = sources;
    this.zone = HourlyTable.zone(terms.get("time_zone"));
  }

  /** The table of customers that a worksheet of imbalance names. */
  public static Optional<DataTable> customersOf(Mapping worksheet, Sources sources) {
    return worksheet.find(KEY).map(node -> customers(node.mapping(), sources));
  }

  private static DataTable customers(Mapping terms, Sources sources) {
    Node file = terms.get("customers");
    return TableReader.read(file.fileIn("data"), file.place(), sources);
  }

  /**
   * Warnings are added to the problems. The errors of all the tables are thrown together.
   *
   * @param models reads the model that a node names
   */
  public Settlement read(
      Model hourModel, Function<Node, Model> models, Map<String, String> uses, Problems problems) {
    Problems own = new Problems();
    Optional<Model> resourceModel = own.attempt(() -> models.apply(terms.get("resource_model")));
    Optional<Map<String, Account>> accounts =
        own.attempt(() -> Account.readAll(customers(terms, sources)));
    Optional<HourlyTable> hours =
        own.attempt(
            () ->
                table(
                    terms.get("hours"), ReadingsReader.COLUMNS, problems, ReadingsReader.SERVICE));
    Optional<List<Customer>> customers =
        hours.flatMap(table -> own.attempt(() -> ReadingsReader.read(table, accounts, problems)));
    Optional<HourSeries<Costs.Given>> given =
        own.attempt(
            () -> CostsReader.given(table(terms.get("costs"), CostsReader.COST_COLUMNS, problems)));
    Optional<Costs.Stacks> stacks =
        stackFile().flatMap(file -> own.attempt(() -> stacks(file, problems)));
    own.throwIfErrors();
    return new Settlement(
        hours.orElseThrow().place(),
        hourModel,
        resourceModel.orElseThrow(),
        uses,
        customers.orElseThrow(),
        new Costs(given.orElseThrow(), stacks));
  }

  private Optional<Node> stackFile() {
    Node usual = new Node.Scalar(USUAL_STACK, terms.place());
    return terms
        .find("stack")
        .or(() -> sources.find(usual.fileIn("data"), usual.place()).map(found -> usual));
  }

  private Costs.Stacks stacks(Node file, Problems problems) {
    Node depth = terms.get("stack_mw");
    return new Costs.Stacks(
        CostsReader.stacks(table(file, CostsReader.STACK_COLUMNS, problems)),
        FigureName.parse(depth.text(), depth.place()),
        depth.place());
  }

  private HourlyTable table(
      Node file, List<String> required, Problems problems, String... optional) {
    HourlyTable table =
        new HourlyTable(
            LargeTable.open(file.fileIn("data"), file.place(), sources), zone, required);
    table.warnOfColumnsOtherThan(
        Stream.concat(required.stream(), Stream.of(optional)).toList(), problems);
    return table;
  }
}
