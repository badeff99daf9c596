package org.ratebook.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A run of a worksheet's entries that share their columns. The page and the workbook are both laid
 * out from panels, so they look alike.
 *
 * @param axis the axis whose keys are the columns or, if {@code keysDown}, the rows; empty when
 *     each line is a single amount
 * @param keysDown whether the lines are columns; headings then come only first and notes only last
 */
public record Panel(Optional<Axis> axis, boolean keysDown, List<WorksheetEntry> entries) {
  public Panel {
    entries = List.copyOf(entries);
  }

  /**
   * One row of a line that runs across the page.
   *
   * @param key for a line with two axes, this row's key on the one that runs down
   * @param label what is printed for that key
   * @param figures one for each of the panel's keys, or the one amount; empty where the panel has a
   *     total and this line has none
   */
  public record Row(Optional<String> key, String label, List<Optional<Figure>> figures) {}

  /** Cuts entries into panels. Headings go with the line after them, notes with the one before. */
  public static List<Panel> of(List<WorksheetEntry> entries, Set<String> keysDown) {
    List<Panel> panels = new ArrayList<>();
    int start = 0;
    while (start < entries.size()) {
      Panel shape = shapeOfNextLine(entries, start, keysDown);
      int end = start + 1;
      while (end < entries.size() && shape.continuesAt(entries, start, end, keysDown)) {
        end++;
      }
      panels.add(new Panel(shape.axis, shape.keysDown, entries.subList(start, end)));
      start = end;
    }
    return List.copyOf(panels);
  }

  /** What heads the one column of a panel that has no axis. */
  private String amountHeading() {
    boolean dates =
        !lines().isEmpty() && lines().stream().allMatch(line -> line.format().equals(Format.DATE));
    return dates ? "Date" : "Amount";
  }

  private boolean continuesAt(List<WorksheetEntry> all, int start, int at, Set<String> down) {
    WorksheetEntry entry = all.get(at);
    if (entry instanceof WorksheetEntry.Note
        || all.subList(start, at).stream().noneMatch(Line.class::isInstance)) {
      return true;
    }
    if (keysDown && !(entry instanceof Line && all.get(at - 1) instanceof Line)) {
      return false;
    }
    if (axis.isPresent() && !keysDown && linesFrom(all, at).limit(1).anyMatch(Panel::joinsTotals)) {
      return true;
    }
    Panel next = shapeOfNextLine(all, at, down);
    return next.keysDown == keysDown
        && next.axis.map(Axis::name).equals(axis.map(Axis::name))
        && next.axis.map(Axis::keys).equals(axis.map(Axis::keys));
  }

  private static Panel shapeOfNextLine(List<WorksheetEntry> entries, int from, Set<String> down) {
    Panel across =
        shapeOfFirst(linesFrom(entries, from).dropWhile(Panel::joinsTotals), entries, down);
    return across.keysDown ? shapeOfFirst(linesFrom(entries, from), entries, down) : across;
  }

  private static Stream<Line> linesFrom(List<WorksheetEntry> entries, int from) {
    return entries.subList(from, entries.size()).stream()
        .filter(Line.class::isInstance)
        .map(Line.class::cast);
  }

  private static boolean joinsTotals(Line line) {
    return line.axes().isEmpty() && line.appearance().inTotalColumn();
  }

  private static Panel shapeOfFirst(
      Stream<Line> lines, List<WorksheetEntry> all, Set<String> down) {
    List<Axis> axes = lines.findFirst().map(Line::axes).orElse(List.of());
    if (axes.isEmpty()) {
      return new Panel(Optional.empty(), false, List.of());
    }
    Axis last = axes.get(axes.size() - 1);
    // A line with two axes keeps to the columns of the lines around it.
    boolean lastRunsDown =
        down.contains(last.name())
            || (axes.size() > 1
                && runsAcross(axes.get(0), all, down)
                && !runsAcross(last, all, down));
    return new Panel(
        Optional.of(lastRunsDown ? axes.get(0) : last),
        lastRunsDown && axes.size() == 1,
        List.of());
  }

  /** Whether some line has this axis alone, with its keys as columns. */
  private static boolean runsAcross(Axis axis, List<WorksheetEntry> all, Set<String> down) {
    return !down.contains(axis.name())
        && linesFrom(all, 0)
            .anyMatch(
                line -> line.axes().size() == 1 && line.axes().get(0).name().equals(axis.name()));
  }

  public List<Line> lines() {
    return linesFrom(entries, 0).toList();
  }

  /** The axis's keys, ending in the total if any line has one. Empty with no axis. */
  public List<String> keys() {
    if (axis.isEmpty()) {
      return List.of();
    }
    String name = axis.get().name();
    boolean totalled =
        lines().stream().anyMatch(line -> joinsTotals(line) || line.totalled().contains(name));
    return Line.keysAlong(axis.get(), totalled ? Set.of(name) : Set.of());
  }

  /** What heads each column of amounts in a panel whose keys are not down. */
  public List<String> headings() {
    return axis.map(along -> keys().stream().map(along::label).toList())
        .orElseGet(() -> List.of(amountHeading()));
  }

  /** The rows of a line in a panel whose keys are not down: one, or several if it has two axes. */
  public List<Row> rows(Line line) {
    List<String> columns = keys();
    if (line.axes().isEmpty()) {
      List<Optional<Figure>> figures =
          new ArrayList<>(Collections.nCopies(Math.max(0, columns.size() - 1), Optional.empty()));
      figures.add(line.figure(List.of()));
      return List.of(new Row(Optional.empty(), "", figures));
    }
    if (line.axes().size() == 1) {
      List<Optional<Figure>> figures =
          columns.stream().map(key -> line.figure(List.of(key))).toList();
      return List.of(new Row(Optional.empty(), "", figures));
    }
    boolean firstRunsAcross = line.axes().get(0).name().equals(axis.orElseThrow().name());
    List<Row> rows = new ArrayList<>();
    Axis down = line.axes().get(firstRunsAcross ? 1 : 0);
    for (String row : line.keysAlong(down)) {
      List<Optional<Figure>> figures =
          columns.stream()
              .map(key -> line.figure(firstRunsAcross ? List.of(key, row) : List.of(row, key)))
              .toList();
      rows.add(new Row(Optional.of(row), down.label(row), figures));
    }
    return rows;
  }
}
