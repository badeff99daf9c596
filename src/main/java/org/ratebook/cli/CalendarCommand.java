package org.ratebook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.publish.calendar.CalendarRequest;
import org.ratebook.publish.calendar.Deadlines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calendar",
    description = "List a year's deadlines, or count one from the day something happened.",
    footer = {
      "  ratebook calendar 2026",
      "  ratebook calendar 2026 --filing my-filing -o deadlines.ics",
      "  ratebook calendar --clock \"information_response=2026-10-09 4:30 p.m.\""
    })
final class CalendarCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "YEAR",
      description = "The year in which the events fall. By default, the filing's.")
  private @Nullable String year;

  @Option(
      names = "--filing",
      paramLabel = "DIR",
      description = "Use this filing's dates and closures.")
  private @Nullable Path filing;

  @Option(
      names = "--clock",
      paramLabel = "NAME=WHEN",
      description = "The deadline of a clock that starts then. Can be repeated.")
  private List<String> clocks = new ArrayList<>();

  @Option(names = "--ics", description = "Print iCalendar in place of CSV.")
  private boolean ics;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write an .ics file, for Outlook or another calendar.")
  private @Nullable Path output;

  @Override
  public Integer call() {
    if (year == null && filing == null && clocks.isEmpty()) {
      throw wrongUsage("Give a YEAR, as in \"ratebook calendar 2026\".");
    }
    if (output != null && !output.toString().toLowerCase(Locale.ROOT).endsWith(".ics")) {
      throw wrongUsage("The name after -o must end in .ics.");
    }
    CalendarRequest request =
        new CalendarRequest(Optional.ofNullable(year), clocks, Optional.ofNullable(filing));
    return statusOf(problems -> show(request.deadlines(problems)));
  }

  private void show(Deadlines deadlines) {
    if (output == null) {
      out().print(ics ? deadlines.ics() : deadlines.csv());
    } else {
      deadlines.saveAs(output);
      out().println(counted(deadlines.events().size(), "event") + " written to " + output);
    }
  }
}
