package org.ratebook.input.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Form1Source;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.OwnWorkbook;
import org.ratebook.calc.model.Provision;
import org.ratebook.calc.model.Rerun;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.input.Sources;
import org.ratebook.input.form1.Form1Files;
import org.ratebook.input.imbalance.ImbalanceReader;
import org.ratebook.input.network.NetworkTables;
import org.ratebook.input.peaks.ClassPeaksReader;
import org.ratebook.input.table.TableReader;
import org.ratebook.input.workbook.WorkbookCalculation;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Reads the "worksheets" of filing.yaml, with the models and data files that they name. */
public final class WorksheetsReader {
  private static final int LARGEST_OFFSET = 100_000;
  private static final List<String> KEYS =
      List.of(
          "model",
          "workbook",
          "label",
          "title",
          "line_offset",
          "uses",
          "data",
          EmptyTables.KEY,
          "form1_year",
          "feeds",
          "stated",
          "unavailable",
          "rows",
          "spread",
          ClassPeaksReader.KEY,
          ImbalanceReader.KEY);

  private final Sources sources;
  private final Form1Files form1Files;
  private final NetworkTables network;
  private final RowsReader rowsReader;
  private final Models models;
  private final Map<String, DataTable> tables = new HashMap<>();

  /**
   * The worksheets of a filing.
   *
   * @param unreadable the names of those left out because of errors in their files
   */
  public record Plans(List<WorksheetPlan> readable, Set<String> unreadable) {
    /** These, and then one that the filing has of itself, which is empty if it has an error. */
    public Plans withBuiltIn(String name, Optional<WorksheetPlan> builtIn, Problems problems) {
      List<WorksheetPlan> plans = new ArrayList<>();
      for (WorksheetPlan plan : readable) {
        if (plan.name().equals(name)) {
          problems.error(
              plan.place(),
              "\"" + name + "\" is the name of the filing's own " + name,
              "Give this worksheet another name.");
        } else {
          plans.add(plan);
        }
      }
      Set<String> failed = new HashSet<>(unreadable);
      builtIn.ifPresentOrElse(plans::add, () -> failed.add(name));
      return new Plans(plans, failed);
    }
  }

  private WorksheetsReader(Sources sources, Form1Files form1Files, NetworkTables network) {
    this.network = network;
    this.sources = sources;
    this.form1Files = form1Files;
    this.rowsReader = new RowsReader(sources);
    this.models = new Models(sources);
  }

  /** Reads the worksheets, given what filing.yaml has under "form1" and "network". */
  public static Plans read(
      List<Mapping.Field> worksheets,
      Optional<Node> form1,
      Optional<Node> network,
      Sources sources,
      Problems problems) {
    Form1Files form1Files = new Form1Files(form1, sources);
    form1Files.check(problems);
    WorksheetsReader reader =
        new WorksheetsReader(sources, form1Files, new NetworkTables(network, sources, problems));
    List<WorksheetPlan> readable = new ArrayList<>();
    Set<String> unreadable = new HashSet<>();
    for (Mapping.Field worksheet : worksheets) {
      problems
          .attempt(() -> reader.plan(worksheet, problems))
          .ifPresentOrElse(readable::add, () -> unreadable.add(worksheet.key().value()));
    }
    form1Files.warnOfUncheckedYears(problems);
    return new Plans(readable, unreadable);
  }

  static int offset(Mapping use) {
    return use.find("line_offset").map(node -> node.count(LARGEST_OFFSET)).orElse(0);
  }

