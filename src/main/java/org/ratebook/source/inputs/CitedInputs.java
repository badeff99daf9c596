package org.ratebook.source.inputs;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.inputs.BalanceDate;
import org.ratebook.io.excel.inputs.LineNumbering;
import org.ratebook.io.excel.inputs.RowLabels;
import org.ratebook.source.form1.ConceptMap;
import org.ratebook.source.form1.PrintedCitation;

/** Finds which input each of a sheet's printed citations of Form 1 is meant for. */
final class CitedInputs {
  private static final Pattern NEGATIVE =
      Pattern.compile(
          "(?i)\\b(enter|input|entered|shown?)\\b[^)]{0,20}\\bnegative|\\(negative( number)?\\)");
  private static final Pattern POSITIVE = Pattern.compile("(?i)\\bpositive\\b");

  private static final Pattern QUALIFIER =
      Pattern.compile("(?i)\\b(related|only|portion|excl\\w*|except|net of|average|avg)\\b");

  /** As in "206.58.b for beginning of year, 207.58.g for end of year, records for other months". */
  private static final Pattern FOR_END_OF_YEAR =
      Pattern.compile("(?i)(?:^|year[,;] )((?:(?!year).)+?) for (?:the )?end of (?:the )?year\\b");

  /** A column's citation stands above a table of thirteen months and its headings. */
  private static final int FARTHEST_ABOVE = 17;

  private final ConceptMap map;

  CitedInputs(ConceptMap map) {
    this.map = map;
  }

  /** The citation printed for a cell, as it bears on that cell's date. */
  Optional<PrintedCitation> of(SavedCell cell) {
    BalanceDate date = BalanceDate.of(cell);
    List<PrintedCitation> inRow =
        cell.sheet()
            .row(cell.row())
            .filter(words -> words.isText() && isFor(words, cell, date))
            .flatMap(words -> PrintedCitation.find(words.text(), map).stream())
            .toList();
    if (inRow.stream().map(PrintedCitation::cells).distinct().count() > 1) {
      return Optional.of(refused(inRow.get(0), "its row cites Form 1 in two ways"));
    }
    return inRow.stream()
        .findFirst()
        .or(() -> inColumn(cell, date))
        .flatMap(printed -> onItsDate(printed, date));
  }

  /** A citation is for the first amount after it or, at the end of a row, for the one before. */
  private static boolean isFor(SavedCell words, SavedCell cell, BalanceDate date) {
    List<SavedCell> amounts =
        cell.sheet()
            .row(cell.row())
            .filter(
                other ->
                    other.isAmount()
                        && !LineNumbering.isNumbering(other)
                        && (other.equals(cell) || !other.isYear()))
            .toList();
    List<SavedCell> after =
        amounts.stream().filter(other -> other.column() > words.column()).toList();
    SavedCell first =
        after.isEmpty() ? amounts.stream().reduce((one, next) -> next).orElse(cell) : after.get(0);
    // One citation serves both ends of the year where they stand in columns side by side.
    return first.column() == cell.column()
        || (date != BalanceDate.UNSTATED
            && date != BalanceDate.BETWEEN
            && BalanceDate.of(first) != date);
  }

  private Optional<PrintedCitation> inColumn(SavedCell cell, BalanceDate date) {
    if (date != BalanceDate.OPENING && date != BalanceDate.CLOSING) {
      return Optional.empty();
    }
    return RowLabels.wordsAbove(cell)
        .takeWhile(words -> cell.row() - words.row() <= FARTHEST_ABOVE)
        .limit(4)
        .flatMap(words -> PrintedCitation.find(forEndOfYear(words.text()), map).stream())
        .findFirst();
  }

  private static String forEndOfYear(String heading) {
    Matcher part = FOR_END_OF_YEAR.matcher(heading.replaceAll("\\s+", " "));
    return part.find() ? part.group(1) : heading;
  }

  /** A word before a cell, such as "related", by which its row may mean less than it cites. */
  static Optional<String> qualifier(SavedCell cell) {
    return cell.sheet()
        .row(cell.row())
        .filter(words -> words.column() < cell.column())
        .flatMap(words -> QUALIFIER.matcher(words.text()).results())
        .map(MatchResult::group)
        .findFirst();
  }

  private Optional<PrintedCitation> onItsDate(PrintedCitation printed, BalanceDate date) {
    Form1Citation cited = printed.cells().orElse(null);
    if (cited == null) {
      return Optional.of(printed);
    }
    if (date == BalanceDate.BETWEEN && map.isYearEndBalance(cited)) {
      return Optional.empty();
    }
    if (date != BalanceDate.OPENING || !map.isYearEndBalance(cited)) {
      return Optional.of(printed);
    }
    return Optional.of(
        map.yearEarlier(cited)
            .map(earlier -> new PrintedCitation(printed.text(), Optional.of(earlier), ""))
            .orElseGet(
                () -> refused(printed, "this year's report does not give the opening balance")));
  }

  private static PrintedCitation refused(PrintedCitation printed, String why) {
    return new PrintedCitation(printed.text(), Optional.empty(), why);
  }

  static boolean asksForNegative(SavedCell cell) {
    return says(cell, NEGATIVE);
  }

  static boolean asksForPositive(SavedCell cell) {
    return says(cell, POSITIVE);
  }

  private static boolean says(SavedCell cell, Pattern instruction) {
    return Stream.concat(
            cell.sheet().row(cell.row()).map(SavedCell::text), Stream.of(RowLabels.heading(cell)))
        .anyMatch(text -> instruction.matcher(text).find());
  }
}
