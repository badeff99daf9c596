package org.ratebook.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ratebook.build.Build;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.FilingFolder;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;

/** The two ways in which tests run a whole build. Errors are thrown; warnings join the problems. */
public final class Builds {
  private Builds() {}

  public static void check(
      Path folder, Optional<String> only, List<FigureOverride> overrides, Problems problems) {
    new Build(FilingFolder.at(folder), only, overrides).check(Progress.SILENT, problems);
  }

  public static void build(
      Path folder,
      Optional<String> only,
      List<FigureOverride> overrides,
      Path out,
      Problems problems) {
    new Build(FilingFolder.at(folder), only, overrides).writeTo(out, Progress.SILENT, problems);
  }
}
