package org.ratebook.cli;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ratebook.build.WatchedFiling;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.ProblemSummary;
import org.ratebook.problem.Problems;

/** {@code build --watch}: builds each filing now, and again whenever its files are saved. */
record Watcher(Subcommand command, List<WatchedFiling> filings) {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(30);
  private static final int MOST_FILES_NAMED = 3;

  /** Goes on until the process is stopped or the thread is interrupted. */
  void run() {
    filings.forEach(this::build);
    command.out().println("Watching for saved files. Press Ctrl+C to stop.");
    try {
      while (true) {
        command.out().flush();
        Thread.sleep(BETWEEN_LOOKS.toMillis());
        filings.forEach(this::buildIfSaved);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void buildIfSaved(WatchedFiling filing) {
    List<String> saved = filing.saved();
    if (!saved.isEmpty()) {
      command.out().println();
      command.out().println("Changed: " + ProblemSummary.firstOf(saved, MOST_FILES_NAMED));
      build(filing);
    }
  }

  private void build(WatchedFiling filing) {
    long start = System.nanoTime();
    Problems problems = new Problems();
    Optional<WatchedFiling.Rebuilt> rebuilt =
        problems.attempt(() -> survivingFaults(filing, problems));
    double seconds = (System.nanoTime() - start) / 1e9;
    command.report(problems);
    if (rebuilt.isEmpty()) {
      command
          .err()
          .printf(
              "%s: not built: %s. The output is left as it was until the next save.%n",
              filing.folder().place(), Subcommand.tally(problems));
      return;
    }
    rebuilt.get().movedFigures().forEach(line -> command.out().println("  " + line));
    String files = Subcommand.counted(rebuilt.get().fileCount(), "file");
    command.out().printf(Locale.ROOT, "%s: %s in %.2f s%n", filing.target(), files, seconds);
  }

  /** A file that is read half written may trip a reader, and the next save may put that right. */
  private WatchedFiling.Rebuilt survivingFaults(WatchedFiling filing, Problems problems) {
    try {
      return filing.build(new ProgressBars(command.err()), problems);
    } catch (ProblemException inTheFiles) {
      throw inTheFiles;
    } catch (RuntimeException | StackOverflowError fault) {
      throw new ProblemException(
          filing.folder().place(),
          "Ratebook met a fault of its own: " + fault.getMessage(),
          "Build with --debug in place of --watch, and report what it prints.");
    }
  }
}