  private WorksheetPlan plan(Mapping.Field worksheet, Problems problems) {
    String name = worksheet.key().name();
    Mapping use = worksheet.value().mapping();
    use.only(keysOf(use));
    Problems own = new Problems();
    Optional<Model> model = own.attempt(() -> renamed(models.namedBy(use.get("model")), use));
    EmptyTables empty = new EmptyTables(use, problems);
    List<DataTable> data = new ArrayList<>();
    List<Node> reports = new ArrayList<>();
    for (Node file : use.items("data")) {
      own.run(
          () -> {
            if (NetworkTables.isNamedBy(file)) {
              data.add(network.table(file));
            } else if (Form1Files.isNamedBy(file)) {
              reports.add(file);
            } else {
              data.add(table(file, empty));
            }
          });
    }
    use.find(ClassPeaksReader.KEY)
        .ifPresent(loads -> own.run(() -> data.addAll(ClassPeaksReader.read(loads, sources))));
    Optional<Form1Source> form1 = own.attempt(() -> form1(reports, use)).flatMap(found -> found);
    List<Provision> provisions = ProvisionsReader.read(name, use, own);
    Map<String, String> uses = new HashMap<>();
    for (Mapping.Field field : use.fields("uses")) {
      model.ifPresent(
          its ->
              own.run(
                  () -> uses.put(requireNamedInFormulas(field.key(), its), field.value().name())));
    }
    int offset = offset(use);
    Optional<Rerun> rerun =
        model
            .flatMap(its -> own.attempt(() -> rerun(use, its, uses, empty, problems)))
            .flatMap(found -> found);
    own.throwIfErrors();
    WorksheetPlan plan =
        new WorksheetPlan(
            name,
            model.orElseThrow(),
            offset,
            uses,
            data,
            form1,
            provisions,
            rerun,
            Optional.empty(),
            worksheet.key().place());
    return withWorkbook(plan, use);
  }

  private WorksheetPlan withWorkbook(WorksheetPlan plan, Mapping use) {
    if (!use.has("workbook") && plan.model().addresses().equals(OwnWorkbook.Addresses.NONE)) {
      return plan;
    }
    if (!use.has("workbook") || plan.rerun().isPresent()) {
      throw new ProblemException(
          plan.place(),
          "the model of "
              + plan.name()
              + " needs a workbook for its cells, and cannot be used with rows or a spread",
          "Put the workbook in the model folder, and name it here after \"workbook:\".");
    }
    Node file = use.get("workbook");
    String name = file.fileIn("model");
    if (!name.matches("(?i).*\\.xls[xm]?")) {
      throw new ProblemException(
          file.place(),
          name + " is not named as an Excel workbook",
          "Give the whole name of an .xlsx or .xls file.");
    }
    return WorkbookCalculation.attach(plan, sources.require(name, file.place()));
  }

  private static List<String> keysOf(Mapping use) {
    if (use.has(ImbalanceReader.KEY)) {
      return ImbalanceReader.KEYS;
    }
    return use.has("rows") ? RowsReader.KEYS : KEYS;
  }

  private Optional<Rerun> rerun(
      Mapping use, Model model, Map<String, String> uses, EmptyTables empty, Problems problems) {
    if (!use.has(ImbalanceReader.KEY)) {
      return use.has("rows")
          ? Optional.of(rowsReader.read(use, model, empty))
          : use.find("spread").map(node -> SpreadReader.read(node.mapping()));
    }
    RowsReader.requireRowModel(model, true);
    ImbalanceReader reader = new ImbalanceReader(use.get(ImbalanceReader.KEY), sources);
    return Optional.of(reader.read(model, this::modelOfRow, uses, problems).byMonth());
  }

  private Model modelOfRow(Node node) {
    RowsReader.requireRowModel(models.namedBy(node), false);
    return models.namedBy(node);
  }

  private Optional<Form1Source> form1(List<Node> files, Mapping use) {
    if (files.size() > 1) {
      throw new ProblemException(
          files.get(1).place(),
          "a worksheet reads one Form 1, and this is its second",
          "Remove one. Each year's report also has the balances at the beginning of that year.");
    }
    return files.stream().findFirst().map(file -> form1Files.read(file, use.find("form1_year")));
  }

  /** A misspelled name would otherwise leave the model reading the wrong worksheet. */
  private static String requireNamedInFormulas(Node worksheet, Model model) {
    if (!model.worksheetsNamed().contains(worksheet.name())) {
      throw new ProblemException(
          worksheet.place(),
          "the model's formulas name no worksheet \"" + worksheet.name() + "\"",
          Spelling.hint(worksheet.name(), model.worksheetsNamed()));
    }
    return worksheet.name();
  }

  static Model renamed(Model model, Mapping use) {
    String title = use.text("title", model.title());
    String label = use.text("label", model.label().equals(model.title()) ? title : model.label());
    return new Model(
        label,
        title,
        model.axes(),
        model.keysDown(),
        model.items(),
        model.checks(),
        model.interestMonths(),
        model.addresses());
  }

  private DataTable table(Node node, EmptyTables empty) {
    String name = node.fileIn("data");
    DataTable table =
        tables.computeIfAbsent(name, unread -> TableReader.read(name, node.place(), sources));
    if (table.rows().isEmpty()) {
      empty.found(node, table.file());
    }
    return table;
  }
}
