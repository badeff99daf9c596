package org.ratebook.source.form1;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.folder.BundledFiles;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads a table of Form 1 cells, each with its concept, dimensions and period. */
final class ConceptTable {
  /**
   * What {@link TaxonomyCells} derives from FERC's taxonomy of 2023-11-01, with each cell's sum.
   */
  static final String DERIVED = "data/form1-taxonomy.csv";

  private static final List<String> COLUMNS =
      List.of("id", "description", "concept", "dimensions", "period");
  private static final Pattern CONCEPT = Pattern.compile("(?:ferc:)?(\\w+)");
  private static final Pattern DIMENSION =
      Pattern.compile("(?:ferc:)?(?<axis>\\w+Axis)(?: *= *(?:ferc:)?(?<member>\\w+))?");

  /** The text of a field, and where it is. */
  private record Field(String text, Place place) {}

  private ConceptTable() {}

  /** The cells of a table that a person wrote. Its faults go to the problems. */
  static List<Form1Cell> read(SourceFile file, Problems problems) {
    DataTable table = TableReader.read(file);
    List<Integer> positions = COLUMNS.stream().map(table.columnNames()::indexOf).toList();
    if (positions.contains(-1)) {
      throw new ProblemException(
          table.headings().get(0).place(),
          "there is no column \"" + COLUMNS.get(positions.indexOf(-1)) + "\"",
          "A map of Form 1 cells has the columns " + String.join(", ", COLUMNS) + ".");
    }
    Set<String> ids = new HashSet<>();
    return problems.each(
        table.rows(),
        row -> {
          List<Field> fields =
              positions.stream()
                  .map(row::get)
                  .map(field -> new Field(field.text(), field.place()))
                  .toList();
          Form1Cell cell = cell(fields);
          if (!ids.add(cell.id())) {
            problems.error(
                fields.get(0).place(), cell.id() + " has a row already", "Keep one of them.");
          }
          return cell;
        });
  }

  /** The derived table is long and a program wrote it, so it is spared the checks of a user's. */
  static List<Form1Cell> derived() {
    Place place = Place.of("templates/" + DERIVED);
    String text = new String(BundledFiles.TEMPLATES.read(DERIVED), StandardCharsets.UTF_8);
    List<Form1Cell> cells = new ArrayList<>();
    for (CsvRecord row : CsvReader.builder().ofCsvRecord(text.substring(text.indexOf('\n') + 1))) {
      Form1Cell cell =
          cell(row.getFields().stream().map(field -> new Field(field, place)).toList());
      String sum = row.getField(COLUMNS.size());
      cells.add(
          sum.isEmpty() ? cell : cell.withSum(Form1Citation.parse(sum).orElseThrow().parts()));
    }
    return cells;
  }

  private static Form1Cell cell(List<Field> fields) {
    String id = fields.get(0).text().toLowerCase(Locale.ROOT);
    if (!Form1Citation.CELL.matcher(id).matches()) {
      throw wrong(fields.get(0), "a cell of Form 1", "Write page, line and column: 207.75.g.");
    }
    Matcher concept = CONCEPT.matcher(fields.get(2).text());
    if (!concept.matches()) {
      throw wrong(fields.get(2), "a concept", "Write it as one word, like DistributionPlant.");
    }
    Map<String, String> members = new HashMap<>();
    Optional<String> rowAxis = Optional.empty();
    for (String written : fields.get(3).text().split(";", -1)) {
      Matcher dimension = DIMENSION.matcher(written.strip());
      if (dimension.matches() && dimension.group("member") != null) {
        members.put(dimension.group("axis"), dimension.group("member"));
      } else if (dimension.matches() && rowAxis.isEmpty()) {
        rowAxis = Optional.of(dimension.group("axis"));
      } else if (!written.isBlank()) {
        throw wrong(
            fields.get(3),
            "a list of dimensions",
            "Write them like UtilityTypeAxis=ElectricUtilityMember, with semicolons between."
                + " One axis may stand alone, for rows that repeat.");
      }
    }
    String description = fields.get(1).text();
    return new Form1Cell(
        CellAddress.of(id),
        description,
        concept.group(1),
        members,
        rowAxis,
        timing(fields.get(4)),
        Form1Cell.Kind.of(description),
        List.of());
  }

  private static Form1Cell.Timing timing(Field field) {
    for (Form1Cell.Timing timing : Form1Cell.Timing.values()) {
      if (timing.written().equalsIgnoreCase(field.text())) {
        return timing;
      }
    }
    List<String> known =
        Stream.of(Form1Cell.Timing.values()).map(Form1Cell.Timing::written).toList();
    throw wrong(field, "a period", "Write one of: " + String.join(", ", known) + ".");
  }

  private static ProblemException wrong(Field field, String what, String hint) {
    return new ProblemException(field.place(), "\"" + field.text() + "\" is not " + what, hint);
  }
}
