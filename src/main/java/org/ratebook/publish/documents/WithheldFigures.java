package org.ratebook.publish.documents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.CheckResult;
import org.ratebook.calc.Dependencies;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.calc.PopulatedWorkbook;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.config.ConfidentialSettings;
import org.ratebook.config.FigurePattern;
import org.ratebook.document.Restriction;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.source.calendar.DateWorksheets;

/** Which figures are kept from the public, and the calculation as it looks without them. */
final class WithheldFigures {
  private final Calculation full;
  private final Map<Restriction, Set<FigureName>> withheld = new EnumMap<>(Restriction.class);
  private final Set<FigureName> marked = new HashSet<>();
  private final ConfidentialSettings lists;
  private final Dependencies dependencies;

  private WithheldFigures(Filing filing) {
    this.full = filing.calculation();
    this.lists = filing.settings().confidential();
    this.dependencies = new Dependencies(full);
  }

  /** A submission withholds too whatever it shares of what the whole filing does. */
  static WithheldFigures of(Filing filing, Optional<WithheldFigures> whole, Problems problems) {
    WithheldFigures figures = new WithheldFigures(filing);
    ConfidentialityMarks marks = new ConfidentialityMarks(filing, figures.dependencies, problems);
    for (Restriction ground : Restriction.values()) {
      Set<FigureName> marked = marks.marked(ground);
      figures.marked.addAll(marked);
      whole.stream()
          .flatMap(its -> its.under(Set.of(ground)).stream())
          .filter(name -> filing.calculation().figure(name).isPresent())
          .forEach(marked::add);
      if (!marked.isEmpty()) {
        figures.withheld.put(ground, marks.withheld(ground, marked));
      }
    }
    Set<FigureName> gone = figures.under(figures.restrictions());
    if (gone.contains(DateWorksheets.FILED)) {
      problems.error(
          filing.settings().place(),
          "the day of filing rests on a confidential figure",
          "Type it as a date.");
    }
    filing.inputs().worksheets().readable().forEach(plan -> warnOfMonths(plan, gone, problems));
    return figures;
  }

  /** Keys are public, and those of a worksheet of interest are the months between two dates. */
  private static void warnOfMonths(WorksheetPlan plan, Set<FigureName> gone, Problems problems) {
    plan.model().interestMonths().stream()
        .flatMap(months -> Stream.of(months.from(), months.through()))
        .map(id -> FigureName.of(plan.name(), id))
        .filter(gone::contains)
        .forEach(
            date ->
                problems.warning(
                    plan.place(),
                    "the public version lists the months of interest, which give away the withheld "
                        + date,
                    "List that date under \"released\", or do not mark what it rests on."));
  }

  private static Stream<FigureName> namesIn(Line line) {
    return line.figures().values().stream().map(Figure::name);
  }

  /** Every figure that the public version withholds, with its value. */
  List<Figure> all() {
    Set<FigureName> gone = under(restrictions());
    return gone.isEmpty()
        ? List.of()
        : full.figures().filter(it -> gone.contains(it.name())).toList();
  }

  /**
   * Tells the lines whose formulas a tariff must not print. A model on file, or one of a row, may
   * have a line that a mark names though the calculation lacks it.
   */
  Predicate<FigureName> markedLines(Set<Restriction> hidden) {
    Set<FigureName> lines =
        under(hidden).stream()
            .filter(marked::contains)
            .map(FigureName::line)
            .collect(Collectors.toSet());
    List<FigurePattern> patterns = hidden.stream().flatMap(it -> lists.under(it).stream()).toList();
    return line ->
        lines.contains(line)
            || (dependencies.lineOf(line).isEmpty()
                && patterns.stream().anyMatch(it -> it.matches(line)));
  }

  /** The grounds on which any figure is withheld. */
  Set<Restriction> restrictions() {
    return Set.copyOf(withheld.keySet());
  }

  Set<FigureName> under(Set<Restriction> grounds) {
    return grounds.stream()
        .flatMap(ground -> withheld.getOrDefault(ground, Set.of()).stream())
        .collect(Collectors.toSet());
  }

  /** The calculation without the hidden figures, and with a note on restricted ones that remain. */
  Calculation view(Set<Restriction> hidden) {
    if (withheld.isEmpty()) {
      return full;
    }
    Set<FigureName> gone = under(hidden);
    return new Calculation(
        full.worksheets().stream().map(sheet -> view(sheet, hidden, gone)).toList(), full.broken());
  }

  private Worksheet view(Worksheet sheet, Set<Restriction> hidden, Set<FigureName> gone) {
    List<WorksheetEntry> entries = new ArrayList<>(sheet.entriesWith(line -> view(line, gone)));
    withheld.keySet().stream()
        .filter(restriction -> !hidden.contains(restriction))
        .forEach(restriction -> note(sheet, restriction).ifPresent(entries::add));
    List<CheckResult> checks =
        sheet.checks().stream()
            .filter(check -> Collections.disjoint(gone, check.comparison().figures()))
            .toList();
    return new Worksheet(
        sheet.name(),
        sheet.label(),
        sheet.title(),
        entries,
        sheet.keysDown(),
        checks,
        sheet.workbook().map(own -> holdsAny(own, gone) ? own.withheld() : own));
  }

  /** Several worksheets may name cells of one file. */
  private boolean holdsAny(PopulatedWorkbook workbook, Set<FigureName> gone) {
    return gone.stream()
        .map(FigureName::worksheet)
        .distinct()
        .flatMap(name -> full.worksheet(name).flatMap(Worksheet::workbook).stream())
        .anyMatch(other -> other.file().equals(workbook.file()));
  }

  private Optional<WorksheetEntry> note(Worksheet sheet, Restriction restriction) {
    Set<FigureName> names = under(Set.of(restriction));
    List<String> numbers =
        sheet.lines().stream()
            .filter(line -> namesIn(line).anyMatch(names::contains))
            .map(Line::number)
            .toList();
    String lines = (numbers.size() == 1 ? "line " : "lines ") + String.join(", ", numbers);
    String text = restriction.label() + ": the public version withholds figures on " + lines + ".";
    return numbers.isEmpty() ? Optional.empty() : Optional.of(new WorksheetEntry.Note("", text));
  }

  /** A marked line loses its reference, where a citation or a formula's numbers could betray it. */
  private Line view(Line line, Set<FigureName> gone) {
    Map<List<String>, Figure> figures = new LinkedHashMap<>();
    line.figures().forEach((keys, figure) -> figures.put(keys, view(figure, gone)));
    boolean telling = namesIn(line).anyMatch(name -> marked.contains(name) && gone.contains(name));
    return line.with(telling ? "" : line.reference(), figures);
  }

  private Figure view(Figure figure, Set<FigureName> gone) {
    Place place = figure.origin().place();
    if (gone.contains(figure.name())) {
      return new Figure(
          figure.name(), figure.format(), Optional.empty(), new Origin.Withheld(place));
    }
    if (gone.isEmpty()
        || figure.origin() instanceof Origin.Stated
        || dependencies.under(figure).stream().map(Figure::name).noneMatch(gone::contains)) {
      return figure;
    }
    Origin released =
        figure.value().isPresent()
            ? new Origin.Released(place)
            : new Origin.Unavailable("It rests on a figure that is not available.", place);
    return new Figure(figure.name(), figure.format(), figure.value(), released);
  }
}
