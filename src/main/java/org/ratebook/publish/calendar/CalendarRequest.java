package org.ratebook.publish.calendar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.config.CalendarSettings;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.SettingsReader;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.source.calendar.Event;
import org.ratebook.source.calendar.Protocols;
import org.ratebook.source.calendar.ProtocolsReader;
import org.ratebook.source.calendar.TimeParser;

/**
 * A request to list deadlines, as given to the calendar command. Of a filing, only the calendar is
 * read, since the dates are wanted long before the figures exist.
 *
 * @param year as typed. Without it, the filing's year is listed unless a clock is asked for.
 * @param clocks each as typed: NAME=WHEN
 */
public record CalendarRequest(Optional<String> year, List<String> clocks, Optional<Path> filing) {
  private static final Place YEAR = Place.of("YEAR");

  /** Warnings are added to the problems; errors are thrown, all together. */
  public Deadlines deadlines(Problems problems) {
    if (filing.isEmpty()) {
      return deadlines("", ProtocolsReader.standard());
    }
    OpenedFolder opened = OpenedFolder.of(FilingFolder.at(filing.get()));
    FolderSources sources = opened.sources();
    return opened.locating(
        problems,
        found -> {
          Mapping root =
              SettingsReader.root(
                  sources.require(FilingSettings.NAME, opened.folder().place()), found);
          Optional<CalendarSettings> changes =
              root.find(DateWorksheets.CALENDAR)
                  .map(given -> YamlBinder.bind(given, CalendarSettings.class, found));
          Protocols protocols = ProtocolsReader.read(changes, sources, found);
          return deadlines(root.get("company").mapping().get("name").text(), protocols);
        });
  }

  private Deadlines deadlines(String company, Protocols protocols) {
    Problems problems = new Problems();
    List<Deadlines.Deadline> events = new ArrayList<>();
    if (year.isPresent() || clocks.isEmpty()) {
      problems.run(() -> events.addAll(annual(protocols)));
    }
    clocks.forEach(clock -> problems.run(() -> events.add(started(clock, protocols))));
    problems.throwIfErrors();
    if (events.isEmpty()) {
      throw new ProblemException(YEAR, "this calendar has no events", "Add some under \"events\".");
    }
    return new Deadlines(company, events);
  }

  private List<Deadlines.Deadline> annual(Protocols protocols) {
    int wanted =
        year.map(typed -> TimeParser.year(typed, YEAR))
            .or(protocols::year)
            .orElseThrow(
                () ->
                    new ProblemException(
                        YEAR,
                        "the filing has no \"calendar\" to give the year",
                        "Type the year after the word calendar, or add \"calendar:\" and its"
                            + " \"year\" to filing.yaml."));
    return protocols.events(wanted).stream()
        .map(event -> Deadlines.Deadline.of(event, wanted))
        .toList();
  }

  private static Deadlines.Deadline started(String typed, Protocols protocols) {
    Place place = Place.of("--clock " + typed);
    String[] parts = typed.split("=", 2);
    if (parts.length < 2) {
      throw new ProblemException(
          place,
          "the day on which the clock starts is missing",
          "Write NAME=DAY, like NAME=2026-10-09. "
              + Spelling.hint("", protocols.clocks().keySet()));
    }
    Event event = protocols.deadline(parts[0].strip(), parts[1].strip(), place);
    String name = event.rule().name();
    return new Deadlines.Deadline(
        name,
        event.date(),
        event.rule().description() + " (" + event.basis() + ")",
        event.rule().source(),
        name + " " + event.basis());
  }
}
