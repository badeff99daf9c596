package org.ratebook.audit;

import static org.ratebook.audit.FormulaArithmetic.standIn;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SheetRange;

/**
 * A printed reference, such as "Line 28 * Line 23" or "Sum of lines 2 through 5".
 *
 * @param formula the same, with line 28 written as the cell A28
 */
record PrintedReference(String words, ExcelFormula formula) {
  private static final String LINE = "\\b(?:lines?|lns?|l)\\.? ?(?:no\\.? ?)?";
  private static final Pattern CITES = Pattern.compile("(?i)" + LINE + "\\d");
  private static final Pattern SPAN =
      Pattern.compile(
          "(?:(?:sum|total) (?:of )?)?%s(\\d++) ?(?:through|thru|to|\\.\\.|:) ?(?:%s)?(\\d++)"
              .formatted(LINE, LINE));
  private static final Pattern DASHED_SPAN =
      Pattern.compile(
          "(?:(?:sum|total) (?:of )?\\(?%s|\\blines )(\\d++) ?- ?(\\d++)".formatted(LINE));

  /** In "lines 32 - 33 + 41" the dash is a minus sign. */
  private static final Pattern SIGNED_LIST =
      Pattern.compile("(?<!sum |total |of )\\blines (\\d++(?: [-+] \\d++){2,}+)");

  private static final Pattern LIST =
      Pattern.compile(
          "(?:(?:sum|total) (?:of )?)?\\b(?:lines|lns) (\\d++(?: ?(?:, and|[+,&]|and) ?\\d++)++)");
  private static final Pattern IN_BRACKETS = Pattern.compile("[^(]*+\\((.*)\\)");
  private static final int LONGEST = 300;

  static Optional<PrintedReference> in(String text, Function<String, ExcelFormula> parser) {
    if (text.length() > LONGEST || !CITES.matcher(text).find()) {
      return Optional.empty();
    }
    String words = text.replaceAll("(?i),? rounded.*| ?\\(note \\w+\\)", "").strip();
    Matcher afterLabel = IN_BRACKETS.matcher(words);
    return read(words, parser)
        .or(() -> afterLabel.matches() ? read(afterLabel.group(1), parser) : Optional.empty());
  }

  private static Optional<PrintedReference> read(
      String words, Function<String, ExcelFormula> parser) {
    String plain =
        words
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\s+", " ")
            .replaceAll("[−–]| minus | less ", "-")
            .replaceAll("×| x | times | multiplied by ", "*")
            .replaceAll("÷| divided by ", "/")
            .replace(" plus ", "+")
            .replace('[', '(')
            .replace(']', ')')
            .replaceAll("(?<=\\d),(?=\\d{3}\\b)|^=|\\$", "");
    plain = SPAN.matcher(plain).replaceAll("SUM(A$1:A$2)");
    plain =
        SIGNED_LIST
            .matcher(plain)
            .replaceAll(list -> "(" + list.group(1).replaceAll("\\d+", "A$0") + ")");
    plain = DASHED_SPAN.matcher(plain).replaceAll("SUM(A$1:A$2)");
    plain =
        LIST.matcher(plain).replaceAll(list -> "(A" + list.group(1).replaceAll("\\D+", "+A") + ")");
    ExcelFormula formula = parser.apply(plain.replaceAll(LINE + "(\\d++)", "A$1").replace(" ", ""));
    boolean isArithmetic =
        !formula.references().isEmpty()
            && !Double.isNaN(FormulaArithmetic.of(formula, area -> standIn(area.toString())));
    return isArithmetic ? Optional.of(new PrintedReference(words, formula)) : Optional.empty();
  }

  /** Whether the area, which stands for one line or a span of them, covers a line. */
  static boolean covers(SheetRange lines, String line) {
    int number = Integer.parseInt(line.replaceAll("\\D", "")) - 1;
    return lines.isCell()
        ? line.equals(Integer.toString(lines.top() + 1))
        : number >= lines.top() && number <= lines.bottom();
  }
}
