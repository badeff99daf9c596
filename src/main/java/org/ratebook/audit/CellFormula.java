package org.ratebook.audit;

import org.ratebook.io.excel.SavedCell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;

/**
 * The text of an Excel formula, and the cells that it names. It is scanned rather than parsed, so
 * that a function which POI does not know hides nothing.
 */
final class CellFormula {
  private static final int LAST_ROW = 1_048_575;
  private static final String SHEET = "(?:(?<sheet>'(?:[^']++|'')++'|[\\p{L}\\w.\\[\\]]++)!)?";
  private static final String CELL = "\\$?[A-Z]{1,3}\\$?[1-9]\\d{0,6}";
  private static final String COLUMNS = "\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}";
  static final Pattern REFERENCE =
      Pattern.compile(
          "\"[^\"]*+\"|(?<![\\p{L}\\w.$])%s(?<cells>%s(?::%s)?|%s)(?![\\w(.])"
              .formatted(SHEET, CELL, CELL, COLUMNS));
  private static final Pattern CORNER = Pattern.compile("(\\$?)([A-Z]++)(?:(\\$?)(\\d++))?");

  private static final Pattern GUARD = Pattern.compile(",(?:[5-9]|[12]\\d)\\)");

  static final CellFormula NONE = new CellFormula("", "");

  private final String text;
  private final String sheet;
  private final List<Area> areas = new ArrayList<>();

  CellFormula(String text, String sheet) {
    this.text = text.replaceFirst("^[\\s+]+", "");
    this.sheet = sheet;
    Matcher found = REFERENCE.matcher(this.text);
    while (found.find()) {
      if (found.group("cells") != null) {
        areas.add(area(found));
      }
    }
  }

  /** The area that a match of {@link #REFERENCE} names. */
  Area area(Matcher found) {
    String named = found.group("sheet");
    List<MatchResult> corners = CORNER.matcher(found.group("cells")).results().toList();
    MatchResult first = corners.get(0);
    MatchResult last = corners.get(corners.size() - 1);
    return new Area(
        named == null ? sheet : named.replaceAll("^'|'$", "").replace("''", "'"),
        first.group(4) == null ? 0 : Math.min(row(first), row(last)),
        Math.min(column(first), column(last)),
        first.group(4) == null ? LAST_ROW : Math.max(row(first), row(last)),
        Math.max(column(first), column(last)));
  }

  private static int row(MatchResult corner) {
    return Integer.parseInt(corner.group(4)) - 1;
  }

  private static int column(MatchResult corner) {
    return CellReference.convertColStringToIndex(corner.group(2));
  }

  String text() {
    return text;
  }

  List<Area> areas() {
    return areas;
  }

  boolean uses(SavedCell cell) {
    return areas.stream().anyMatch(area -> area.holds(cell));
  }

  /** The formula in capitals, without its quoted text. */
  String code() {
    return text.replaceAll("\"[^\"]*+\"", "\"\"").toUpperCase(Locale.ROOT);
  }

  /** What Excel would make of this formula if it were copied so many rows and columns away. */
  CellFormula copied(int rows, int columns) {
    return new CellFormula(withCorners(corner -> moved(corner, rows, columns)), sheet);
  }

  private static String moved(MatchResult corner, int rows, int columns) {
    int column = column(corner) + (corner.group(1).isEmpty() ? columns : 0);
    String letters = corner.group(1) + CellReference.convertNumToColString(Math.max(0, column));
    return corner.group(4) == null
        ? letters
        : letters
            + corner.group(3)
            + Math.max(1, row(corner) + 1 + (corner.group(3).isEmpty() ? rows : 0));
  }

  /** The same for all copies of one formula, given where each stands. */
  String shape(int row, int column) {
    return plain(
        withCorners(
            corner ->
                (corner.group(1).isEmpty() ? "C" + (column(corner) - column) : corner.group(2))
                    + (corner.group(4) == null || !corner.group(3).isEmpty()
                        ? "@" + corner.group(4)
                        : "R" + (row(corner) - row))));
  }

  /** The functions, operators and numbers, without the cells. */
  String skeleton() {
    return plain(withCorners(corner -> "#"));
  }

  /** Whether two formulas differ only in spaces, capitals and dollar signs. */
  boolean means(CellFormula other) {
    return plain(text).equals(plain(other.text));
  }

  /** Whether two formulas differ only in that one rounds off the noise of binary arithmetic. */
  boolean differsOnlyInGuards(CellFormula other) {
    return (GUARD.matcher(text).find() || GUARD.matcher(other.text).find())
        && unguarded().equals(other.unguarded());
  }

  /** A guarded a>b is written ROUND(a-b,10)>0, so comparisons are read as differences. */
  private String unguarded() {
    return GUARD
        .matcher(plain(text))
        .replaceAll("")
        .replaceAll("ROUND|[()]", "")
        .replaceAll("[<>=]+", "-")
        .replaceAll("-0(?![.\\d])", "");
  }

  private static String plain(String formula) {
    return formula.replace(" ", "").replace("$", "").toUpperCase(Locale.ROOT);
  }

  private String withCorners(Function<MatchResult, String> rewrite) {
    StringBuilder rewritten = new StringBuilder();
    Matcher found = REFERENCE.matcher(text);
    int copied = 0;
    while (found.find()) {
      if (found.group("cells") != null) {
        rewritten
            .append(text, copied, found.start("cells"))
            .append(
                CORNER
                    .matcher(found.group("cells"))
                    .replaceAll(corner -> Matcher.quoteReplacement(rewrite.apply(corner))));
        copied = found.end();
      }
    }
    return rewritten.append(text, copied, text.length()).toString();
  }

  @Override
  public String toString() {
    return "=" + text;
  }
}
