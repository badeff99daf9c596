package org.ratebook.render.layout;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ratebook.document.Typeface;

/**
 * The faces of the Liberation fonts, which have the metrics of Times New Roman, Arial and Courier
 * New.
 */
public enum FontFace {
  REGULAR("Serif-Regular"),
  BOLD("Serif-Bold"),
  ITALIC("Serif-Italic"),
  BOLD_ITALIC("Serif-BoldItalic"),
  SANS("Sans-Regular"),
  SANS_BOLD("Sans-Bold"),
  SANS_ITALIC("Sans-Italic"),
  SANS_BOLD_ITALIC("Sans-BoldItalic"),
  MONO("Mono-Regular"),
  MONO_BOLD("Mono-Bold"),
  MONO_ITALIC("Mono-Italic"),
  MONO_BOLD_ITALIC("Mono-BoldItalic");

  private static final Map<Typeface, List<FontFace>> FAMILIES =
      Map.of(
          Typeface.SERIF, List.of(REGULAR, BOLD, ITALIC, BOLD_ITALIC),
          Typeface.SANS, List.of(SANS, SANS_BOLD, SANS_ITALIC, SANS_BOLD_ITALIC),
          Typeface.MONO, List.of(MONO, MONO_BOLD, MONO_ITALIC, MONO_BOLD_ITALIC));

  private static final String FOLDER = "/com/mpobjects/jasperreports/fonts/liberation/";
  private static final Map<FontFace, BaseFont> LOADED = new ConcurrentHashMap<>();

  private final String file;

  FontFace(String style) {
    file = "Liberation" + style + ".ttf";
  }

  public static FontFace of(Typeface typeface, boolean bold, boolean italic) {
    return requireNonNull(FAMILIES.get(typeface)).get((bold ? 1 : 0) + (italic ? 2 : 0));
  }

  public FontFace bold() {
    return of(typeface(), true, file.contains("Italic"));
  }

  public FontFace italic() {
    return of(typeface(), file.contains("Bold"), true);
  }

  private Typeface typeface() {
    return FAMILIES.entrySet().stream()
        .filter(family -> family.getValue().contains(this))
        .findAny()
        .orElseThrow()
        .getKey();
  }

  /** The width of some text, in which a character that the font lacks is given a whole em. */
  public double ems(String text) {
    BaseFont font = font();
    return text.codePoints()
            .map(
                character ->
                    font.charExists(character) ? font.getWidth(character) : TimesMetrics.EM)
            .sum()
        / (double) TimesMetrics.EM;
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
