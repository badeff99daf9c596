package org.ratebook.source.form1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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

/** Maps each cell of the printed Form 1 to the XBRL concept that reports it. */
public final class ConceptMap {
  /** The standard map's name among the templates. */
  static final String STANDARD = "data/form1-concepts.csv";

  /** The years of the reports against which the standard map has been checked. */
  static final int FIRST_YEAR = 2021;

  static final int LAST_YEAR = 2023;

  private static final List<String> COLUMNS =
      List.of("id", "description", "concept", "dimensions", "period");
  private static final Pattern DIMENSION =
      Pattern.compile("(?:ferc:)?(?<axis>\\w+Axis)(?: *= *(?:ferc:)?(?<member>\\w+))?");

  private final Map<String, Form1Cell> cells = new LinkedHashMap<>();

  private final Map<CellAddress, Form1Cell> bySchedule = new HashMap<>();

  private ConceptMap() {}

  /** Holds the standard map, which is read when it is first needed. */
  private static final class Standard {
    static final ConceptMap MAP =
        read(
            List.of(
                new SourceFile("templates/" + STANDARD, BundledFiles.TEMPLATES.read(STANDARD))));
  }

  /** The map that comes with Ratebook. */
  public static ConceptMap standard() {
    return Standard.MAP;
  }

  /** A cell in a later file replaces the same cell in an earlier one. */
  static ConceptMap read(List<SourceFile> files) {
    ConceptMap map = new ConceptMap();
    Problems problems = new Problems();
    files.forEach(file -> problems.run(() -> map.add(TableReader.read(file), problems)));
    problems.throwIfErrors();
    return map;
  }

  private void add(DataTable table, Problems problems) {
    List<Integer> positions = COLUMNS.stream().map(table.columnNames()::indexOf).toList();
    if (positions.contains(-1)) {
      throw new ProblemException(
          table.headings().get(0).place(),
          "there is no column \"" + COLUMNS.get(positions.indexOf(-1)) + "\"",
          "A map of Form 1 cells has the columns " + String.join(", ", COLUMNS) + ".");
    }
    Set<String> ids = new HashSet<>();
    for (List<DataTable.Cell> row : table.rows()) {
      List<DataTable.Cell> fields = positions.stream().map(row::get).toList();
      problems
          .attempt(() -> cell(fields))
          .ifPresent(
              cell -> {
                cells.put(cell.id(), cell);
                bySchedule.put(cell.address().inSchedule(), cell);
                if (!ids.add(cell.id())) {
                  problems.error(
                      fields.get(0).place(), cell.id() + " has a row already", "Keep one of them.");
                }
              });
    }
  }

  private static Form1Cell cell(List<DataTable.Cell> fields) {
    String id = fields.get(0).text().toLowerCase(Locale.ROOT);
    if (!Form1Citation.CELL.matcher(id).matches()) {
      throw wrong(fields.get(0), "a cell of Form 1", "Write page, line and column: 207.75.g.");
    }
    String concept = fields.get(2).text().replaceFirst("^ferc:", "");
    if (!concept.matches("\\w+")) {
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
    return new Form1Cell(
        id, fields.get(1).text(), concept, members, rowAxis, timing(fields.get(4)));
  }

  private static Form1Cell.Timing timing(DataTable.Cell field) {
    List<String> known =
        Stream.of(Form1Cell.Timing.values()).map(Form1Cell.Timing::written).toList();
    return Stream.of(Form1Cell.Timing.values())
        .filter(timing -> timing.written().equalsIgnoreCase(field.text()))
        .findFirst()
        .orElseThrow(
            () -> wrong(field, "a period", "Write one of: " + String.join(", ", known) + "."));
  }

  private static ProblemException wrong(DataTable.Cell field, String what, String hint) {
    return new ProblemException(field.place(), "\"" + field.text() + "\" is not " + what, hint);
  }

  Collection<Form1Cell> cells() {
    return cells.values();
  }

  /** The cell at a line and column, on whichever page of the schedule it is. */
  Optional<Form1Cell> at(CellAddress address) {
    return Optional.ofNullable(
        cells.getOrDefault(address.id(), bySchedule.get(address.inSchedule())));
  }

  /** The cells above and below an address in its schedule, from the top. */
  List<Form1Cell> column(CellAddress address) {
    return bySchedule.values().stream()
        .filter(cell -> cell.address().sharesColumnWith(address))
        .sorted(Comparator.comparingInt(cell -> cell.address().lineOrder()))
        .toList();
  }

  /** Whether one cell is a total that takes in another. */
  boolean includes(Form1Cell total, Form1Cell part) {
    return total.description().matches(".*: total.*")
        && total.address().sharesColumnWith(part.address())
        && total.address().lineOrder() > part.address().lineOrder();
  }

  /** The same report's cells for the year before, if it has one for every cell cited. */
  public Optional<Form1Citation> yearEarlier(Form1Citation citation) {
    List<Form1Citation.Part> parts = new ArrayList<>();
    for (Form1Citation.Part part : citation.parts()) {
      Optional<Form1Cell> earlier = at(CellAddress.of(part.cell())).flatMap(this::yearEarlier);
      if (earlier.isEmpty()) {
        return Optional.empty();
      }
      parts.add(
          new Form1Citation.Part(
              part.subtracted(), earlier.get().id(), part.row(), part.mayBeBlank()));
    }
    return Optional.of(Form1Citation.of(parts));
  }

  private Optional<Form1Cell> yearEarlier(Form1Cell cell) {
    return cells.values().stream()
        .filter(other -> other.isYearBefore(cell))
        .min(Comparator.comparing(other -> !other.address().sharesLineWith(cell.address())));
  }

  /** Whether every cell cited is a balance at the end of the report's year. */
  public boolean isYearEndBalance(Form1Citation citation) {
    return citation.parts().stream()
        .map(part -> at(CellAddress.of(part.cell())))
        .allMatch(
            cell -> cell.filter(its -> its.timing() == Form1Cell.Timing.END_OF_YEAR).isPresent());
  }

  Form1Cell require(String id, Place asked) {
    Form1Cell cell = cells.get(id);
    if (cell == null) {
      throw new ProblemException(
          asked,
          "Form 1 " + id + " is not among the cells that Ratebook knows",
          "\"ratebook form1 FILE\" lists them. To add one, name a table of cells as \"concepts\""
              + " under \"form1\" in filing.yaml.");
    }
    return cell;
  }
}
