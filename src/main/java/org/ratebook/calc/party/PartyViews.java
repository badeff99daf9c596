package org.ratebook.calc.party;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.WorksheetEntry;

/**
 * A calculation as each party on one axis may see it. The axis is gone from a view, whose lines
 * hold the party's own figures. Other parties' figures and totals over parties are left out, and a
 * formula that reads one becomes a plain value. Safe to share between threads.
 */
public final class PartyViews {
  private final Calculation calculation;
  private final Axis axis;
  private final boolean confidential;
  private final PartyNames names;
  private final Disclosures disclosures;

  /** The lines that are alike in every view. */
  private final Map<FigureName, Line> common = new HashMap<>();

  private final Map<String, Set<String>> namedIn = new ConcurrentHashMap<>();

  /**
   * The views of a version of a calculation.
   *
   * @param full the calculation with nothing withheld, which alone says what a released figure is
   *     made of
   */
  public PartyViews(Calculation calculation, Calculation full, Axis axis) {
    this(calculation, full, axis, true, Set.of());
  }

  /** Views of a calculation in which some worksheets list the reader's own rows and no others. */
  public static PartyViews withOwnRows(Calculation calculation, Axis axis, Set<String> worksheets) {
    return new PartyViews(calculation, calculation, axis, true, worksheets);
  }

  /** Views by month or the like, where one key's figures are no secret from the next. */
  public static PartyViews ofPeriods(Calculation calculation, Axis axis) {
    return new PartyViews(calculation, calculation, axis, false, Set.of());
  }

  private PartyViews(
      Calculation calculation,
      Calculation full,
      Axis axis,
      boolean confidential,
      Set<String> readersOwn) {
    this.confidential = confidential;
    this.calculation = calculation;
    this.axis = axis;
    this.names = new PartyNames(everyKey(calculation, axis));
    this.disclosures = new Disclosures(full, axis, names);
    disclosures.show(readersOwn);
    SinglePartyLines seen = linesOf(SinglePartyLines.NOBODY);
    calculation
        .lines()
        .filter(line -> !hasAxis(line))
        .flatMap(line -> seen.line(line).stream())
        .forEach(line -> common.put(line.name(), line));
  }

  /** One worksheet may have a party that another lacks. */
  private static List<String> everyKey(Calculation calculation, Axis axis) {
    return calculation
        .lines()
        .flatMap(line -> line.axes().stream())
        .filter(each -> each.name().equals(axis.name()))
        .flatMap(each -> each.keys().stream())
        .distinct()
        .toList();
  }

  public PartyNames names() {
    return names;
  }

  /** The figures that every party may see. */
  public Stream<Figure> commonFigures() {
    return common.values().stream().flatMap(line -> line.figures().values().stream());
  }

  /** Visits each figure that is one party's own, with that party, in printing order. */
  public void forEachOwned(BiConsumer<String, Figure> visitor) {
    for (Line line : calculation.lines().filter(this::hasAxis).toList()) {
      int position = disclosures.position(line);
      for (Figure figure : line.figures().values()) {
        String party = figure.name().keys().get(position);
        if (!disclosures.givesAway(figure.name(), party)) {
          visitor.accept(party, figure);
        }
      }
    }
  }

  /** Everything that a text written for the party may quote. */
  public Calculation of(String party) {
    SinglePartyLines seen = linesOf(party);
    return keeping(
        calculation,
        line -> hasAxis(line) ? seen.line(line) : Optional.ofNullable(common.get(line.name())),
        note -> !namesAnother(party, note));
  }

  /**
   * The part of a view that a workbook needs: the party's lines in some worksheets, and whatever
   * their formulas read. A line of another worksheet that is the same for everyone ends the trail.
   */
  public Calculation workings(Calculation view, List<String> worksheets) {
    Map<FigureName, Line> kept = new HashMap<>();
    Deque<Line> wanted = new ArrayDeque<>();
    view.lines()
        .filter(line -> worksheets.contains(line.name().worksheet()))
        .filter(line -> !common.containsKey(line.name()))
        .forEach(wanted::add);
    Set<FigureName> seen = wanted.stream().map(Line::name).collect(toCollection(HashSet::new));
    while (!wanted.isEmpty()) {
      Line line = wanted.remove();
      if (common.containsKey(line.name()) && !worksheets.contains(line.name().worksheet())) {
        line = SinglePartyLines.plain(line);
      }
      kept.put(line.name(), line);
      read(line)
          .filter(seen::add)
          .forEach(name -> wanted.add(view.requireLine(name, axis.origin())));
    }
    List<Worksheet> ordered = new ArrayList<>();
    worksheets.forEach(name -> view.worksheet(name).ifPresent(ordered::add));
    view.worksheets().stream()
        .filter(worksheet -> !worksheets.contains(worksheet.name()))
        .map(PartyViews::withLinesAlone)
        .forEach(ordered::add);
    return keeping(
        new Calculation(ordered, view.broken()),
        line -> Optional.ofNullable(kept.get(line.name())),
        note -> true);
  }

  private static Stream<FigureName> read(Line line) {
    Set<FigureName> lines = new LinkedHashSet<>();
    for (Figure figure : line.figures().values()) {
      if (figure.origin() instanceof Origin.Computed computed) {
        computed.term().forEachFigure(name -> lines.add(name.line()));
      }
    }
    return lines.stream();
  }

  private static Worksheet withLinesAlone(Worksheet worksheet) {
    return with(
        worksheet,
        worksheet.entries().stream().filter(e -> !(e instanceof WorksheetEntry.Note)).toList());
  }

  private static Calculation keeping(
      Calculation whole, Function<Line, Optional<Line>> lines, Predicate<String> prose) {
    return new Calculation(
        whole.worksheets().stream()
            .map(worksheet -> with(worksheet, keeping(worksheet.entries(), lines, prose)))
            .filter(worksheet -> !worksheet.entries().isEmpty())
            .toList(),
        whole.broken());
  }

  /** A heading goes when all the lines under it do, and a note with the line before it. */
  private static List<WorksheetEntry> keeping(
      List<WorksheetEntry> entries, Function<Line, Optional<Line>> lines, Predicate<String> prose) {
    List<WorksheetEntry> kept = new ArrayList<>();
    Optional<WorksheetEntry> heading = Optional.empty();
    boolean afterKeptLine = false;
    for (WorksheetEntry entry : entries) {
      if (entry instanceof WorksheetEntry.Heading next) {
        heading = prose.test(next.text()) ? Optional.of(next) : Optional.empty();
      } else if (entry instanceof Line line) {
        Optional<Line> shown = lines.apply(line);
        afterKeptLine = shown.isPresent();
        if (afterKeptLine) {
          heading.ifPresent(kept::add);
          heading = Optional.empty();
          kept.add(shown.get());
        }
      } else if (afterKeptLine
          && entry instanceof WorksheetEntry.Note note
          && prose.test(note.text())) {
        kept.add(note);
      }
    }
    return kept;
  }

  /** Checks are left out, since they compare totals and are labelled with keys. */
  private static Worksheet with(Worksheet worksheet, List<WorksheetEntry> entries) {
    return worksheet.excerpt(worksheet.label(), worksheet.title(), entries);
  }

  private boolean hasAxis(Line line) {
    return disclosures.position(line) >= 0;
  }

  private SinglePartyLines linesOf(String party) {
    return new SinglePartyLines(
        disclosures, text -> namesAnother(party, text), party, confidential);
  }

  private boolean namesAnother(String party, String text) {
    return !Set.of(party)
        .containsAll(namedIn.computeIfAbsent(text, unread -> Set.copyOf(names.in(text))));
  }
}
