package org.ratebook.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Measures a chart's labels, and wraps them. */
final class ChartLabels {
  private static final int MINUS_WIDTH = 564;

  private ChartLabels() {}

  static float width(String text) {
    return text.chars().map(ChartLabels::width).sum()
        * ChartDrawing.TYPE_SIZE
        / (float) TimesMetrics.EM;
  }

  private static int width(int character) {
    return character == '−' ? MINUS_WIDTH : TimesMetrics.REGULAR.width(character);
  }

  static float widest(Stream<String> texts) {
    return texts.map(ChartLabels::width).reduce(0f, Math::max);
  }

  static List<String> words(String text) {
    return List.of(text.strip().split("[\\s\\p{Cc}]+"));
  }

  /** The text in lines of at most this width. A word is divided only if no line can hold it. */
  static List<String> wrapped(String text, float width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : words(text)) {
      if (!line.isEmpty() && width(line + " " + word) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
      while (line.length() > 1 && width(line) > width) {
        int end = 1;
        while (width(line.substring(0, end + 1)) <= width) {
          end++;
        }
        lines.add(line.substring(0, end));
        line = line.substring(end);
      }
    }
    lines.add(line);
    return lines;
  }
}
