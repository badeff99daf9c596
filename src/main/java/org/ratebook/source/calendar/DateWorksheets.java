package org.ratebook.source.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.Names;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * Builds the worksheets "dates" and "calendar", which every filing may have without listing them,
 * so that formulas, templates and {@code --set} all use the one definition of each day.
 */
public final class DateWorksheets {
  public static final String DATES = "dates";
  public static final String CALENDAR = "calendar";

  /** The day of filing, which every filing gives. */
  public static final FigureName FILED = FigureName.of(DATES, "filed");

  /** The day on which a change is to take effect. */
  public static final FigureName EFFECTIVE = FigureName.of(DATES, "effective");

  private static final String OWN_SOURCE = "This filing";

  private final List<Model.Item> lines = new ArrayList<>();
  private final List<List<DataTable.Cell>> rows = new ArrayList<>();

  private DateWorksheets() {}

  public static WorksheetPlan ofDates(Map<Identifier, Node.Scalar> dates, Place place) {
    if (dates.keySet().stream().map(Identifier::value).noneMatch(FILED.id()::equals)) {
      throw new ProblemException(
          place,
          "the day of filing is missing",
          "Add a line such as \"filed: 2026-12-01\" under dates.");
    }
    DateWorksheets worksheet = new DateWorksheets();
    dates.forEach(
        (name, day) ->
            worksheet.add(
                name, Names.inWords(name.value()), new LineDefinition.Input(OWN_SOURCE), day));
    return worksheet.plan(DATES, "Dates", "Dates", Place.of(place.file()), place);
  }

  public static WorksheetPlan ofCalendar(Protocols protocols, Place place) {
    int year = protocols.year().orElseThrow();
    DateWorksheets worksheet = new DateWorksheets();
    for (Event event : protocols.events(year)) {
      EventRule rule = event.rule();
      worksheet.add(
          new Identifier(rule.name(), rule.place()),
          rule.description(),
          value(event),
          new Node.Scalar(event.date().toString(), rule.place()));
    }
    return worksheet.plan(CALENDAR, "Calendar", "Deadlines in " + year, place, place);
  }

  /** A notice is a formula, so that it follows its meeting in the workbook. */
  private static LineDefinition.Value value(Event event) {
    if (event.rule().timing() instanceof Timing.Relative relative
        && relative.dayCount().isPlain()) {
      int days = relative.dayCount().days();
      String formula = relative.event() + (days < 0 ? " - " : " + ") + Math.abs(days);
      return new LineDefinition.Computed(Formula.parse(formula, relative.place()));
    }
    return new LineDefinition.Input(event.authority().isEmpty() ? OWN_SOURCE : event.authority());
  }

  private void add(Identifier id, String label, LineDefinition.Value value, Node day) {
    String number = Integer.toString(lines.size() + 1);
    Line.Appearance appearance = new Line.Appearance(label, Format.DATE, false, 0);
    lines.add(
        new LineDefinition(
            id.value(), number, appearance, List.of(), value, Optional.empty(), id.place()));
    if (value instanceof LineDefinition.Input) {
      rows.add(
          List.of(
              new DataTable.Cell(id.value(), id.place()),
              new DataTable.Cell(day.text(), day.place())));
    }
  }

  private WorksheetPlan plan(String name, String label, String title, Place file, Place place) {
    List<DataTable.Cell> headings = DataTable.row(place, "name", "value");
    Model model = new Model(label, title, List.of(), Set.of(), lines, List.of());
    return WorksheetPlan.of(name, model, 0, Map.of(), place)
        .with(model, WorksheetPlan.Inputs.of(new DataTable(file, headings, rows)));
  }
}
