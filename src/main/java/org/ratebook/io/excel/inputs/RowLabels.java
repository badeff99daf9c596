package org.ratebook.io.excel.inputs;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.Dates;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.SavedCell;

/** Reads what a sheet calls its rows and columns, as a person scanning the page would. */
public final class RowLabels {
  private static final int FARTHEST_HEADING = 60;
  private static final Pattern NOTE = Pattern.compile("(?i)\\(\\s*(?:see )?notes? [^)]*\\)");

  /** Text that points elsewhere, or tags a column, and so names nothing. */
  private static final Pattern POINTER =
      Pattern.compile(
          "(?is)[(\\[].*[)\\]]|(p|pg|page)\\.? ?\\d.*|(FF1|FERC Form|Form (No\\. )?1)(.{0,6}\\d|"
              + " page).*|\\d{3}[.,].*|(company )?records");

  private static final Pattern MONTH =
      Pattern.compile(
          "(?i)(?:^|[\\s(-])(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\b");
  private static final int LONGEST_MONTH_LABEL = 32;

  /** As in "Workpaper 1 - Gross Plant". The sheet is named wherever a label is printed. */
  private static final Pattern SHEET_NUMBER =
      Pattern.compile("(?i)^(work ?(paper|sheet)|attachment|schedule) \\w{1,3} ?[\\p{Pd}:] ");

  private RowLabels() {}

  /** The words that name a cell's row: the first on its left, or a "SIT =" just before it. */
  public static Optional<SavedCell> label(SavedCell cell) {
    List<SavedCell> before =
        cell.sheet()
            .row(cell.row())
            .filter(other -> other.column() < cell.column() && names(other))
            .toList();
    Optional<SavedCell> nearest = before.stream().reduce((first, second) -> second);
    return nearest
        .filter(tag -> tag.text().endsWith("="))
        .or(() -> before.stream().filter(words -> words.text().length() > 2).findFirst())
        .or(() -> nearest);
  }

  public static String labelText(SavedCell cell) {
    return label(cell).map(RowLabels::plain).or(() -> month(cell).map(Dates::nameOf)).orElse("");
  }

  private static boolean names(SavedCell cell) {
    return cell.isText()
        && cell.text().chars().anyMatch(Character::isLetter)
        && !cell.text().matches("\\d+[a-z]\\.?")
        && !InputFinder.standsForNoAmount(cell)
        && !POINTER.matcher(cell.text()).matches();
  }

  /** A cell's words on one line, without its references to notes. */
  public static String plain(SavedCell words) {
    return NOTE.matcher(words.text())
        .replaceAll("")
        .replaceAll("\\s+", " ")
        .replaceFirst("\\s*[:=]$", "")
        .strip();
  }

  /** The cells above one, nearest first, that stand in rows of words alone. */
  public static Stream<SavedCell> wordsAbove(SavedCell cell) {
    return IntStream.rangeClosed(1, Math.min(cell.row(), FARTHEST_HEADING))
        .mapToObj(up -> cell.step(Direction.DOWN, -up))
        .filter(above -> above.isWords() && !hasAmounts(above));
  }

  /** The heading of a cell's column, which may be written over several rows. */
  public static String heading(SavedCell cell) {
    Deque<String> lines = new ArrayDeque<>();
    for (SavedCell line = wordsAbove(cell).filter(RowLabels::names).findFirst().orElse(null);
        line != null && names(line) && !line.isFormula() && !hasAmounts(line) && lines.size() < 3;
        line = line.row() == 0 ? null : line.step(Direction.DOWN, -1)) {
      lines.addFirst(plain(line));
    }
    return String.join(" ", lines);
  }

  /** The title of the part of the sheet that a cell is in, such as "Depreciation expense". */
  public static String section(SavedCell cell) {
    int column = label(cell).map(SavedCell::column).orElse(cell.column());
    return IntStream.rangeClosed(1, Math.min(cell.row(), FARTHEST_HEADING))
        .mapToObj(up -> cell.sheet().row(cell.row() - up).filter(RowLabels::names).toList())
        .filter(words -> words.size() == 1 || (!words.isEmpty() && isPhrase(words.get(0))))
        .map(words -> words.get(0))
        .filter(title -> title.column() <= column && !title.isFormula() && !hasAmounts(title))
        .filter(title -> !title.text().matches("(?is).*\\b(19|20)\\d\\d\\b.*|form 1 .*"))
        .findFirst()
        .map(title -> SHEET_NUMBER.matcher(plain(title)).replaceFirst(""))
        .orElse("");
  }

  /** A title may share its row with the headings of columns, which are a word or two. */
  private static boolean isPhrase(SavedCell words) {
    return plain(words).split(" ").length > 2 || plain(words).matches("(?i)acc(oun)?t.*\\d.*");
  }

  /** Whether a cell's row has numbers other than its line number and years. */
  static boolean hasAmounts(SavedCell cell) {
    return cell.sheet()
        .row(cell.row())
        .anyMatch(
            other -> other.isAmount() && !other.isYear() && !LineNumbering.isNumbering(other));
  }

  /** The month that a cell's row is for, by a name or a date on its left. */
  public static Optional<Month> month(SavedCell cell) {
    List<SavedCell> before =
        cell.sheet()
            .row(cell.row())
            .filter(other -> other.column() < cell.column())
            .filter(other -> other.isDate() || names(other))
            .limit(2)
            .toList();
    // A date after a name, as in a list of bonds, is not the row's month.
    return before.stream()
        .flatMap(
            other ->
                (other.isDate() && other.column() != before.get(0).column()
                        ? Optional.<Month>empty()
                        : monthIn(other))
                    .stream())
        .findFirst();
  }

  static Optional<Month> monthIn(SavedCell cell) {
    if (cell.isDate()) {
      return Optional.of(BigDecimal.valueOf(cell.number()))
          .filter(Dates::isDate)
          .map(day -> Dates.of(day).getMonth());
    }
    Matcher name = MONTH.matcher(cell.text());
    return cell.text().length() <= LONGEST_MONTH_LABEL && name.find()
        ? Stream.of(Month.values())
            .filter(month -> month.name().regionMatches(true, 0, name.group(1), 0, 3))
            .findFirst()
        : Optional.empty();
  }
}
