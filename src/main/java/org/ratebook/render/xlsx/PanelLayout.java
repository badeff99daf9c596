package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Panel;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.render.xlsx.CellStyle.Role;

/** Lays panels out as the printed page has them, and gives each figure its cell. */
final class PanelLayout {
  /** A figure's cell, which can be filled only once every figure has one. */
  record Slot(Line line, Figure figure, String tab, int row, int column, CellStyle style) {
    CellRange cell() {
      return CellRange.cell(tab, row, column);
    }
  }

  private static final CellStyle SIDE_HEADING = CellStyle.of(Role.SIDE_HEADING);
  private static final CellStyle COLUMN_HEADING = CellStyle.of(Role.COLUMN_HEADING);
  private static final CellStyle LINE_NUMBER = CellStyle.of(Role.LINE_NUMBER);
  private static final CellStyle LABEL = CellStyle.of(Role.LABEL);
  private static final CellStyle REFERENCE = CellStyle.of(Role.REFERENCE);
  private static final CellStyle INPUT_SOURCE = REFERENCE.indented(1);
  private static final CellStyle NOTE = CellStyle.of(Role.NOTE);
  private static final CellStyle WORKING =
      CellStyle.of(Role.COMPUTED, new Format(Format.Kind.NUMBER, 4));

  private final CellGrid grid;
  private final TabColumns columns;
  private final List<Slot> slots = new ArrayList<>();
  private final Map<String, List<String>> commonRemarks = new LinkedHashMap<>();

  /** One of each, since a tab of hours would otherwise hold thousands alike. */
  private final Map<CellStyle, CellStyle> styles = new HashMap<>();

  private int headingRow;
  private boolean hasWorkings;

  PanelLayout(CellGrid grid, TabColumns columns, List<Line> lines) {
    for (Line line : lines) {
      for (String remark : line.remarks()) {
        commonRemarks.computeIfAbsent(remark, first -> new ArrayList<>()).add(line.number());
      }
    }
    commonRemarks.values().removeIf(numbers -> numbers.size() == 1);
    this.grid = grid;
    this.columns = columns;
  }

  List<Slot> slots() {
    return slots;
  }

  /** Adds a panel at the foot of the grid, and returns the last row of its column headings. */
  int add(Panel panel) {
    if (panel.keysDown()) {
      keysDown(panel);
    } else {
      keysAcross(panel);
    }
    return headingRow;
  }

  /** Adds, once each, the remarks that would otherwise be repeated under line after line. */
  void addCommonRemarks() {
    if (!commonRemarks.isEmpty()) {
      grid.newBlock();
    }
    commonRemarks.forEach(
        (remark, numbers) ->
            prose("", "Lines " + String.join(", ", numbers) + ": " + remark, NOTE));
  }

  /** Heads a list below the panels that has one column of amounts. */
  void addSection(String title, String amountHeading) {
    grid.newBlock();
    headings(List.of("", title), List.of(amountHeading), COLUMN_HEADING);
  }

  /**
   * Gives a part of a long formula a cell at the foot of the tab, just below the one given last.
   */
  CellRange addWorking(String label, CellContent formula) {
    if (!hasWorkings) {
      addSection("Workings", "Amount");
      hasWorkings = true;
    }
    int row = grid.newRow();
    grid.put(row, TabColumns.DESCRIPTION, label, LABEL);
    grid.put(row, columns.firstAmount(), formula, WORKING);
    return CellRange.cell(grid.name(), row, columns.firstAmount());
  }

  private Stream<String> ownRemarks(Line line) {
    return line.remarks().stream().filter(remark -> !commonRemarks.containsKey(remark));
  }

  private void keysAcross(Panel panel) {
    headings(List.of("Line", "Description", "Reference"), panel.headings(), COLUMN_HEADING);
    for (WorksheetEntry entry : panel.entries()) {
      if (entry instanceof Line line) {
        lineAcross(line, panel.rows(line));
        ownRemarks(line).forEach(remark -> prose("", remark, NOTE));
      } else {
        prose(entry);
      }
    }
  }

