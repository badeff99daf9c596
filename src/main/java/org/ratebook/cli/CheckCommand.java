package org.ratebook.cli;

import java.nio.file.Path;
import java.util.List;
import org.ratebook.filing.FilingFolder;
import org.ratebook.problem.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Report every problem that a build would, and write nothing.",
    footer = {"  ratebook check my-filing", "  ratebook check --strict inputs/distribution-rate"})
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "FILING", arity = "1..*", description = "A filing's folder.")
  private List<Path> filings;

  @Option(names = "--strict", description = "Fail on warnings too.")
  private boolean strict;

  @Mixin private BuildOptions options;

  @Override
  public Integer call() {
    int status = DONE;
    for (Path filing : filings) {
      Problems problems =
          reporting(
              found ->
                  options.buildOf(FilingFolder.at(filing)).check(new ProgressBars(err()), found));
      out().println(filing + ": " + tally(problems));
      if (strict ? !problems.all().isEmpty() : problems.hasErrors()) {
        status = PROBLEM;
      }
    }
    return status;
  }
}
