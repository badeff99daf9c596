package org.ratebook.render.pdf.typeset;

import static org.ratebook.render.layout.TableRules.LONGEST_UNBROKEN;
import static org.ratebook.render.layout.TableRules.PADDING;
import static org.ratebook.render.layout.TableRules.READABLE_LABEL;
import static org.ratebook.render.layout.TableRules.READABLE_TEXT;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Table;

/** How wide one column of a table must be, and what it gains by being wider. */
final class ColumnWidth {

  private final int index;
  private final Table.Column kind;
  private final List<Float> cellWidths = new ArrayList<>();
  private float unbroken;
  private float widestInBody;
  private float widest;
  private float overhang;

  ColumnWidth(int index, Table.Column kind) {
    this.index = index;
    this.kind = kind;
  }

  /** Takes account of a cell. A heading or a remark may wrap even in a column of figures. */
  void include(TableGrid.Cell cell, boolean isRemark) {
    MeasuredText measured = cell.measured();
    float hanging = 0;
    if (kind == Table.Column.FIGURE && !isRemark) {
      for (TextLine line : measured.lines(Float.MAX_VALUE, Float.MAX_VALUE)) {
        hanging = Math.max(hanging, line.overhang());
      }
      overhang = Math.max(overhang, Math.min(hanging, READABLE_TEXT / 2f));
    }
    float width = cell.indent() + measured.naturalWidth() - hanging;
    boolean wraps = isRemark || kind.isProse() || kind == Table.Column.CENTERED;
    unbroken = Math.max(unbroken, wraps ? cell.indent() + measured.longestWord() : width);
    widestInBody = isRemark ? widestInBody : Math.max(widestInBody, width);
    widest = Math.max(widest, width);
    cellWidths.add(width);
  }

  int index() {
    return index;
  }

  Table.Column kind() {
    return kind;
  }

  /** The room kept to the right of the digits, for parentheses and note markers. */
  float overhang() {
    return overhang;
  }

  /** The narrowest at which the column reads well. */
  float least() {
    float readable = kind == Table.Column.LABEL ? READABLE_LABEL : READABLE_TEXT;
    float text = Math.max(unbroken, Math.min(widestInBody, readable));
    return outer(Math.min(text, LONGEST_UNBROKEN));
  }

  /** The width at which no cell wraps. */
  float natural() {
    return outer(widest);
  }

  /** Roughly how many lines of wrapped text one more point would save, at a given width. */
  float gainAt(float width) {
    if (kind == Table.Column.FIGURE) {
      // Only a heading wraps here. Favouring the narrowest keeps columns of figures even.
      return READABLE_TEXT / (width * width);
    }
    float inner = Math.max(1, width - outer(0));
    float wrapped = 0;
    for (float cell : cellWidths) {
      wrapped += cell > inner ? cell : 0;
    }
    return wrapped / (inner * inner);
  }

  private float outer(float text) {
    return text + overhang + 2 * PADDING;
  }
}
