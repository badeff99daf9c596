package org.ratebook.render.layout;

import java.util.HexFormat;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Chart;

/**
 * A chart, or as much of one as a page holds, as boxes and lines of text. Lengths are in points
 * from the top left corner. Boxes are painted in order, and labels over them.
 */
public record ChartDrawing(float width, float height, List<Box> boxes, List<Label> labels) {
  /** Of all text. 18 CFR 385.2003 allows none smaller. */
  public static final int TYPE_SIZE = 10;

  /** The height of a label. */
  public static final float LEADING = 12;

  /** The thickness of a line, and of the black edge of an outlined box. */
  public static final float HAIRLINE = 0.5f;

  /** A bar, a swatch or a line, whose grey is from 0 for black to 255 for white. */
  public record Box(float x, float y, float width, float height, int grey, boolean outlined) {
    /** The grey as six hexadecimal digits. */
    public String rgb() {
      return HexFormat.of().withUpperCase().toHexDigits((byte) grey).repeat(3);
    }
  }

  /** One line of text, with its top at {@code y}, aligned in a space that is wide enough for it. */
  public record Label(float x, float y, float width, Alignment alignment, String text) {}

  /** Lays a chart out, without its title, in as many drawings as the height calls for. */
  public static List<ChartDrawing> of(Chart chart, float width, float greatestHeight) {
    if (chart.form() == Chart.Form.COLUMNS) {
      VerticalBars upright = new VerticalBars(chart, width);
      if (upright.fits()) {
        return List.of(upright.draw());
      }
    }
    return new HorizontalBars(chart, width).draw(greatestHeight);
  }
}
