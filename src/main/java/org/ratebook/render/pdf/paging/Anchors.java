package org.ratebook.render.pdf.paging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratebook.render.pdf.strip.PlacedItem;

/** Finds where the anchors of a document fell, by reading its pages in order. */
public final class Anchors {

  private final Map<String, Point> points;
  private final List<String> waiting = new ArrayList<>();
  private @Nullable Spot latest;

  /**
   * Where some text stands.
   *
   * @param sheet the index of its page in the document
   * @param page the number of that page in its part
   * @param line its number, or 0 if it has none
   */
  public record Spot(int part, int sheet, int page, int line, float baseline) {}

  /** The text on each side of an anchor. Where one side has none, the other stands for it. */
  public record Point(Spot before, Spot after) {}

  private Anchors(Map<String, Point> points) {
    this.points = points;
  }

  /**
   * The anchors among the pages of each part. Of those that are printed again, the first counts.
   */
  public static Map<String, Point> in(List<List<Page>> parts) {
    Map<String, Point> points = new HashMap<>();
    int sheet = 0;
    for (int part = 0; part < parts.size(); part++) {
      Anchors body = new Anchors(points);
      Anchors notes = new Anchors(points);
      int number = 1;
      for (Page page : parts.get(part)) {
        Spot top = new Spot(part, sheet++, number++, 0, 0);
        body.read(
            page.body(),
            top,
            page.lines().numbered() ? MarginMarks.numberedLines(page) : List.of());
        notes.read(page.notes(), top, List.of());
        new Anchors(points).read(page.header(), top, List.of());
        new Anchors(points).read(page.footer(), top, List.of());
      }
    }
    return points;
  }

  private void read(List<Page.Placed> strips, Spot top, List<Float> lines) {
    for (Page.Placed placed : strips) {
      for (PlacedItem item : placed.strip().items()) {
        if (item instanceof PlacedItem.Anchor anchor && !points.containsKey(anchor.name())) {
          Spot before = latest == null ? top : latest;
          points.put(anchor.name(), new Point(before, before));
          waiting.add(anchor.name());
        } else if (item instanceof PlacedItem.Text text && !text.text().isBlank()) {
          float baseline = placed.y() + text.y();
          int line = lines.isEmpty() || !placed.strip().isCounted() ? 0 : lineAt(baseline, lines);
          reach(new Spot(top.part(), top.sheet(), top.page(), line, baseline));
        }
      }
    }
  }

  private void reach(Spot text) {
    for (String name : waiting) {
      points.put(name, new Point(latest == null ? text : latest, text));
    }
    waiting.clear();
    latest = text;
  }

  private static int lineAt(float baseline, List<Float> lines) {
    int nearest = 0;
    for (int i = 1; i < lines.size(); i++) {
      if (Math.abs(lines.get(i) - baseline) < Math.abs(lines.get(nearest) - baseline)) {
        nearest = i;
      }
    }
    return nearest + 1;
  }
}
