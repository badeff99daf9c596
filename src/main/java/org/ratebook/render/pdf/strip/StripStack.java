package org.ratebook.render.pdf.strip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ratebook.render.pdf.strip.Strip.Bond;

/**
 * A vertical stack of strips that is not yet divided into pages. Each change returns this same
 * stack.
 */
public final class StripStack {

  private final List<Strip> strips = new ArrayList<>();
  private final List<PlacedItem> pendingItems = new ArrayList<>(0);
  private float pendingGap;

  /** The height of strips that start at the top of a page. */
  public static float height(List<Strip> strips) {
    float height = 0;
    for (Strip strip : strips) {
      height += strip.gap() + strip.height();
    }
    return strips.isEmpty() ? 0 : height - strips.get(0).gap();
  }

  /**
   * Sets columns side by side, in bands. A band takes from each column as much as fits in the given
   * height, and at least one strip.
   */
  public static StripStack sideBySide(List<StripStack> columns, float bandHeight) {
    StripStack bands = new StripStack();
    int[] next = new int[columns.size()];
    boolean more = !columns.isEmpty();
    while (more) {
      more = false;
      List<PlacedItem> items = new ArrayList<>();
      List<Integer> notes = new ArrayList<>();
      float tallest = 0;
      for (int c = 0; c < next.length; c++) {
        List<Strip> column = columns.get(c).strips;
        float y = 0;
        for (; next[c] < column.size(); next[c]++) {
          Strip strip = column.get(next[c]);
          float top = next[c] == 0 ? 0 : y + strip.gap();
          if (y > 0 && top + strip.height() > bandHeight) {
            more = true;
            break;
          }
          for (PlacedItem item : strip.items()) {
            items.add(top == 0 ? item : item.lowered(top));
          }
          notes.addAll(strip.notes());
          y = top + strip.height();
        }
        tallest = Math.max(tallest, y);
      }
      bands.add(Strip.of(tallest, items, notes));
    }
    return bands;
  }

  public List<Strip> strips() {
    return Collections.unmodifiableList(strips);
  }

  public float height() {
    return height(strips);
  }

  public boolean isEmpty() {
    return strips.isEmpty();
  }

  /** Leaves space before the next strip. Spaces that meet do not add up: the largest stands. */
  public StripStack skip(float gap) {
    pendingGap = Math.max(pendingGap, gap);
    return this;
  }

  public StripStack add(Strip strip) {
    Strip spaced = strip.spaced(pendingGap);
    if (!pendingItems.isEmpty() && !strip.isPageBreak()) {
      spaced = spaced.prefixed(Strip.of(0, pendingItems, List.of()));
      pendingItems.clear();
    }
    strips.add(spaced);
    pendingGap = 0;
    return this;
  }

  public StripStack add(StripStack other) {
    other.strips.forEach(this::add);
    return carry(other.pendingItems).skip(other.pendingGap);
  }

  /** Holds items that take no room, such as anchors, for the next strip. */
  public StripStack carry(List<PlacedItem> items) {
    pendingItems.addAll(items);
    return this;
  }

  /** Gives the items that are being carried to the last strip, since no other will come. */
  public StripStack finish() {
    int last = strips.size() - 1;
    while (last >= 0 && strips.get(last).isPageBreak()) {
      last--;
    }
    if (last < 0 && !pendingItems.isEmpty()) {
      return add(Strip.blank(0));
    }
    for (PlacedItem item : pendingItems) {
      strips.set(last, strips.get(last).with(item));
    }
    pendingItems.clear();
    return this;
  }

  public StripStack spaced(float above, float below) {
    return changeFirst(first -> first.spaced(above)).skip(below);
  }

  public StripStack changeFirst(UnaryOperator<Strip> change) {
    return change(0, change);
  }

  public StripStack changeLast(UnaryOperator<Strip> change) {
    return change(strips.size() - 1, change);
  }

  public StripStack changeAll(UnaryOperator<Strip> change) {
    strips.replaceAll(change);
    return this;
  }

  public StripStack keepWithNext(Bond bond) {
    return bond(strips.size() - 1, bond);
  }

  public StripStack keepTogether(Bond bond) {
    for (int i = 0; i < strips.size() - 1; i++) {
      bond(i, bond);
    }
    return this;
  }

  /** Lets neither the first line nor the last stand alone on a page. */
  public StripStack withoutWidowOrOrphan() {
    return strips.size() < 2 ? this : bond(0, Bond.FIRM).bond(strips.size() - 2, Bond.FIRM);
  }

  /** Puts a label beside the first line, or above it if the label takes several. */
  public StripStack labelled(StripStack label) {
    if (label.strips.size() == 1 && !isEmpty() && !strips.get(0).isPageBreak()) {
      return changeFirst(first -> first.prefixed(label.strips.get(0)));
    }
    label.keepTogether(Bond.FIRM).keepWithNext(isEmpty() ? Bond.FREE : Bond.FIRM);
    strips.addAll(0, label.strips);
    return this;
  }

  private StripStack bond(int index, Bond bond) {
    return change(index, strip -> strip.bonded(bond));
  }

  private StripStack change(int index, UnaryOperator<Strip> change) {
    if (!strips.isEmpty()) {
      strips.set(index, change.apply(strips.get(index)));
    }
    return this;
  }
}
