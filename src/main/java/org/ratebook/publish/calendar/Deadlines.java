package org.ratebook.publish.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.FigureName;
import org.ratebook.filing.Filing;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.WholeFile;
import org.ratebook.render.ics.IcsWriter;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.source.calendar.Event;
import org.ratebook.source.calendar.Protocols;

/**
 * Events in order of date, ready to list or to put in a calendar.
 *
 * @param company whose they are; empty for the standard ones
 */
public record Deadlines(String company, List<Deadline> events) {
  /** The name of the iCalendar file in a build. */
  public static final String FILE = "calendar.ics";

  /**
   * One event.
   *
   * @param identity tells it from the company's other events, of any year
   * @param authority where its date comes from; may be empty
   */
  public record Deadline(
      String name, LocalDate date, String description, String authority, String identity) {
    static Deadline of(Event event, int year) {
      String name = event.rule().name();
      return new Deadline(
          name, event.date(), event.rule().description(), event.authority(), year + " " + name);
    }

    private Deadline movedTo(LocalDate day) {
      return day.equals(date) ? this : new Deadline(name, day, description, "", identity);
    }
  }

  public Deadlines {
    events = events.stream().distinct().sorted(Comparator.comparing(Deadline::date)).toList();
  }

  /** The events of a filing that has a calendar, on the days that its letters quote. */
  public static Optional<Deadlines> of(Filing filing) {
    List<Deadline> events = new ArrayList<>();
    Optional<Protocols> calendar = filing.inputs().calendar();
    if (calendar.isPresent()) {
      int year = calendar.get().year().orElseThrow();
      for (Event event : calendar.get().events(year)) {
        Deadline deadline = Deadline.of(event, year);
        FigureName quoted = FigureName.of(DateWorksheets.CALENDAR, deadline.name());
        filing.date(quoted).map(deadline::movedTo).ifPresent(events::add);
      }
    }
    String company = filing.settings().company().name();
    return events.isEmpty() ? Optional.empty() : Optional.of(new Deadlines(company, events));
  }

  public String csv() {
    return Csv.write(
        List.of("event", "date", "description"),
        events.stream()
            .map(event -> List.of(event.name(), event.date().toString(), event.description())));
  }

  /** As iCalendar text, stamped with the start of the first event's year. */
  public String ics() {
    String whose = company.isEmpty() ? "" : company + ": ";
    List<IcsWriter.Entry> entries = new ArrayList<>();
    for (Deadline event : events) {
      entries.add(
          new IcsWriter.Entry(
              whose + event.identity(),
              event.date(),
              whose + event.description(),
              event.authority()));
    }
    return IcsWriter.write(entries, events.get(0).date().withDayOfYear(1));
  }

  /** Writes the iCalendar file, whole or not at all. */
  public void saveAs(Path file) {
    WholeFile.write(file, ics().getBytes(UTF_8));
  }
}
