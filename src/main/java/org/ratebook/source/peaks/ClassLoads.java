package org.ratebook.source.peaks;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.RowSource;
import org.ratebook.io.table.TableColumns;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.hours.Hour;
import org.ratebook.source.hours.HourSeries;
import org.ratebook.source.hours.HourlyTable;

/**
 * Twelve whole months of hourly loads.
 *
 * @param classes the heading of each class's column
 */
record ClassLoads(List<DataTable.Cell> classes, HourSeries<HourlyLoad> hours) {
  private static final String SYSTEM = "system";
  private static final int MONTHS = 12;

  /** The demand in one hour, in kilowatts: that of the system, and of each class in order. */
  record HourlyLoad(Hour hour, BigDecimal system, List<BigDecimal> classes) {}

  static ClassLoads read(RowSource source, ZoneId zone) {
    HourlyTable table = new HourlyTable(source, zone, List.of());
    List<Integer> columns = classColumns(source);
    boolean hasSystem = source.columnNames().contains(SYSTEM);
    HourSeries<HourlyLoad> hours = new HourSeries<>("the table");
    Problems problems = new Problems();
    table.forEach(
        row -> {
          Hour hour = row.hour();
          List<BigDecimal> loads = new ArrayList<>();
          for (int column : columns) {
            DataTable.Cell cell = row.values().cells().get(column);
            problems.run(() -> loads.add(kilowatts(cell, source.headings().get(column))));
          }
          BigDecimal system =
              hasSystem
                  ? row.values().number(SYSTEM)
                  : loads.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
          hours.add(hour, new HourlyLoad(hour, system, loads), row.place());
        },
        problems);
    // A row that could not be read would be reported a second time, as missing.
    problems.throwIfErrors();
    hours.requireUnbroken(problems);
    problems.run(() -> requireYear(hours, source.file()));
    problems.throwIfErrors();
    return new ClassLoads(columns.stream().map(source.headings()::get).toList(), hours);
  }

  private static List<Integer> classColumns(RowSource source) {
    List<String> names = source.columnNames();
    List<Integer> columns =
        IntStream.range(0, names.size())
            .filter(column -> isClass(names.get(column)))
            .boxed()
            .toList();
    if (columns.isEmpty() || names.contains("class")) {
      throw new ProblemException(
          source.headings().get(0).place(),
          "this table does not have a column for each class",
          "Give each hour one row, and head a column of kilowatts with each class's name.");
    }
    return columns;
  }

  private static boolean isClass(String column) {
    return !HourlyTable.givesHour(column) && !column.equals(SYSTEM) && !TableColumns.isNote(column);
  }

  private static BigDecimal kilowatts(DataTable.Cell cell, DataTable.Cell heading) {
    if (cell.text().isEmpty()) {
      throw new ProblemException(
          cell.place(),
          "this hour has no load for " + heading.text(),
          "Fill it in. An empty cell is never zero.");
    }
    return ValueParser.number(cell.text(), cell.place());
  }

  /** An hour left off either end could be the peak, and leaves no gap to show for it. */
  private static void requireYear(HourSeries<HourlyLoad> hours, Place file) {
    String hint = "Give every hour of twelve months in a row, starting on the first of any month.";
    if (hours.rows().isEmpty()) {
      throw new ProblemException(file, "this table has no hours", hint);
    }
    ZoneId zone = hours.first().beginning().getZone();
    LocalDate start = hours.first().month().atDay(1);
    Hour first = new Hour(start.atStartOfDay(zone));
    Hour last = new Hour(start.plusMonths(MONTHS).atStartOfDay(zone)).plus(-1);
    if (!hours.first().equals(first) || !hours.last().equals(last)) {
      throw new ProblemException(
          hours.placeOf(hours.first().equals(first) ? hours.last() : hours.first()),
          "the table has the hours beginning %s to %s, but twelve whole months are %s to %s"
              .formatted(hours.first(), hours.last(), first, last),
          hint);
    }
  }
}
