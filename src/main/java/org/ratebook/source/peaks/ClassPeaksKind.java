package org.ratebook.source.peaks;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.Dates;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.LargeTable;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.hours.Hour;
import org.ratebook.source.hours.HourlyTable;
import org.ratebook.source.model.WorksheetDefinition;
import org.ratebook.source.model.WorksheetKind;

/** Inputs that are the monthly peaks of a year of hourly class loads. */
public final class ClassPeaksKind {
  public static final WorksheetKind<Keys> KIND =
      WorksheetKind.of(
          Keys.class,
          context -> (worksheet, keys) -> addTo(worksheet, keys.classLoads(), context.sources()));

  /** Its key in filing.yaml. */
  public record Keys(
      @JsonPropertyDescription("Hourly loads by class, from which the peaks are taken.")
          Settings classLoads) {}

  record Settings(
      @JsonPropertyDescription("The table of hourly loads, in data/.") Node.Scalar hours,
      @JsonPropertyDescription("Such as America/Denver, or UTC-07:00 for standard time all year.")
          @Yaml.Examples({
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles"
          })
          Node.Scalar timeZone,
      @JsonPropertyDescription(
              "The months whose peaks count, such as [June, July, August, September].")
          Located<List<Node.Scalar>> peakMonths) {}

  private final ClassLoads loads;
  private final Set<Month> chosen;
  private final Place file;

  private ClassPeaksKind(ClassLoads loads, Set<Month> chosen, Place file) {
    this.loads = loads;
    this.chosen = chosen;
    this.file = file;
  }

  private static void addTo(WorksheetDefinition worksheet, Settings settings, Sources sources) {
    Problems problems = new Problems();
    Optional<Set<Month>> chosen = problems.attempt(() -> months(settings.peakMonths()));
    String name = settings.hours().fileIn("data");
    Optional<ClassLoads> loads =
        problems.attempt(
            () ->
                ClassLoads.read(
                    LargeTable.open(name, settings.hours().place(), sources),
                    HourlyTable.zone(settings.timeZone())));
    problems.throwIfErrors();
    worksheet.addDerivedTables(
        new ClassPeaksKind(loads.orElseThrow(), chosen.orElseThrow(), Place.of(name))::tables);
  }

  /** The system's peaks by month, and the classes' by month and class. */
  private List<DataTable> tables() {
    List<MonthlyPeak> peaks = MonthlyPeak.of(loads.hours().rows());
    return List.of(
        byMonth(peaks).resultOf(file.file()), byMonthAndClass(peaks).resultOf(file.file()));
  }

  private static Set<Month> months(Located<List<Node.Scalar>> list) {
    Set<Month> months = EnumSet.noneOf(Month.class);
    for (Node item : list.value()) {
      Optional<Month> month = Dates.monthInFull(item.text());
      if (month.isEmpty()) {
        throw new ProblemException(
            item.place(),
            "\"" + item.text() + "\" is not the name of a month",
            "Write each in full, as in [June, July, August, September].");
      }
      if (!months.add(month.get())) {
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
          DataTable.row(
              loads.hours().placeOf(hour),
              Dates.nameOf(peak.month()),
              day.toString(),
              Long.toString(ending),
              peak.coincident().system().toPlainString(),
              chosen.contains(peak.month()) ? "1" : "0"));
    }
    return new DataTable(
        file,
        DataTable.row(file, "month", "peak_date", "peak_hour", "system_kw", "peak_month"),
        rows);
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
    return new DataTable(
        file, DataTable.row(file, "month", "class", "coincident_kw", "highest_kw"), rows);
  }
}
