package org.ratebook.source.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.Dates;
import org.ratebook.config.CalendarSettings;
import org.ratebook.config.FilingSettings;
import org.ratebook.io.folder.BundledFiles;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.io.yaml.YamlReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Reads data/calendar.yaml, and then what filing.yaml says under {@code calendar}. */
public final class ProtocolsReader {
  private static final String FILE = "data/calendar.yaml";

  private final List<EventRule> rules = new ArrayList<>();
  private final Map<String, ResponsePeriod> clocks = new LinkedHashMap<>();
  private final Set<String> unreadableClocks = new HashSet<>();
  private final Problems found = new Problems();

  private ProtocolsReader() {}

  /** The protocols that come with Ratebook. */
  public static Protocols standard() {
    return new ProtocolsReader()
        .protocols(new SourceFile(FILE, BundledFiles.TEMPLATES.read(FILE)), Optional.empty());
  }

  /** A filing's protocols. Warnings are added to the problems; errors are thrown, all together. */
  public static Protocols read(
      Optional<CalendarSettings> changes, Sources sources, Problems problems) {
    SourceFile base = sources.require(FILE, Place.of(FilingSettings.NAME));
    Protocols protocols = new ProtocolsReader().protocols(base, changes);
    protocols.year().ifPresent(year -> warnOfStaleDates(protocols.events(year), year, problems));
    return protocols;
  }

  private Protocols protocols(SourceFile file, Optional<CalendarSettings> changes) {
    List<CalendarSettings.Rules> layers = new ArrayList<>();
    found.run(
        () ->
            layers.add(
                YamlBinder.bind(YamlReader.read(file), CalendarSettings.Rules.class, found)));
    changes.map(CalendarSettings::changes).ifPresent(layers::add);
    Set<LocalDate> closures = new HashSet<>();
    for (CalendarSettings.Rules layer : layers) {
      layer.clocks().forEach(this::addClock);
      closures.addAll(found.each(layer.closures(), day -> TimeParser.day(day.text(), day.place())));
    }
    boolean complete = unreadableClocks.isEmpty();
    for (CalendarSettings.Rules layer : layers) {
      layer.events().forEach((name, event) -> found.run(() -> addEvent(name, event)));
      complete &= layer.events().values().stream().allMatch(event -> event.value().isPresent());
    }
    Optional<Integer> year =
        changes
            .map(CalendarSettings::year)
            .flatMap(own -> found.attempt(() -> TimeParser.year(own.text(), own.place())));
    if (found.hasErrors() || !complete) {
      throw new ProblemException(found.all());
    }
    return new Protocols(List.copyOf(rules), clocks, new BusinessDays(closures), year);
  }

  private void addClock(Identifier name, Fallible<CalendarSettings.Clock> given) {
    found
        .attempt(
            () ->
                EventRuleReader.clock(
                    name, given.require(), Optional.ofNullable(clocks.get(name.value()))))
        .ifPresentOrElse(
            clock -> clocks.put(name.value(), clock), () -> unreadableClocks.add(name.value()));
  }

  private void addEvent(Identifier name, Fallible<CalendarSettings.Event> given) {
    Predicate<EventRule> replaced = rule -> rule.name().equals(name.value());
    CalendarSettings.Event event = given.require();
    if (!(given.written() instanceof Node.Scalar word && word.text().equalsIgnoreCase("none"))) {
      rules.add(
          EventRuleReader.event(
              name, event, rules.stream().filter(replaced).findFirst(), this::clock));
    } else if (!rules.removeIf(replaced)) {
      throw new ProblemException(
          name.place(),
          "there is no event \"" + name.value() + "\" to leave out",
          Spelling.hint(name.value(), rules.stream().map(EventRule::name).distinct().toList()));
    }
  }

  private ResponsePeriod clock(Node name) {
    if (unreadableClocks.contains(name.text())) {
      throw ProblemException.alreadyReported();
    }
    return Protocols.clock(clocks, name.text(), name.place());
  }

  /** A folder copied from last year's still holds last year's meetings. */
  private static void warnOfStaleDates(List<Event> events, int year, Problems problems) {
    for (Event event : events) {
      if (event.rule().timing().happensOnce() && event.date().getYear() < year) {
        problems.warning(
            event.rule().place(),
            Dates.inWords(event.date()) + " is before the calendar's year, " + year,
            "Give this year's date, or remove the event.");
      }
    }
  }
}
