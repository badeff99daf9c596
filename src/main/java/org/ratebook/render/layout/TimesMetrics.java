package org.ratebook.render.layout;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The widths of Times, which Liberation Serif shares, by the metrics that OpenPDF ships. Asking the
 * machine's own fonts would make the bytes vary.
 */
public final class TimesMetrics {
  /** Widths are in thousandths of the type's size. */
  public static final int EM = 1000;

  public static final TimesMetrics REGULAR = new TimesMetrics(BaseFont.TIMES_ROMAN);
  public static final TimesMetrics BOLD = new TimesMetrics(BaseFont.TIMES_BOLD);

  private final BaseFont font;

  private TimesMetrics(String name) {
    try {
      font = BaseFont.createFont(name, BaseFont.WINANSI, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A character that the metrics lack is given a whole em. */
  public int width(int character) {
    int known = font.getWidth(character);
    return known > 0 ? known : EM;
  }
}
