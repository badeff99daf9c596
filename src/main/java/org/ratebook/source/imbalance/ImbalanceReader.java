package org.ratebook.source.imbalance;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.Model;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.LargeTable;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Problems;
import org.ratebook.source.bills.RowsKind;
import org.ratebook.source.hours.HourSeries;
import org.ratebook.source.hours.HourlyTable;
import org.ratebook.source.model.Models;
import org.ratebook.source.model.WorksheetDefinition;
import org.ratebook.source.model.WorksheetKind;

/** Reads the tables that a worksheet of imbalance names. */
final class ImbalanceReader {
  private static final String USUAL_STACK = "stack.csv";

  private final ImbalanceKind.Terms terms;
  private final Sources sources;
  private final Models models;
  private final Problems warnings;
  private final ZoneId zone;

  ImbalanceReader(ImbalanceKind.Terms terms, WorksheetKind.Context context) {
    this.terms = terms;
    this.sources = context.sources();
    this.models = context.models();
    this.warnings = context.problems();
    this.zone = HourlyTable.zone(terms.timeZone());
  }

  /** The errors of all the tables are thrown together. */
  Settlement read(WorksheetDefinition worksheet) {
    Problems own = new Problems();
    Optional<Model> resourceModel = own.attempt(this::resourceModel);
    Optional<Map<String, Account>> accounts =
        own.attempt(() -> Account.readAll(terms.customerTable(sources)));
    Optional<HourlyTable> hours =
        own.attempt(() -> table(terms.hours(), ReadingsReader.COLUMNS, ReadingsReader.SERVICE));
    Optional<List<Customer>> customers =
        hours.flatMap(table -> own.attempt(() -> ReadingsReader.read(table, accounts, warnings)));
    Optional<HourSeries<HourlyCosts.Given>> given =
        own.attempt(() -> HourlyCosts.readGiven(table(terms.costs(), HourlyCosts.COST_COLUMNS)));
    Optional<HourlyCosts.Stacks> stacks =
        stackFile().flatMap(file -> own.attempt(() -> stacks(file)));
    own.throwIfErrors();
    return new Settlement(
        hours.orElseThrow().place(),
        worksheet.model(),
        resourceModel.orElseThrow(),
        worksheet.uses(),
        customers.orElseThrow(),
        new HourlyCosts(given.orElseThrow(), stacks));
  }

  private Model resourceModel() {
    Model model = models.namedBy(terms.resourceModel());
    RowsKind.requireRowModel(model, false);
    return model;
  }

  private Optional<Node.Scalar> stackFile() {
    Node.Scalar usual = new Node.Scalar(USUAL_STACK, terms.place());
    return terms
        .stack()
        .or(() -> sources.find(usual.fileIn("data"), usual.place()).map(found -> usual));
  }

  private HourlyCosts.Stacks stacks(Node file) {
    Node depth = terms.stackMw().orElseThrow(() -> Mapping.missing("stack_mw", terms.place()));
    return new HourlyCosts.Stacks(
        HourlyCosts.readStacks(table(file, HourlyCosts.STACK_COLUMNS)),
        FigureName.parse(depth.text(), depth.place()),
        depth.place());
  }

  private HourlyTable table(Node file, List<String> required, String... optional) {
    HourlyTable table =
        new HourlyTable(
            LargeTable.open(file.fileIn("data"), file.place(), sources), zone, required);
    table.warnOfColumnsOtherThan(
        Stream.concat(required.stream(), Stream.of(optional)).toList(), warnings);
    return table;
  }
}