  private void lineAcross(Line line, List<Panel.Row> rows) {
    CellStyle label = LABEL.boldIf(line.appearance().bold()).indented(line.appearance().indent());
    CellStyle keyLabel = label.indented(label.indent() + 1);
    int row = grid.newRow();
    grid.put(row, TabColumns.LINE, line.number(), LINE_NUMBER);
    grid.put(row, TabColumns.DESCRIPTION, line.label(), label);
    grid.put(row, TabColumns.REFERENCE, line.reference(), REFERENCE);
    for (Panel.Row figures : rows) {
      if (figures.key().isPresent()) {
        row = grid.newRow();
        grid.put(row, TabColumns.DESCRIPTION, figures.label(), keyLabel);
      }
      boolean total = figures.key().filter(Axis.TOTAL::equals).isPresent();
      amounts(row, Collections.nCopies(figures.figures().size(), line), figures.figures(), total);
    }
  }

  private void keysDown(Panel panel) {
    List<Line> lines = panel.lines();
    Axis axis = panel.axis().orElseThrow();
    int firstLine = panel.entries().indexOf(lines.get(0));
    panel.entries().subList(0, firstLine).forEach(this::prose);
    headings(List.of(), lines.stream().map(Line::number).toList(), COLUMN_HEADING);
    headings(List.of(), lines.stream().map(Line::label).toList(), COLUMN_HEADING);
    List<String> references = lines.stream().map(Line::reference).toList();
    headings(List.of("", axis.title()), references, CellStyle.of(Role.COLUMN_REFERENCE));
    for (String key : panel.keys()) {
      boolean total = key.equals(Axis.TOTAL);
      int row = grid.newRow();
      grid.put(row, TabColumns.DESCRIPTION, axis.label(key), LABEL.boldIf(total));
      amounts(row, lines, lines.stream().map(line -> line.figure(List.of(key))).toList(), total);
    }
    for (Line line : lines) {
      ownRemarks(line).forEach(remark -> prose(line.number(), line.label() + ": " + remark, NOTE));
    }
    panel.entries().subList(firstLine + lines.size(), panel.entries().size()).forEach(this::prose);
  }

  private void headings(List<String> side, List<String> amounts, CellStyle style) {
    headingRow = grid.newRow();
    for (int column = 0; column < columns.firstAmount(); column++) {
      grid.put(headingRow, column, column < side.size() ? side.get(column) : "", SIDE_HEADING);
    }
    for (int i = 0; i < amounts.size(); i++) {
      grid.put(headingRow, columns.firstAmount() + i, amounts.get(i), style);
    }
  }

  /** Places a row's figures, each of which belongs to the line at the same index. */
  private void amounts(int row, List<Line> lines, List<Optional<Figure>> figures, boolean total) {
    int first = slots.size();
    for (int i = 0; i < figures.size(); i++) {
      if (figures.get(i).isPresent()) {
        Figure figure = figures.get(i).get();
        Line line = lines.get(i);
        CellStyle style =
            CellStyle.of(role(figure.origin()), figure.format())
                .boldIf(total || line.appearance().bold())
                .ruledIf(total);
        style = styles.computeIfAbsent(style, Function.identity());
        slots.add(new Slot(line, figure, grid.name(), row, columns.firstAmount() + i, style));
      }
    }
    String inputSources = InputSources.of(slots.subList(first, slots.size()));
    if (!inputSources.isEmpty()) {
      grid.put(headingRow, columns.inputSources(), "Input read from", SIDE_HEADING.indented(1));
      grid.put(row, columns.inputSources(), inputSources, INPUT_SOURCE);
    }
  }

  private static Role role(Origin origin) {
    if (origin instanceof Origin.Computed || origin instanceof Origin.Withheld) {
      return Role.COMPUTED;
    }
    return origin instanceof Origin.Input
            || origin instanceof Origin.Unavailable
            || origin instanceof Origin.Released
            || origin instanceof Origin.Recalculated
        ? Role.INPUT
        : Role.STATED;
  }

  private void prose(WorksheetEntry entry) {
    if (entry instanceof WorksheetEntry.Heading heading) {
      if (grid.rowCount() - 1 > headingRow && !grid.row(grid.rowCount() - 1).isEmpty()) {
        grid.newRow();
      }
      prose(heading.number(), heading.text(), LABEL.boldIf(true));
    } else if (entry instanceof WorksheetEntry.Note note) {
      prose(note.number(), note.text(), NOTE);
    }
  }

  private void prose(String number, String text, CellStyle style) {
    int row = grid.newRow();
    grid.put(row, TabColumns.LINE, number, LINE_NUMBER);
    grid.span(row, TabColumns.DESCRIPTION, columns.endOfProse(), text, style);
  }
}
