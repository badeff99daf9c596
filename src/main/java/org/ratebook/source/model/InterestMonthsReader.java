package org.ratebook.source.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratebook.calc.Format;
import org.ratebook.calc.model.InterestMonths;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Reads a model's "interest_months". */
final class InterestMonthsReader {
  private InterestMonthsReader() {}

  static InterestMonths read(ModelSettings.Months months, List<Model.Item> items) {
    Map<String, LineDefinition> lines = new LinkedHashMap<>();
    for (Model.Item item : items) {
      if (item instanceof LineDefinition line) {
        lines.put(line.id(), line);
      }
    }
    requireFilled(lines, InterestMonths.START, Format.Kind.DATE, months.place());
    requireFilled(lines, InterestMonths.RATE, Format.Kind.PERCENT, months.place());
    return new InterestMonths(
        date(months.from(), lines),
        date(months.through(), lines),
        months.holdAfter().map(id -> date(id, lines)),
        months.place());
  }

  private static void requireFilled(
      Map<String, LineDefinition> lines, String id, Format.Kind kind, Place asked) {
    LineDefinition line = lines.get(id);
    if (line == null
        || !line.isInput()
        || line.format().kind() != kind
        || !line.by().equals(List.of(InterestMonths.AXIS))) {
      throw new ProblemException(
          asked,
          "\"interest_months\" needs a line " + id + " to fill",
          "Give the model an input line with \"id: %s\", \"by: %s\" and \"format: %s\"."
              .formatted(id, InterestMonths.AXIS, kind.name().toLowerCase(Locale.ROOT)));
    }
  }

  private static String date(Node id, Map<String, LineDefinition> lines) {
    List<String> dates =
        lines.values().stream()
            .filter(line -> line.format().equals(Format.DATE) && line.by().isEmpty())
            .map(LineDefinition::id)
            .toList();
    Spelling.require(
        id.text(),
        dates,
        id.place(),
        "the model has no line \"" + id.text() + "\" that is one date");
    return id.text();
  }
}
