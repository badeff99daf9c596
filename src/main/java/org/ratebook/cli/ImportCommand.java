package org.ratebook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.build.start.WorkbookImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Start an annual update from last year's populated workbook.",
    footer = {
      "  ratebook import last-year.xlsx update-2023 --form1 form1-2022.xbrl",
      "  ratebook import last-year.xlsx update-2023 --form1 2022.xbrl --form1 2021.xbrl"
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "WORKBOOK",
      description = "The approved workbook, with last year's figures in it.")
  private Path workbook;

  @Parameters(index = "1", paramLabel = "DIR", description = "A folder that is new or empty.")
  private Path folder;

  @Option(
      names = "--form1",
      paramLabel = "FILE",
      description =
          "This year's Form 1, as XBRL. Give last year's as well, to prove each reading against"
              + " last year's cell.")
  private List<Path> reports = new ArrayList<>();

  @Option(
      names = "--taxonomy",
      paramLabel = "ZIP",
      description = "FERC's taxonomy, for the lines and columns of a later year's form.")
  private Optional<Path> taxonomy = Optional.empty();

  @Override
  public Integer call() {
    return statusOf(
        problems -> {
          WorkbookImport.Summary found =
              WorkbookImport.start(workbook, reports, taxonomy, folder, problems);
          out()
              .println(
                  "Started "
                      + folder
                      + " from "
                      + workbook
                      + ", which has "
                      + counted(found.inputs(), "input")
                      + ".");
          found.findings().forEach(out()::println);
          out().println();
          out()
              .println(
                  "Open "
                      + folder.resolve("data").resolve("inputs.csv")
                      + " in Excel, and fill in the "
                      + counted(found.toFill(), "value")
                      + " that Form 1 does not give.");
          out().println("Then run: ratebook build " + InitCommand.asTyped(folder));
          out().println(folder.resolve("TO-DO.txt") + " lists the rest of what is missing.");
        });
  }
}
