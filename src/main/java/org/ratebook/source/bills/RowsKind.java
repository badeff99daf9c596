package org.ratebook.source.bills;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.Dates;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.LargeTable;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;
import org.ratebook.source.model.EmptyTables;
import org.ratebook.source.model.InputOverridesKind;
import org.ratebook.source.model.WorksheetDefinition;
import org.ratebook.source.model.WorksheetKind;

/** A worksheet whose model is worked out once for each row of a table, such as a year of bills. */
public final class RowsKind implements WorksheetKind.Reader<RowsKind.Keys> {
  public static final WorksheetKind<Keys> KIND =
      WorksheetKind.standingAlone(Keys.class, RowsKind::new);

  /** Its keys in filing.yaml. */
  public record Keys(
      @JsonPropertyDescription("A table in data/. The model is worked out for each of its rows.")
          Node.Scalar rows,
      @JsonPropertyDescription("Those of its tables that may rightly have headings and no rows.")
          List<Node.Scalar> mayBeEmpty,
      @JsonPropertyDescription("The columns that tell one row from another.")
          Located<List<Identifier>> key,
      @JsonPropertyDescription("One or two columns to add up by. Without it the rows are listed.")
          Optional<Located<List<Identifier>>> sumBy,
      @JsonPropertyDescription("Inputs whose column may be missing or have empty cells.")
          List<Identifier> optional,
      @JsonPropertyDescription("The months of each season. One season may have \"otherwise\".")
          Optional<Located<Map<String, List<Node.Scalar>>>> seasons,
      @JsonPropertyDescription("Dates that workday passes over, besides the federal holidays.")
          List<LocalDate> holidays,
      @JsonPropertyDescription(
              "Inputs that come from a formula, usually another worksheet's figure.")
          Map<Node.Scalar, Node.Scalar> feeds) {}

  private final Sources sources;
  private final Problems problems;

  /** Worksheets that have the same source share a reading of it. */
  private final Map<String, RowSource> tables = new HashMap<>();

  private RowsKind(WorksheetKind.Context context) {
    this.sources = context.sources();
    this.problems = context.problems();
  }

  @Override
  public void addTo(WorksheetDefinition worksheet, Keys keys) {
    InputOverridesKind.addFeeds(worksheet, keys.feeds());
    List<String> sumBy = keys.sumBy().map(names -> columns(names, 2)).orElse(List.of());
    requireRowModel(worksheet.model(), !sumBy.isEmpty());
    keys.optional().forEach(input -> requireInput(input, worksheet.model()));
    EmptyTables empty = new EmptyTables(keys.mayBeEmpty(), List.of(keys.rows()), problems);
    if (sumBy.isEmpty()) {
      // A table that is added up may be too long to read twice, and is refused if it is empty.
      empty.check(keys.rows(), source(keys.rows()));
    }
    worksheet.setRows(
        new RowPlan.Rows(
            source(keys.rows()),
            columns(keys.key(), Byte.MAX_VALUE),
            sumBy,
            Set.copyOf(Identifier.values(keys.optional())),
            keys.seasons().map(RowsKind::seasons).orElse(Map.of()),
            new BusinessDays(Set.copyOf(keys.holidays()))));
  }

  private RowSource source(Node rows) {
    String name = rows.fileIn("data");
    return tables.computeIfAbsent(name, unread -> LargeTable.open(name, rows.place(), sources));
  }

  private static void requireInput(Identifier input, Model model) {
    List<String> inputs =
        model.lines().stream().filter(LineDefinition::isInput).map(LineDefinition::id).toList();
    Spelling.require(
        input.value(), inputs, input.place(), "the model has no input \"" + input.value() + "\"");
  }

  public static void requireRowModel(Model model, boolean summed) {
    for (LineDefinition line : model.lines()) {
      if (line.total()
          .filter(it -> it.formula().isPresent() || it.over().isPresent())
          .isPresent()) {
        throw new ProblemException(
            line.total().orElseThrow().place(),
            "the model of a row can have no total but \"total: sum\"",
            "Work this total out in a worksheet that reads the sums.");
      }
      if (summed && line.id().equals(RowPlan.Rows.COUNT)) {
        throw new ProblemException(
            line.place(),
            "\"rows\" is the line that counts the rows",
            "Give this line another id.");
      }
    }
  }

  private static List<String> columns(Located<List<Identifier>> written, int most) {
    List<String> names = Identifier.values(written.value());
    if (names.isEmpty() || names.size() > most || Set.copyOf(names).size() < names.size()) {
      throw new ProblemException(
          written.place(),
          "these columns cannot be used here",
          "Name one column, or "
              + (most == 2 ? "two" : "several")
              + " different ones in brackets.");
    }
    return names;
  }

  private static Map<Month, String> seasons(Located<Map<String, List<Node.Scalar>>> seasons) {
    Map<Month, String> ofMonth = new EnumMap<>(Month.class);
    List<String> otherwise = new ArrayList<>();
    for (Map.Entry<String, List<Node.Scalar>> season : seasons.value().entrySet()) {
      for (Node month : season.getValue()) {
        if (month.text().equals("otherwise") && otherwise.isEmpty()) {
          otherwise.add(season.getKey());
        } else if (ofMonth.put(month(month), season.getKey()) != null) {
          throw new ProblemException(
              month.place(), month.text() + " is listed twice", "Put each month in one season.");
        }
      }
    }
    for (Month month : Month.values()) {
      if (otherwise.isEmpty() && !ofMonth.containsKey(month)) {
        throw new ProblemException(
            seasons.place(),
            Dates.nameOf(month) + " is in no season",
            "List it, or write \"otherwise\" in place of one season's months.");
      }
      ofMonth.computeIfAbsent(month, unlisted -> otherwise.get(0));
    }
    return ofMonth;
  }

  private static Month month(Node node) {
    String name = node.text();
    Spelling.require(name, Dates.MONTH_NAMES, node.place(), "\"" + name + "\" is not a month");
    return Dates.monthInFull(name).orElseThrow();
  }
}
