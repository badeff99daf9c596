package org.ratebook.source;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.RowSource;
import org.ratebook.config.Form1Settings;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.TableReader;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.form1.Form1Files;
import org.ratebook.source.model.EmptyTables;
import org.ratebook.source.model.WorksheetDefinition;
import org.ratebook.source.model.WorksheetKind;
import org.ratebook.source.network.NetworkTables;

/**
 * Inputs from the files under a worksheet's "data": tables, a Form 1, and the results of a network.
 */
final class DataFilesKind implements WorksheetKind.Reader<DataFilesKind.Keys> {
  static final WorksheetKind<Keys> KIND = WorksheetKind.of(Keys.class, DataFilesKind::new);

  record Keys(
      @JsonPropertyDescription("A file in data/, or a list of them. One may be a Form 1.")
          List<Node.Scalar> data,
      @JsonPropertyDescription("Those of its tables that may rightly have headings and no rows.")
          List<Node.Scalar> mayBeEmpty,
      @JsonPropertyDescription("The year of this worksheet's Form 1, if it is not the filing's.")
          @Yaml.AtMost(Form1Settings.LAST_YEAR)
          Optional<Located<Integer>> form1Year) {}

  private final Sources sources;
  private final Problems problems;
  private final Form1Files reports;
  private final NetworkTables network;
  private final Map<String, DataTable> tables = new HashMap<>();

  private DataFilesKind(WorksheetKind.Context context) {
    this.sources = context.sources();
    this.problems = context.problems();
    this.reports = new Form1Files(context.settings().form1(), sources, context.problems());
    this.network = new NetworkTables(context.settings().network(), sources, context.problems());
  }

  @Override
  public void addTo(WorksheetDefinition worksheet, Keys keys) {
    EmptyTables empty = new EmptyTables(keys.mayBeEmpty(), keys.data(), problems);
    for (Node file : keys.data()) {
      if (NetworkTables.isNamedBy(file)) {
        worksheet.addDerivedTables(() -> List.of(network.table(file)));
      } else if (!Form1Files.isNamedBy(file)) {
        worksheet.read(() -> worksheet.addTable(table(file, empty)));
      }
    }
    List<Node.Scalar> named = keys.data().stream().filter(Form1Files::isNamedBy).toList();
    if (named.size() > 1) {
      throw new ProblemException(
          named.get(1).place(),
          "a worksheet reads one Form 1, and this is its second",
          "Remove one. Each year's report also has the balances at the beginning of that year.");
    }
    named.forEach(file -> worksheet.setForm1(reports.read(file, keys.form1Year())));
  }

  @Override
  public void finish() {
    network.solve();
  }

  private DataTable table(Node file, EmptyTables empty) {
    String name = file.fileIn("data");
    DataTable table =
        tables.computeIfAbsent(name, unread -> TableReader.read(name, file.place(), sources));
    empty.check(file, RowSource.of(table));
    return table;
  }
}
