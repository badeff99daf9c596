package org.ratebook.calc.engine;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Origin;
import org.ratebook.calc.binding.Axes;
import org.ratebook.calc.binding.AxisResolver;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetLine;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * Lets the inputs marked "zero_if_absent" come from lists that differ, such as the projects planned
 * and the projects built. The worksheet gets every key, and each input is 0 where its list has
 * none.
 */
final class AbsentKeys {
  private AbsentKeys() {}

  static void supplyZeros(WorksheetState worksheet, WorksheetCatalog catalog, Problems problems) {
    worksheet.lines().stream()
        .filter(definition -> definition.isInput() && definition.asInput().whyAbsent().isPresent())
        .collect(Collectors.groupingBy(definition -> definition.by().get(0)))
        .forEach(
            (axis, lines) -> join(worksheet, axis, lists(worksheet, lines, catalog), problems));
  }

  /** The keys that each line is given. A feed with an error is left for the usual report. */
  private static Map<WorksheetLine, Axis> lists(
      WorksheetState worksheet, List<LineDefinition> lines, WorksheetCatalog catalog) {
    Problems reportedLater = new Problems();
    AxisResolver resolver = new AxisResolver(catalog, reportedLater);
    Map<WorksheetLine, Axis> lists = new LinkedHashMap<>();
    for (LineDefinition definition : lines) {
      WorksheetLine line = new WorksheetLine(worksheet, definition);
      reportedLater.run(() -> listOf(line, resolver).ifPresent(list -> lists.put(line, list)));
    }
    return lists;
  }

  private static Optional<Axis> listOf(WorksheetLine line, AxisResolver resolver) {
    List<String> by = line.definition().by();
    if (line.formula().isEmpty()) {
      return line.worksheet()
          .firstDatum(line.definition().id())
          .flatMap(given -> line.worksheet().axis(by.get(0)));
    }
    List<Axis> fed = resolver.axes(line.formula().get().expression(), line.worksheet(), Set.of());
    return Axes.names(fed).equals(by) ? Optional.of(fed.get(0)) : Optional.empty();
  }

  private static void join(
      WorksheetState worksheet, String axis, Map<WorksheetLine, Axis> lists, Problems problems) {
    List<String> all =
        lists.values().stream().flatMap(list -> list.keys().stream()).distinct().toList();
    if (lists.values().stream().allMatch(list -> list.keys().size() == all.size())) {
      return;
    }
    Axis first = lists.values().iterator().next();
    worksheet.widen(
        new Axis(axis, all, first.origin(), first.labels()),
        lists.keySet().stream().map(line -> line.definition().id()).toList());
    lists.forEach(
        (line, list) -> {
          for (String key : lacking(list, all)) {
            supplyZero(line, key);
          }
        });
    lists.values().forEach(list -> warnOfLikeNames(first, list, problems));
  }

  private static void supplyZero(WorksheetLine line, String key) {
    DataTable.Cell why = line.definition().asInput().whyAbsent().orElseThrow();
    line.worksheet()
        .supplyFromRows(
            line.name().withKeys(List.of(key)),
            BigDecimal.ZERO,
            new Origin.Input(why.text(), why.place()));
  }

  /** One thing that is spelled in two ways would be taken for two. */
  private static void warnOfLikeNames(Axis first, Axis other, Problems problems) {
    List<String> onlyInFirst = lacking(other, first.keys());
    for (String key : lacking(first, other.keys())) {
      Spelling.nearest(key, onlyInFirst)
          .ifPresent(
              near ->
                  problems.warning(
                      other.origin(),
                      "%s \"%s\" is not taken to be \"%s\" of %s"
                          .formatted(other.name(), key, near, first.origin().file()),
                      "If they are one, spell it the same way in both. If not, add a row of zeros"
                          + " here for \""
                          + near
                          + "\"."));
    }
  }

  private static List<String> lacking(Axis list, List<String> keys) {
    return keys.stream().filter(key -> !list.keys().contains(key)).toList();
  }
}
