package org.ratebook.render.docx;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratebook.document.NumberingStyle;

/**
 * Labels that Word can produce by counting.
 *
 * @param format Word's name for the numerals, or "bullet"
 * @param pattern the label, with %1 for its numeral
 */
record LabelSequence(String format, String pattern, int start) {
  private static final Pattern LABEL =
      Pattern.compile("([(\\[]?|[0-9.]+\\.)([0-9]{1,4}|[A-Za-z]+)([.)\\]]?)");
  private static final Set<String> BULLETS = Set.of("•", "◦", "▪", "–", "—", "-");
  private static final int LETTERS = 26;

  /** Letters come last, so that a lone "(i)" is a roman one. */
  private static final List<String> FORMATS =
      List.of("decimal", "lowerRoman", "upperRoman", "lowerLetter", "upperLetter");

  static Optional<LabelSequence> of(List<String> labels) {
    if (labels.isEmpty()) {
      return Optional.empty();
    }
    String first = labels.get(0);
    if (BULLETS.contains(first) && labels.stream().allMatch(first::equals)) {
      return Optional.of(new LabelSequence("bullet", first, 1));
    }
    Matcher parts = LABEL.matcher(first);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String pattern = parts.group(1) + "%1" + parts.group(3);
    return FORMATS.stream()
        .map(format -> new LabelSequence(format, pattern, valueOf(parts.group(2), format)))
        .filter(sequence -> sequence.yields(labels))
        .min(Comparator.comparingInt(LabelSequence::start));
  }

  private static int valueOf(String numeral, String format) {
    if (Character.isDigit(numeral.charAt(0))) {
      return Integer.parseInt(numeral);
    }
    return IntStream.rangeClosed(1, LETTERS)
        .filter(value -> numeral(value, format).equals(numeral))
        .findFirst()
        .orElse(0);
  }

  private boolean yields(List<String> labels) {
    return start > 0
        && IntStream.range(0, labels.size())
            .allMatch(i -> labels.get(i).equals(pattern.replace("%1", numeral(start + i, format))));
  }

  private static String numeral(int value, String format) {
    return NumberingStyle.namedInWord(format).orElseThrow().of(value);
  }
}
