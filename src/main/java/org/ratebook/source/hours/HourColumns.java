package org.ratebook.source.hours;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** The columns that give each row's hour: hour_beginning, or date and hour_ending. */
final class HourColumns {
  private static final String BEGINNING = "hour_beginning";
  private static final String DATE = "date";
  private static final String ENDING = "hour_ending";
  static final List<String> NAMES = List.of(BEGINNING, DATE, ENDING);

  private final TimeStamps stamps;
  private final int beginning;
  private final int date;
  private final int ending;

  /** A table has each hour once for every meter, and reading a time stamp is slow. */
  private final Map<String, Hour> known = new HashMap<>();

  /** The headings are as names, such as hour_beginning. */
  HourColumns(List<String> headings, Place place, ZoneId zone) {
    this.stamps = new TimeStamps(zone);
    this.beginning = headings.indexOf(BEGINNING);
    this.date = headings.indexOf(DATE);
    this.ending = headings.indexOf(ENDING);
    if (beginning < 0 ? date < 0 || ending < 0 : ending >= 0) {
      throw new ProblemException(
          place,
          beginning < 0 ? "no column gives the hour" : "two columns give the hour",
          "Head one column hour_beginning, or else one date and another hour_ending.");
    }
  }

  Hour hour(List<DataTable.Cell> row) {
    if (beginning >= 0) {
      DataTable.Cell stamp = row.get(beginning);
      return known.computeIfAbsent(stamp.text(), text -> stamps.beginning(text, stamp.place()));
    }
    DataTable.Cell day = row.get(date);
    DataTable.Cell number = row.get(ending);
    return known.computeIfAbsent(
        day.text() + "\n" + number.text(),
        unread ->
            stamps.ending(
                ValueParser.date(day.text(), day.place()), number.text(), number.place()));
  }

  /** Where a row says its hour. */
  Place place(List<DataTable.Cell> row) {
    return row.get(beginning >= 0 ? beginning : ending).place();
  }
}
