package org.ratebook.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.problem.Problems;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The one filing that a command reads, with any {@code --set}. */
final class FilingArgument {
  @Parameters(index = "0", paramLabel = "FILING", description = "A filing's folder.")
  private Path folder;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private SetOption set;

  void explain(String name, Consumer<String> reader, Problems problems) {
    FilingLoader.explain(FilingFolder.at(folder), set.overrides(), name, reader, problems);
  }

  Filing load(Problems problems) {
    return FilingLoader.load(
        FilingFolder.at(folder),
        set.overrides(),
        new ProgressBars(command.commandLine().getErr()),
        problems);
  }
}
