package org.ratebook.render.pdf.strip;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The four faces of Liberation Serif, which has the metrics of Times New Roman. */
public enum FontFace {
  REGULAR("Regular"),
  BOLD("Bold"),
  ITALIC("Italic"),
  BOLD_ITALIC("BoldItalic");

  private static final String FOLDER = "/com/mpobjects/jasperreports/fonts/liberation/";
  private static final Map<FontFace, BaseFont> LOADED = new ConcurrentHashMap<>();

  private final String file;

  FontFace(String style) {
    file = "LiberationSerif-" + style + ".ttf";
  }

  static FontFace of(boolean bold, boolean italic) {
    if (bold) {
      return italic ? BOLD_ITALIC : BOLD;
    }
    return italic ? ITALIC : REGULAR;
  }

  boolean isBold() {
    return this == BOLD || this == BOLD_ITALIC;
  }

  boolean isItalic() {
    return this == ITALIC || this == BOLD_ITALIC;
  }

  public BaseFont font() {
    BaseFont font = LOADED.get(this);
    return font != null ? font : LOADED.computeIfAbsent(this, FontFace::load);
  }

  private BaseFont load() {
    try (InputStream in = requireNonNull(FontFace.class.getResourceAsStream(FOLDER + file), file)) {
      BaseFont font =
          BaseFont.createFont(
              file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
      font.setSecureRandom(new FixedSubsetTag());
      // Packing the fonts is most of the work of a short document.
      font.setCompressionLevel(PdfStream.BEST_SPEED);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** OpenPDF names an embedded subset at random, which would make every build differ. */
  private static final class FixedSubsetTag extends SecureRandom {
    @Override
    public void nextBytes(byte[] bytes) {
      Arrays.fill(bytes, (byte) 0);
    }
  }
}
