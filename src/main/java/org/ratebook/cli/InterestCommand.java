package org.ratebook.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.filing.FilingFolder;
import org.ratebook.publish.interest.RefundSchedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "interest",
    description = "Work out refund interest under 18 CFR 35.19a, quarter by quarter.",
    footer = {
      "  ratebook interest 100000 2025-02-15 2025-08-10",
      "  ratebook interest 100000 2026-01-31 2027-12-31 --hold-last-rate"
    })
final class InterestCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "AMOUNT", description = "The amount to refund, in dollars.")
  private String amount;

  @Parameters(index = "1", paramLabel = "FROM", description = "The day on which it was paid.")
  private String from;

  @Parameters(index = "2", paramLabel = "TO", description = "The day on which it is refunded.")
  private String to;

  @Option(names = "--filing", paramLabel = "DIR", description = "Use the rates that a filing adds.")
  private @Nullable Path filing;

  @Option(names = "--monthly-factors", description = "Use FERC's four-decimal monthly factors.")
  private boolean monthlyFactors;

  @Option(names = "--hold-last-rate", description = "Give later quarters the last known rate.")
  private boolean holdLastRate;

  @Override
  public Integer call() {
    RefundSchedule schedule = new RefundSchedule(amount, from, to, monthlyFactors, holdLastRate);
    return statusOf(
        problems ->
            out()
                .print(schedule.text(Optional.ofNullable(filing).map(FilingFolder::at), problems)));
  }
}
