package org.ratebook.render.pdf.strip;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Change;

/**
 * A slice across the page that is never divided: a line of prose or a row of a table.
 *
 * @param gap the space above it, which is dropped at the top of a page
 * @param notes the ids of the footnotes whose markers it holds
 * @param bond how it holds to the next strip
 * @param reprise what is printed above it if it is the first on a page: a table's head
 */
public record Strip(
    float gap,
    float height,
    List<PlacedItem> marks,
    List<Integer> notes,
    Bond bond,
    List<Strip> reprise) {

  public static final Strip PAGE_BREAK = blank(0).bonded(Bond.PAGE_BREAK);

  /** Whether a page may end after a strip. Each overrides those before it. */
  public enum Bond {
    FREE,
    /** Only if much of the page would otherwise be blank. */
    SLIGHT,
    /** Only if the page can end nowhere else. */
    LOOSE,
    /** Only if the page would otherwise overflow. */
    FIRM,
    /** It must. */
    PAGE_BREAK
  }

  public static Strip of(float height, List<PlacedItem> marks, List<Integer> notes) {
    return new Strip(0, height, marks, notes, Bond.FREE, List.of());
  }

  public static Strip blank(float height) {
    return of(height, List.of(), List.of());
  }

  public static Strip rule(TextColumn measure, float thickness) {
    PlacedItem rule = new PlacedItem.Rule(measure.left(), 0, measure.width(), thickness);
    return of(thickness, List.of(rule), List.of());
  }

  public boolean isPageBreak() {
    return bond == Bond.PAGE_BREAK;
  }

  /** Whether it holds a line that takes a number. */
  public boolean isCounted() {
    return marks.stream().anyMatch(PlacedItem.Counted.class::isInstance);
  }

  /** With its line of text, if it has any, taking a number. */
  public Strip counted() {
    for (PlacedItem mark : marks) {
      if (mark instanceof PlacedItem.Text text) {
        return with(new PlacedItem.Counted(text.y()));
      }
    }
    return this;
  }

  /** With at least this much space above it. */
  public Strip spaced(float least) {
    return least <= gap || isPageBreak()
        ? this
        : new Strip(least, height, marks, notes, bond, reprise);
  }

  /** Holding to the next strip at least this strongly. */
  Strip bonded(Bond least) {
    return least.compareTo(bond) <= 0 ? this : new Strip(gap, height, marks, notes, least, reprise);
  }

  public Strip reprising(List<Strip> head) {
    return new Strip(gap, height, marks, notes, bond, head);
  }

  /** With a label or a bookmark printed on the same slice, and read first. */
  public Strip prefixed(Strip label) {
    return new Strip(
        gap,
        Math.max(height, label.height),
        joined(label.marks, marks),
        joined(label.notes, notes),
        bond,
        reprise);
  }

  public Strip with(PlacedItem mark) {
    return new Strip(gap, height, joined(marks, List.of(mark)), notes, bond, reprise);
  }

  /** Shown as inserted or deleted, though it has no words to underline or strike. */
  public Strip wordless(TextColumn measure, Change change) {
    return with(new PlacedItem.Wordless(measure.left(), height / 2, measure.width(), change))
        .with(new PlacedItem.Changed(0, height, Math.min(height, TextStyle.SMALL.ascent())));
  }

  /** Taller by some space that stays with it, wherever the page ends. */
  public Strip padded(float above, float below) {
    List<PlacedItem> lowered = new ArrayList<>(marks.size());
    for (PlacedItem mark : marks) {
      lowered.add(mark.lowered(above));
    }
    return new Strip(gap, above + height + below, lowered, notes, bond, reprise);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
