package org.ratebook.filing.load;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.config.CalendarSettings;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.SettingsReader;
import org.ratebook.config.TariffSettings;
import org.ratebook.config.etariff.EtariffReader;
import org.ratebook.filing.FilingInputs;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.source.EarlierModelsReader;
import org.ratebook.source.WorksheetKinds;
import org.ratebook.source.WorksheetsReader;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.source.calendar.Protocols;
import org.ratebook.source.calendar.ProtocolsReader;
import org.ratebook.tariff.TariffFolder;

/**
 * Reads filing.yaml and the files that it names. A part that has an error is reported and then left
 * out, so that the rest of the filing is checked in the same run.
 */
record InputsReader(Mapping root, FilingSettings settings, Sources sources, Problems problems) {

  /** Reads the filing or, given its name, one of its submissions. */
  static FilingInputs read(
      SourceFile file, Optional<String> submission, Sources sources, Problems problems) {
    Mapping root = SettingsReader.root(file, problems);
    FilingSettings settings = SettingsReader.read(root, submission, problems);
    return new InputsReader(root, settings, sources, problems).inputs(submission);
  }

  private FilingInputs inputs(Optional<String> submission) {
    WorksheetPlans plans =
        new WorksheetsReader(WorksheetKinds.ALL, settings, sources, problems).plans();
    WorksheetPlans worksheets = requireComplete(plans, submission);
    Optional<Protocols> calendar = settings.calendar().flatMap(this::protocols);
    if (settings.calendar().isPresent()) {
      Place place = settings.calendar().get().written().place();
      Optional<WorksheetPlan> days = calendar.map(read -> DateWorksheets.ofCalendar(read, place));
      worksheets = worksheets.withBuiltIn(DateWorksheets.CALENDAR, days, problems);
    }
    Place datesAt = settings.dates().written().place();
    Optional<WorksheetPlan> dates =
        problems.attempt(() -> DateWorksheets.ofDates(settings.dates().require(), datesAt));
    RecipientsReader recipients = new RecipientsReader(settings, sources, problems);
    Place askForCodes = settings.tariff().map(Fallible::written).orElse(root).place();
    return new FilingInputs(
        settings,
        submission,
        worksheets.withBuiltIn(DateWorksheets.DATES, dates, problems),
        calendar,
        settings.tariff().flatMap(Fallible::value).map(this::tariff),
        EtariffReader.read(settings.etariff(), askForCodes, sources, problems),
        settings
            .notice()
            .flatMap(notice -> problems.attempt(() -> recipients.serviceList(notice)))
            .orElse(List.of()),
        problems.each(settings.customers(), recipients::customers));
  }

  private Optional<Protocols> protocols(Fallible<CalendarSettings> given) {
    return problems.attempt(
        () -> ProtocolsReader.read(Optional.of(given.require()), sources, problems));
  }

  /** Reports each worksheet of the filing that those of a submission need, and that it omits. */
  private WorksheetPlans requireComplete(WorksheetPlans plans, Optional<String> submission) {
    Set<String> omitted = new HashSet<>(SettingsReader.worksheetNames(root));
    settings.worksheets().keySet().forEach(name -> omitted.remove(((Node.Scalar) name).value()));
    Set<String> unreadable = new HashSet<>(plans.unreadable());
    for (WorksheetPlan plan : plans.readable()) {
      for (String needed : plan.worksheetsRead()) {
        if (omitted.contains(needed) && unreadable.add(needed)) {
          Node own = root.get("submissions").mapping().get(submission.orElseThrow());
          problems.error(
              own.mapping().get("worksheets").place(),
              plan.name() + " takes figures from " + needed + ", which this submission leaves out",
              "Add " + needed + " to its worksheets.");
        }
      }
    }
    return new WorksheetPlans(plans.readable(), unreadable);
  }

  private FilingInputs.Tariff tariff(TariffSettings tariff) {
    Node style = tariff.style();
    List<String> styles =
        sources.list("layout").stream()
            .filter(file -> file.matches("layout/tariff-.+\\.md"))
            .map(file -> file.replaceAll("^layout/tariff-|\\.md$", ""))
            .toList();
    String unknown = "there is no tariff style \"" + style.text() + "\"";
    boolean known = problems.requireKnown(style.text(), styles, style.place(), unknown);
    return new FilingInputs.Tariff(
        tariff,
        known ? style.text() : TariffSettings.USUAL_STYLE,
        EarlierModelsReader.read(
            settings.worksheets(), TariffFolder.MODELS_ON_FILE, sources, problems));
  }
}
