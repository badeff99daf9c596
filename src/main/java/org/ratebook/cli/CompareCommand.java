package org.ratebook.cli;

import java.nio.file.Path;
import org.ratebook.filing.compare.Comparison;
import org.ratebook.filing.load.FilingLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "List the figures that differ from another filing's, or from a table's.",
    footer = {
      "  ratebook compare this-year last-year",
      "  ratebook compare my-filing as-printed.csv",
      "  ratebook compare my-filing my-filing --set distribution.roe=9.5%%"
    })
final class CompareCommand extends Subcommand {
  @Mixin private FilingArgument filing;

  @Parameters(
      index = "1",
      paramLabel = "OTHER",
      description =
          "Another filing's folder, to which --set does not apply; or a table with the columns"
              + " worksheet, id (or line), key, value and, if you wish, tolerance.")
  private Path other;

  private boolean differs;

  @Override
  public Integer call() {
    int status =
        statusOf(problems -> report(FilingLoader.compare(filing.load(problems), other, problems)));
    return differs ? PROBLEM : status;
  }

  private void report(Comparison comparison) {
    differs = comparison.figuresThatDiffer() > 0;
    if (differs) {
      out().print(comparison.csv());
      out().flush();
    }
    err()
        .println(
            counted(comparison.figuresCompared(), "figure")
                + " compared, "
                + counted(comparison.figuresThatDiffer(), "difference"));
  }
}
