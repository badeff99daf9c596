package org.ratebook.render.pdf.paging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;

/** The line numbers, change bars and X marks in a page's margins. */
public final class MarginMarks {

  private static final float NUMBER_GAP = 20;
  private static final float X_GAP = 14;

  /** Lines of columns side by side that are nearer than this share a number or an X. */
  private static final float NEAREST = 9;

  /** Bars that are no further apart than the rows of a table are drawn as one. */
  private static final float LEAST_BREAK = 3.5f;

  /** A change bar, measured from the top of the paper. */
  public record Bar(float top, float bottom) {}

  private MarginMarks() {}

  /** The baseline of each numbered line, from line 1. */
  static List<Float> numberedLines(Page page) {
    return apart(
        Page.items(page.body(), PlacedItem.Counted.class).stream().map(PlacedItem.Counted::y));
  }

  public static List<PlacedItem.Text> labels(Page page) {
    List<PlacedItem.Text> labels = new ArrayList<>();
    if (page.lines().numbered()) {
      for (float baseline : numberedLines(page)) {
        String number = Integer.toString(labels.size() + 1);
        float left = -NUMBER_GAP - TextStyle.BODY.width(number);
        labels.add(PlacedItem.Text.of(left, baseline, number, TextStyle.BODY));
      }
    }
    if (!page.isRedline()) {
      float left = TextColumn.of(page.paper()).right() + X_GAP;
      List<PlacedItem.Changed> changed = Page.items(page.body(), PlacedItem.Changed.class);
      for (float baseline : apart(changed.stream().map(PlacedItem.Changed::baseline))) {
        labels.add(PlacedItem.Text.of(left, baseline, "X", TextStyle.BODY));
      }
    }
    return labels;
  }

  public static List<Bar> bars(Page page) {
    if (!page.isRedline()) {
      return List.of();
    }
    List<PlacedItem.Changed> lines = Page.items(page.inReadingOrder(), PlacedItem.Changed.class);
    lines.sort(Comparator.comparingDouble(PlacedItem.Changed::y));
    List<Bar> bars = new ArrayList<>();
    for (PlacedItem.Changed line : lines) {
      Bar bar = new Bar(line.y(), line.y() + line.height());
      if (!bars.isEmpty() && bar.top() - bars.get(bars.size() - 1).bottom() <= LEAST_BREAK) {
        Bar above = bars.remove(bars.size() - 1);
        bar = new Bar(above.top(), Math.max(above.bottom(), bar.bottom()));
      }
      bars.add(bar);
    }
    return bars;
  }

  private static List<Float> apart(Stream<Float> baselines) {
    List<Float> apart = new ArrayList<>();
    for (float baseline : baselines.sorted().toList()) {
      if (apart.isEmpty() || baseline - apart.get(apart.size() - 1) >= NEAREST) {
        apart.add(baseline);
      }
    }
    return apart;
  }
}
