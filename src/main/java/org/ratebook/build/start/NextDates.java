package org.ratebook.build.start;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.ValueParser;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlEditor;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.source.calendar.Event;
import org.ratebook.source.calendar.Protocols;

/** Moves the dates, the calendar and the Form 1 year of a filing or a submission on by a year. */
final class NextDates {
  private final YamlEditor editor;
  private final CarriedFigures carried;
  private final Optional<Protocols> protocols;

  NextDates(YamlEditor editor, CarriedFigures carried, Optional<Protocols> protocols) {
    this.editor = editor;
    this.carried = carried;
    this.protocols = protocols;
  }

  void move(Mapping section) {
    for (Mapping.Field date : section.fields("dates")) {
      FigureName name = FigureName.of(DateWorksheets.FILED.worksheet(), date.key().name());
      if (!carried.isKept(name)) {
        LocalDate day = ValueParser.date(date.value().text(), date.value().place());
        Optional<LocalDate> due =
            name.equals(DateWorksheets.FILED) ? nextDeadline(day) : Optional.empty();
        editor.replace(date.value(), due.orElse(day.plusYears(1)).toString());
      }
    }
    section.find("form1").flatMap(form1 -> form1.mapping().find("year")).ifPresent(this::moveYear);
    section.find(DateWorksheets.CALENDAR).ifPresent(calendar -> moveCalendar(calendar.mapping()));
  }

  void moveYear(Node year) {
    editor.replace(year, NextYear.yearsMovedOn(year.text()));
  }

  /** A paper filed on a deadline is filed on the same deadline next year, weekends allowed for. */
  private Optional<LocalDate> nextDeadline(LocalDate filed) {
    return protocols.flatMap(
        calendar -> {
          Set<String> due =
              calendar.events(filed.getYear()).stream()
                  .filter(event -> event.date().equals(filed))
                  .map(event -> event.rule().name())
                  .collect(Collectors.toSet());
          return calendar.events(filed.getYear() + 1).stream()
              .filter(event -> due.contains(event.rule().name()))
              .map(Event::date)
              .findFirst();
        });
  }

  private void moveCalendar(Mapping calendar) {
    Node year = calendar.get("year");
    int next = Integer.parseInt(year.text()) + 1;
    moveYear(year);
    for (Mapping.Field field : calendar.fields()) {
      if (field.key().value().equals("closures")
          && field.value().items().stream()
              .allMatch(day -> ValueParser.date(day.text(), day.place()).getYear() < next)) {
        editor.remove(calendar, field);
      }
    }
    Set<String> recurring =
        protocols.stream()
            .flatMap(its -> its.events(next).stream())
            .map(event -> event.rule().name())
            .collect(Collectors.toSet());
    for (Mapping.Field event : calendar.fields("events")) {
      if (happensOnce(event.value())
          || (event.value() instanceof Mapping && !recurring.contains(event.key().value()))) {
        editor.remove(calendar.get("events").mapping(), event);
      }
    }
  }

  private static boolean happensOnce(Node event) {
    return event instanceof Mapping group
        ? group.has("from") || group.find("date").filter(NextDates::happensOnce).isPresent()
        : ValueParser.tryDate(event.text()).isPresent();
  }
}
