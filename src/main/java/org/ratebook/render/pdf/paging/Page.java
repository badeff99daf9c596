package org.ratebook.render.pdf.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.document.LineStyle;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.Strip;

/** A finished page. Its body is kept apart, since only those lines are counted or marked. */
public record Page(
    PageSize paper,
    LineStyle lines,
    List<Placed> header,
    List<Placed> body,
    List<Placed> notes,
    List<Placed> footer) {

  /** A strip whose top is {@code y} below the paper's top edge. */
  public record Placed(float y, Strip strip) {

    /** Strips one under another, with no gap above the first. */
    static List<Placed> from(float top, List<Strip> strips) {
      List<Placed> placed = new ArrayList<>(strips.size());
      float y = top;
      for (Strip strip : strips) {
        y += placed.isEmpty() ? 0 : strip.gap();
        placed.add(new Placed(y, strip));
        y += strip.height();
      }
      return placed;
    }
  }

  /** The items of one kind on some strips, measured from the paper's top edge. */
  public static <M extends PlacedItem> List<M> items(List<Placed> strips, Class<M> kind) {
    List<M> found = new ArrayList<>();
    for (Placed placed : strips) {
      for (PlacedItem item : placed.strip().items()) {
        if (kind.isInstance(item)) {
          found.add(kind.cast(item.lowered(placed.y())));
        }
      }
    }
    return found;
  }

  public boolean isRedline() {
    return lines.marking() == LineStyle.Marking.REDLINE;
  }

  public List<Placed> inReadingOrder() {
    return Stream.of(header, body, notes, footer).flatMap(List::stream).toList();
  }
}
