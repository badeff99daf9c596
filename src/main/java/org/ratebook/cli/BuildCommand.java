package org.ratebook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ratebook.build.Build;
import org.ratebook.build.WatchedFiling;
import org.ratebook.filing.FilingFolder;
import org.ratebook.problem.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description = "Write a filing's documents, workbook and figures.",
    footer = {
      "  ratebook build",
      "  ratebook build my-filing --out drafts",
      "  ratebook build my-filing --watch",
      "  ratebook build inputs/annual-update --set distribution.roe=9.5%%"
    })
final class BuildCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILING",
      description = "A filing's folder. By default, every filing in inputs.")
  private List<Path> filings = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "output",
      description = "Where each filing's folder of outputs goes. By default, output.")
  private Path out;

  @Option(
      names = "--watch",
      description = "Build again whenever a file is saved, and show which figures moved.")
  private boolean watch;

  @Mixin private BuildOptions options;

  @Override
  public Integer call() {
    Map<String, FilingFolder> folders = new LinkedHashMap<>();
    int status = statusOf(problems -> find(problems).forEach(one -> add(one, folders, problems)));
    if (watch && status == DONE) {
      new Watcher(this, folders.values().stream().map(this::watched).toList()).run();
      return DONE;
    }
    for (FilingFolder folder : folders.values()) {
      Problems problems = reporting(found -> build(folder, found));
      if (problems.hasErrors()) {
        err().println(folder.place() + ": not built: " + tally(problems));
        status = PROBLEM;
      }
    }
    return status;
  }

  private List<FilingFolder> find(Problems problems) {
    return filings.isEmpty()
        ? FilingFolder.allIn(Path.of("inputs"), problems)
        : problems.each(filings, FilingFolder::at);
  }

  private static void add(
      FilingFolder folder, Map<String, FilingFolder> folders, Problems problems) {
    FilingFolder earlier = folders.putIfAbsent(folder.name().toLowerCase(Locale.ROOT), folder);
    if (earlier != null && !earlier.equals(folder)) {
      problems.error(
          folder.place(),
          "this filing's output would replace that of " + earlier.place(),
          "Rename one of the folders, or build it by itself with another --out.");
    }
  }

  private WatchedFiling watched(FilingFolder folder) {
    return new WatchedFiling(options.buildOf(folder), out.resolve(folder.name()));
  }

  private void build(FilingFolder folder, Problems problems) {
    Path target = out.resolve(folder.name());
    Build.Result result =
        options.buildOf(folder).writeTo(target, new ProgressBars(err()), problems);
    out().println(target + ": " + counted(result.fileCount(), "file"));
  }
}
