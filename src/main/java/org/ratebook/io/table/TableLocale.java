package org.ratebook.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.io.table.LocaleEvidence.Sign;
import org.ratebook.problem.Problems;

/**
 * Detects whether a table uses decimal commas or puts days before months, and rewrites such cells
 * in the United States form.
 */
final class TableLocale {
  private static final Pattern POINT = number(',', '.');
  private static final Pattern COMMA = number('.', ',');
  private static final Pattern DATE =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|(?<=/)\\d\\d)([T ,].*)?");
  private static final int MONTHS = 12;

  private final TableHeadings headings;
  private final Separator separator;
  private final LocaleEvidence decimals =
      new LocaleEvidence(
          "whether a point or a comma is the decimal sign",
          "Write the column's numbers one way, with no sign between thousands and, if they have"
              + " three decimals, a fourth. Or save the table as a workbook (.xlsx).");
  private final LocaleEvidence dates =
      new LocaleEvidence(
          "whether the day or the month comes first",
          "Write the dates like 2019-03-01 or March 1, 2019, or save the table as a workbook"
              + " (.xlsx).");
  private final BitSet dated = new BitSet();
  private BitSet decimalComma = new BitSet();
  private BitSet dayFirst = new BitSet();

  /** Where commas part the cells, as in a workbook's text, the decimal sign is a point. */
  TableLocale(TableHeadings headings, Separator separator) {
    this.headings = headings;
    this.separator = separator;
  }

  private static Pattern number(char thousands, char decimal) {
    return Pattern.compile(
        "[-+−($ ]*+(?:[1-9]\\d{0,2}(?:[%s ]\\d{3}){1,12}|\\d*+)(?:[%s]\\d++)?(?:[eE][-+]?\\d++)?[-%%) ]*+"
            .formatted(thousands, decimal));
  }

  /** Whether text is a number with either decimal sign. */
  static boolean isNumber(String text) {
    return text.chars().anyMatch(Character::isDigit)
        && (POINT.matcher(text).matches() || COMMA.matcher(text).matches());
  }

  void observe(int column, Cell cell) {
    String text = cell.text();
    if (text.isEmpty() || Character.isLetter(text.charAt(0)) || headings.isNote(column)) {
      return;
    }
    Matcher date = DATE.matcher(text);
    if (date.matches()) {
      dated.set(column);
      order(date).ifPresent(sign -> dates.add(column, sign, cell));
    } else if (separator != Separator.COMMA) {
      decimalSign(text).ifPresent(sign -> decimals.add(column, sign, cell));
    }
  }

  private static Optional<Sign> decimalSign(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return Optional.empty();
    }
    boolean point = POINT.matcher(text).matches();
    if (COMMA.matcher(text).matches()) {
      return Optional.of(point ? Sign.EITHER : Sign.FOREIGN);
    }
    return point ? Optional.of(Sign.AMERICAN) : Optional.empty();
  }

  /** Excel writes 3/1/2019 in the United States, and 01/03/2019 where the day comes first. */
  private Optional<Sign> order(Matcher date) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    if (first == second || Math.min(first, second) > MONTHS || Math.min(first, second) == 0) {
      return Optional.empty();
    }
    if (Math.max(first, second) > MONTHS) {
      return Optional.of(first > MONTHS ? Sign.FOREIGN : Sign.AMERICAN);
    }
    boolean unpadded = date.group(1).length() == 1 || date.group(3).length() == 1;
    boolean padded = date.group(1).startsWith("0") || date.group(3).startsWith("0");
    return Optional.of(
        unpadded && !padded && date.group(2).equals("/") && separator != Separator.SEMICOLON
            ? Sign.LIKELY_AMERICAN
            : Sign.EITHER);
  }

  /** Whether the cells seen so far give a reason to look at a column's others. */
  boolean needsEveryCell(int column) {
    return separator != Separator.COMMA || dated.get(column);
  }

  /** Draws the conclusions, once every cell has been observed. */
  void decide() {
    Problems problems = new Problems();
    decimalComma = decimals.foreignColumns(problems);
    dayFirst = dates.foreignColumns(problems);
    problems.throwIfErrors();
  }

  boolean respells(int column) {
    return decimalComma.get(column) || dated.get(column);
  }

  String respelled(int column, String text) {
    if (!respells(column)) {
      return text;
    }
    Matcher date = DATE.matcher(text);
    if (date.matches()) {
      return date.replaceFirst(dayFirst.get(column) ? "$3/$1/$4$5" : "$1/$3/$4$5");
    }
    return decimalComma.get(column) && COMMA.matcher(text).matches()
        ? text.replace(".", "").replace(',', '.')
        : text;
  }

  List<Cell> respelled(List<Cell> row) {
    return IntStream.range(0, row.size())
        .mapToObj(at -> new Cell(respelled(at, row.get(at).text()), row.get(at).place()))
        .toList();
  }
}
