package org.ratebook.render.xlsx;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much room Arial takes, in the unit of Excel's column widths: one digit at 10 points. The
 * widths are generous estimates. Asking the machine's own fonts would make the bytes vary.
 */
final class TextWidth {
  private static final String NARROW = " !'(),-./:;I[]fijlrt|";
  private static final String WIDE = "%@MWmw—";
  private static final int FIRST_IDEOGRAPH = 0x2E80;
  private static final double BOLD = 1.08;

  /** A digit is 7.4 pixels wide in print, and a column allows it 7. */
  private static final double PER_POINT = 0.106;

  private static final double[] ASCII =
      IntStream.range(0, 128).mapToDouble(character -> of((char) character)).toArray();

  private TextWidth() {}

  static double of(String text, CellStyle style) {
    double width = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      width += character < ASCII.length ? ASCII[character] : of(character);
    }
    return width * style.role().points() * PER_POINT * (style.bold() ? BOLD : 1);
  }

  private static double of(char character) {
    if (NARROW.indexOf(character) >= 0) {
      return 0.55;
    } else if (WIDE.indexOf(character) >= 0 || character >= FIRST_IDEOGRAPH) {
      return 1.75;
    }
    return Character.isUpperCase(character) ? 1.3 : 1;
  }

  static double ofLongestWord(String text, CellStyle style) {
    return Stream.of(text.split("\\s")).mapToDouble(word -> of(word, style)).max().orElse(0);
  }

  /** How many lines the text takes when it is wrapped at the given width. */
  static int lines(String text, CellStyle style, double width) {
    if (text.indexOf('\n') < 0 && of(text, style) <= width) {
      return 1;
    }
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      lines++;
      double used = 0;
      for (String word : paragraph.split(" ", -1)) {
        double needed = of(word, style);
        if (used > 0 && used + needed > width) {
          lines++;
          used = 0;
        }
        for (used += needed; used > width; used -= width) {
          lines++;
        }
        used += of(" ", style);
      }
    }
    return lines;
  }
}
