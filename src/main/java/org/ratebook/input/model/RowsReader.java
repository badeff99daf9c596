package org.ratebook.input.model;

import java.time.Month;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Numerals;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.Rerun;
import org.ratebook.calc.model.RowSource;
import org.ratebook.input.Sources;
import org.ratebook.input.table.LargeTable;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;
import org.ratebook.rules.calendar.BusinessDays;

/** Reads what a worksheet in filing.yaml says under "rows", and the keys beside them. */
final class RowsReader {
  /** The keys of a worksheet that has rows. */
  static final List<String> KEYS =
      List.of(
          "model",
          "label",
          "title",
          "line_offset",
          "uses",
          "feeds",
          "rows",
          EmptyTables.KEY,
          "key",
          "sum_by",
          "optional",
          "seasons",
          "holidays");

  private final Sources sources;

  /** Worksheets that have the same source share a reading of it. */
  private final Map<String, RowSource> tables = new HashMap<>();

  RowsReader(Sources sources) {
    this.sources = sources;
  }

  Rerun read(Mapping use, Model model, EmptyTables empty) {
    List<String> sumBy = use.has("sum_by") ? columns(use.get("sum_by"), 2) : List.of();
    requireRowModel(model, !sumBy.isEmpty());
    List<String> inputs =
        model.lines().stream().filter(LineDefinition::isInput).map(LineDefinition::id).toList();
    Set<String> optional = new HashSet<>();
    for (Node input : use.items("optional")) {
      if (!inputs.contains(input.name())) {
        throw new ProblemException(
            input.place(),
            "the model has no input \"" + input.name() + "\"",
            Spelling.hint(input.name(), inputs));
      }
      optional.add(input.name());
    }
    BusinessDays workdays =
        new BusinessDays(
            use.items("holidays").stream()
                .map(day -> Numerals.date(day.text(), day.place()))
                .collect(Collectors.toSet()));
    if (sumBy.isEmpty()) {
      // A table that is added up may be too long to read twice, and is refused if it is empty.
      empty.check(use.get("rows"), source(use.get("rows")));
    }
    return new Rerun.Rows(
        source(use.get("rows")),
        columns(use.get("key"), Byte.MAX_VALUE),
        sumBy,
        optional,
        use.find("seasons").map(node -> seasons(node.mapping())).orElse(Map.of()),
        workdays::includes);
  }

  private RowSource source(Node rows) {
    String name = rows.fileIn("data");
    return tables.computeIfAbsent(name, unread -> LargeTable.open(name, rows.place(), sources));
  }

  static void requireRowModel(Model model, boolean summed) {
    for (LineDefinition line : model.lines()) {
      if (line.total()
          .filter(it -> it.formula().isPresent() || it.over().isPresent())
          .isPresent()) {
        throw new ProblemException(
            line.total().orElseThrow().place(),
            "the model of a row can have no total but \"total: sum\"",
            "Work this total out in a worksheet that reads the sums.");
      }
      if (summed && line.id().equals(Rerun.Rows.COUNT)) {
        throw new ProblemException(
            line.place(),
            "\"rows\" is the line that counts the rows",
            "Give this line another id.");
      }
    }
  }

  private static List<String> columns(Node node, int most) {
    List<String> names = node.items().stream().map(Node::name).toList();
    if (names.isEmpty() || names.size() > most || Set.copyOf(names).size() < names.size()) {
      throw new ProblemException(
          node.place(),
          "these columns cannot be used here",
          "Name one column, or "
              + (most == 2 ? "two" : "several")
              + " different ones in brackets.");
    }
    return names;
  }

  private static Map<Month, String> seasons(Mapping seasons) {
    Map<Month, String> ofMonth = new EnumMap<>(Month.class);
    List<String> otherwise = new ArrayList<>();
    for (Mapping.Field season : seasons.fields()) {
      for (Node month : season.value().items()) {
        if (month.text().equals("otherwise") && otherwise.isEmpty()) {
          otherwise.add(season.key().text());
        } else if (ofMonth.put(month(month), season.key().text()) != null) {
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
    if (!Dates.MONTH_NAMES.contains(node.text())) {
      throw new ProblemException(
          node.place(),
          "\"" + node.text() + "\" is not a month",
          Spelling.hint(node.text(), Dates.MONTH_NAMES));
    }
    return Month.of(Dates.MONTH_NAMES.indexOf(node.text()) + 1);
  }
}
