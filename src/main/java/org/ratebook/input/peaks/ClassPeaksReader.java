package org.ratebook.input.peaks;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Dates;
import org.ratebook.calc.model.DataTable;
import org.ratebook.input.Sources;
import org.ratebook.input.hours.HourlyTable;
import org.ratebook.input.table.LargeTable;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.rules.hours.Hour;
import org.ratebook.rules.peaks.MonthlyPeak;

/** Reads what a worksheet in filing.yaml says under "class_loads". */
public final class ClassPeaksReader {
  public static final String KEY = "class_loads";

  private final ClassLoads loads;
  private final Set<Month> chosen;
  private final Place file;

  private ClassPeaksReader(ClassLoads loads, Set<Month> chosen, Place file) {
    this.loads = loads;
    this.chosen = chosen;
    this.file = file;
  }

  /** The worksheet's data: the system's peaks by month, and the classes' by month and class. */
  public static List<DataTable> read(Node node, Sources sources) {
    Mapping settings = node.mapping().only("hours", "time_zone", "peak_months");
    Problems problems = new Problems();
    Optional<Set<Month>> chosen = problems.attempt(() -> months(settings.get("peak_months")));
    Node hours = settings.get("hours");
    String name = hours.fileIn("data");
    Optional<ClassLoads> loads =
        problems.attempt(
            () ->
                ClassLoads.read(
                    LargeTable.open(name, hours.place(), sources),
                    HourlyTable.zone(settings.get("time_zone"))));
    problems.throwIfErrors();
    ClassPeaksReader reader =
        new ClassPeaksReader(loads.orElseThrow(), chosen.orElseThrow(), Place.of(name));
    List<MonthlyPeak> peaks = MonthlyPeak.of(reader.loads.hours().rows());
    return List.of(
        reader.byMonth(peaks).resultOf(name), reader.byMonthAndClass(peaks).resultOf(name));
  }

  private static Set<Month> months(Node list) {
    Set<Month> months = EnumSet.noneOf(Month.class);
    for (Node item : list.items()) {
      if (!Dates.MONTH_NAMES.contains(item.text())) {
        throw new ProblemException(
            item.place(),
            "\"" + item.text() + "\" is not the name of a month",
            "Write each in full, as in [June, July, August, September].");
      }
      if (!months.add(Month.of(Dates.MONTH_NAMES.indexOf(item.text()) + 1))) {
        throw new ProblemException(
            item.place(), item.text() + " is listed twice", "List each month once.");
      }
    }
    if (months.isEmpty()) {
      throw new ProblemException(
          list.place(), "no month is listed", "List them, as in [June, July, August, September].");
    }
    return months;
  }

  private DataTable byMonth(List<MonthlyPeak> peaks) {
    List<List<DataTable.Cell>> rows = new ArrayList<>();
    for (MonthlyPeak peak : peaks) {
      Hour hour = peak.coincident().hour();
      LocalDate day = hour.beginning().toLocalDate();
      long ending = new Hour(day.atStartOfDay(hour.beginning().getZone())).hoursUntil(hour) + 1;
      rows.add(
          cells(
              loads.hours().placeOf(hour),
              Dates.nameOf(peak.month()),
              day.toString(),
              Long.toString(ending),
              peak.coincident().system().toPlainString(),
              chosen.contains(peak.month()) ? "1" : "0"));
    }
    return new DataTable(
        file, cells(file, "month", "peak_date", "peak_hour", "system_kw", "peak_month"), rows);
  }

  private DataTable byMonthAndClass(List<MonthlyPeak> peaks) {
    List<List<DataTable.Cell>> rows = new ArrayList<>();
    for (MonthlyPeak peak : peaks) {
      Place row = loads.hours().placeOf(peak.coincident().hour());
      for (int each = 0; each < loads.classes().size(); each++) {
        DataTable.Cell heading = loads.classes().get(each);
        rows.add(
            List.of(
                new DataTable.Cell(Dates.nameOf(peak.month()), row),
                heading,
                new DataTable.Cell(peak.coincident().classes().get(each).toPlainString(), row),
                new DataTable.Cell(peak.highest().get(each).toPlainString(), heading.place())));
      }
    }
    return new DataTable(file, cells(file, "month", "class", "coincident_kw", "highest_kw"), rows);
  }

  private static List<DataTable.Cell> cells(Place place, String... texts) {
    return Stream.of(texts).map(text -> new DataTable.Cell(text, place)).toList();
  }
}
