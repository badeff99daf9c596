package org.ratebook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.source.form1.Form1Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "form1",
    description = "List the values in a FERC Form 1 as CSV, by page, line and column.",
    footer = {
      "  ratebook form1 form1-2022.xbrl > form1-2022.csv",
      "  ratebook form1 form1-2025.xbrl --taxonomy form-1-taxonomy.zip",
      "  ratebook form1 form1-2022.xbrl --concepts more-cells.csv"
    })
final class Form1Command extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The XBRL file, as filed with FERC.")
  private Path file;

  @Option(
      names = "--concepts",
      paramLabel = "TABLE",
      description = "A table of cells to list besides the standard ones.")
  private List<Path> concepts = new ArrayList<>();

  @Option(
      names = "--taxonomy",
      paramLabel = "ZIP",
      description = "FERC's taxonomy, for the lines and columns of a later year's form.")
  private Optional<Path> taxonomy = Optional.empty();

  @Override
  public Integer call() {
    return statusOf(
        problems -> {
          Form1Listing listing = Form1Listing.of(file, taxonomy, concepts, problems);
          out().print(listing.csv());
          out().flush();
          err().println(listing.title());
        });
  }
}
