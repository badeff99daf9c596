package org.ratebook.render.pdf.strip;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Change;

/**
 * A line of text or a row of a table: the unit that a page break never divides.
 *
 * @param gap the space above it, which is dropped at the top of a page
 * @param notes the ids of the footnotes whose markers it holds
 * @param bond how it holds to the next strip
 * @param repeatedHead what is printed above it if it is the first on a page: a table's head
 */
public record Strip(
    float gap,
    float height,
    List<PlacedItem> items,
    List<Integer> notes,
    Bond bond,
    List<Strip> repeatedHead) {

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

  public static Strip of(float height, List<PlacedItem> items, List<Integer> notes) {
    return new Strip(0, height, items, notes, Bond.FREE, List.of());
  }

  public static Strip blank(float height) {
    return of(height, List.of(), List.of());
  }

  public static Strip rule(TextColumn bounds, float thickness) {
    PlacedItem rule = new PlacedItem.Rule(bounds.left(), 0, bounds.width(), thickness);
    return of(thickness, List.of(rule), List.of());
  }

  public boolean isPageBreak() {
    return bond == Bond.PAGE_BREAK;
  }

  /** Whether it holds a line that takes a number. */
  public boolean isCounted() {
    return items.stream().anyMatch(PlacedItem.Counted.class::isInstance);
  }

  /** With its line of text, if it has any, taking a number. */
  public Strip counted() {
    for (PlacedItem item : items) {
      if (item instanceof PlacedItem.Text text) {
        return with(new PlacedItem.Counted(text.y()));
      }
    }
    return this;
  }

  /** With at least this much space above it. */
  public Strip spaced(float least) {
    return least <= gap || isPageBreak()
        ? this
        : new Strip(least, height, items, notes, bond, repeatedHead);
  }

  /** Holding to the next strip at least this strongly. */
  Strip bonded(Bond least) {
    return least.compareTo(bond) <= 0
        ? this
        : new Strip(gap, height, items, notes, least, repeatedHead);
  }

  public Strip withRepeatedHead(List<Strip> head) {
    return new Strip(gap, height, items, notes, bond, head);
  }

  /** With a label or a bookmark printed on the same slice, and read first. */
  public Strip prefixed(Strip label) {
    float taller = Math.max(height, label.height);
    List<PlacedItem> all = joined(label.items, items);
    return new Strip(gap, taller, all, joined(label.notes, notes), bond, repeatedHead);
  }

  public Strip with(PlacedItem item) {
    return new Strip(gap, height, joined(items, List.of(item)), notes, bond, repeatedHead);
  }

  /** Shown as inserted or deleted, though it has no words to underline or strike. */
  public Strip wordless(TextColumn bounds, Change change) {
    return with(new PlacedItem.Wordless(bounds.left(), height / 2, bounds.width(), change))
        .with(new PlacedItem.Changed(0, height, Math.min(height, TextStyle.SMALL.ascent())));
  }

  /** Taller by some space that stays with it, wherever the page ends. */
  public Strip padded(float above, float below) {
    List<PlacedItem> lowered = new ArrayList<>(items.size());
    for (PlacedItem item : items) {
      lowered.add(item.lowered(above));
    }
    return new Strip(gap, above + height + below, lowered, notes, bond, repeatedHead);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
