package org.ratebook.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.source.network.MwMileListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "mw-mile",
    description = "List a network's MW-mile impacts and its upgrades' benefits as CSV.",
    footer = {
      "  ratebook mw-mile summer.raw --miles miles.csv --upgrades upgrades.csv",
      "  ratebook mw-mile summer.raw --flows > flows.csv"
    })
final class MwMileCommand extends Subcommand {
  @Parameters(paramLabel = "NETWORK", description = "The case: PSS/E .raw or MATPOWER .m.")
  private Path network;

  @Option(
      names = "--miles",
      paramLabel = "FILE",
      description = "A table of each line's length, which overrides the case.")
  private Optional<Path> miles = Optional.empty();

  @Option(
      names = "--upgrades",
      paramLabel = "FILE",
      description = "A table of each upgrade's branches.")
  private Optional<Path> upgrades = Optional.empty();

  @Option(
      names = "--owners",
      paramLabel = "FILE",
      description = "A table of owners, which overrides the case.")
  private Optional<Path> owners = Optional.empty();

  @Option(names = "--by-area", description = "Disregard the owners in the case.")
  private boolean byArea;

  @Option(
      names = "--seller",
      paramLabel = "ZONE",
      description = "List only this zone's sales. May be repeated.")
  private List<String> sellers = new ArrayList<>();

  @Option(
      names = "--signed",
      description = "Count a flow against the case's own as a negative impact.")
  private boolean signed;

  @Option(
      names = "--exclude-own-miles",
      description = "Leave an upgrade's own MW-miles out of its benefit.")
  private boolean withoutOwnMiles;

  @Option(names = "--flows", description = "List each branch's flow in MW instead.")
  private boolean flows;

  /** A note would be read as a row of the CSV. */
  @Override
  PrintWriter notes() {
    return err();
  }

  @Override
  public Integer call() {
    MwMileListing listing =
        new MwMileListing(
            network, miles, owners, upgrades, sellers, signed, withoutOwnMiles, byArea);
    return statusOf(
        problems -> {
          out().print(flows ? MwMileListing.flows(network, problems) : listing.csv(problems));
          out().flush();
        });
  }
}
