package org.ratebook.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.build.Build;
import org.ratebook.filing.FilingFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --only} and {@code --set}, for the commands that build. */
final class BuildOptions {
  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "One of the filing's submissions by itself, such as true_up.")
  private @Nullable String submission;

  @Mixin private SetOption set;

  Build buildOf(FilingFolder folder) {
    return new Build(folder, Optional.ofNullable(submission), set.overrides());
  }
}
