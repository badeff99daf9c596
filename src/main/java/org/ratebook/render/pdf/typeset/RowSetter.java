package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Change;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Row.Kind;
import org.ratebook.render.pdf.strip.Galley;
import org.ratebook.render.pdf.strip.Mark.Rule;
import org.ratebook.render.pdf.strip.Measure;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.Type;
import org.ratebook.render.pdf.typeset.Panel.Slot;

/** Sets the rows of a table in one panel. */
record RowSetter(Panel panel) {

  private static final float PADDING = 1.5f;
  private static final float ABOVE_HEADING = 5;

  /** A row of more lines than this may be divided between pages. */
  private static final int MOST_LINES_KEPT_WHOLE = 10;

  /** Sets a row. A total is ruled off only if it comes under rows that it could be the total of. */
  Galley set(TableGrid.Row row, boolean underFigures) {
    List<Galley> cells = new ArrayList<>();
    List<Measure> ruled = new ArrayList<>();
    int lines = 1;
    for (TableGrid.Cell cell : row.cells()) {
      List<Slot> slots = panel.under(cell);
      if (slots.isEmpty() || cell.phrase().isEmpty()) {
        continue;
      }
      Measure measure = inner(slots);
      Galley galley = cell(row, cell, slots.get(0).column(), measure);
      cells.add(galley);
      lines = Math.max(lines, galley.strips().size());
      if (isGroupHeading(row, cell, slots.get(0).column())) {
        ruled.add(measure);
      }
    }
    Galley bands = bands(row, cells, lines);
    boolean isHeading = row.kind() == Kind.HEADING && !row.inHead();
    boolean isTotal = row.kind() == Kind.TOTAL;
    bands.changeFirst(first -> first.padded(PADDING, 0).spaced(isHeading ? ABOVE_HEADING : 0));
    bands.changeLast(last -> last.padded(0, isTotal ? 2 * PADDING : PADDING));
    for (Measure under : ruled) {
      bands.changeLast(last -> last.with(rule(under, last.height() - Rule.THIN)));
    }
    if (isTotal && underFigures) {
      totalRules(row).forEach(over -> bands.changeFirst(first -> first.with(rule(over, 0))));
    }
    return bands;
  }

  private Galley bands(TableGrid.Row row, List<Galley> cells, int lines) {
    if (cells.isEmpty() && row.change() != Change.KEPT) {
      Strip empty = Strip.blank(Type.SMALL.leading());
      return new Galley().add(empty.wordless(inner(panel.slots()), row.change()));
    }
    if (cells.isEmpty()) {
      return new Galley().add(Strip.blank(row.inHead() ? 0 : Type.SMALL.leading()));
    }
    if (lines > MOST_LINES_KEPT_WHOLE) {
      return Galley.abreast(cells, 0).withoutWidowOrOrphan();
    }
    if (row.inHead() && row.kind() != Kind.NOTE) {
      for (Galley cell : cells) {
        float shortfall = (lines - cell.strips().size()) * Type.SMALL.leading();
        cell.changeFirst(first -> first.padded(shortfall, 0));
      }
    }
    return Galley.abreast(cells, Float.MAX_VALUE);
  }

  private static Galley cell(
      TableGrid.Row row, TableGrid.Cell cell, ColumnNeeds column, Measure measure) {
    Phrase phrase = cell.phrase();
    float indent = Math.min(cell.indent(), measure.width() / 2);
    Measure indented = new Measure(measure.left() + indent, measure.width() - indent);
    if (cell.spans()) {
      return phrase.set(
          indented, isGroupHeading(row, cell, column) ? Alignment.CENTER : Alignment.LEFT);
    }
    Measure digits = new Measure(measure.left(), measure.width() - column.overhang());
    return switch (column.kind()) {
      case LABEL, TEXT -> phrase.set(indented, Alignment.LEFT);
      case LINE_NUMBER, CENTERED -> phrase.set(measure, Alignment.CENTER);
      case FIGURE ->
          row.inHead() || row.kind() == Kind.NOTE
              ? phrase.set(digits, Alignment.RIGHT)
              : figure(phrase, measure, digits);
    };
  }

  private static Galley figure(Phrase phrase, Measure measure, Measure digits) {
    Galley galley = new Galley();
    for (Line line : phrase.lines(measure.width(), measure.width())) {
      float right = Math.min(digits.right() + line.overhang(), measure.right());
      galley.add(line.at(Math.max(measure.left(), right - line.width()), phrase.type()));
    }
    return galley;
  }

  /** A heading over several columns is centred on a rule that shows how far it reaches. */
  private static boolean isGroupHeading(TableGrid.Row row, TableGrid.Cell cell, ColumnNeeds first) {
    return row.inHead() && cell.spans() && !first.identifiesRow();
  }

  /** A rule goes over each figure of a total, or over the row in a table of words. */
  private List<Measure> totalRules(TableGrid.Row row) {
    List<Measure> rules = new ArrayList<>();
    for (TableGrid.Cell cell : row.cells()) {
      for (Slot slot : panel.under(cell)) {
        if (holdsFigures(slot) && !cell.spans() && !cell.phrase().printsNothing()) {
          Measure inner = inner(List.of(slot));
          float width = Math.min(inner.width(), slot.column().least());
          rules.add(new Measure(inner.right() - width, width));
        }
      }
    }
    return panel.slots().stream().anyMatch(RowSetter::holdsFigures)
        ? rules
        : List.of(panel.measure());
  }

  private static boolean holdsFigures(Slot slot) {
    return slot.column().kind() == Table.Column.FIGURE;
  }

  private static Measure inner(List<Slot> slots) {
    float left = slots.get(0).measure().left() + ColumnNeeds.PADDING;
    float right = slots.get(slots.size() - 1).measure().right() - ColumnNeeds.PADDING;
    return new Measure(left, right - left);
  }

  private static Rule rule(Measure measure, float y) {
    return new Rule(measure.left(), y, measure.width(), Rule.THIN);
  }
}
