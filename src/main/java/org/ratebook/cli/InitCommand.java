package org.ratebook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.build.start.Examples;
import org.ratebook.build.start.NextYear;
import org.ratebook.build.start.RemainingTasks;
import org.ratebook.filing.FilingFolder;
import org.ratebook.problem.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    customSynopsis = {"ratebook init KIND DIR", "       ratebook init --from FILING DIR"},
    description = "Start a new filing from an example, or from last year's.",
    footer = {
      "  ratebook init distribution-rate my-filing",
      "  ratebook init --from update-2026 update-2027"
    })
final class InitCommand extends Subcommand {
  @Option(
      names = "--from",
      paramLabel = "FILING",
      description = "Last year's filing, to be moved on by a year.")
  private @Nullable Path from;

  @Parameters(
      paramLabel = "[KIND] DIR",
      hideParamSyntax = true,
      completionCandidates = Kinds.class,
      description =
          "KIND is one of: ${COMPLETION-CANDIDATES}. DIR is a folder that is new or empty.")
  private List<Path> words = new ArrayList<>();

  @Override
  public Integer call() {
    if (words.size() != (from == null ? 2 : 1)) {
      throw wrongUsage(
          from == null
              ? "Give a KIND and then a DIR. The kinds are: "
                  + String.join(", ", Examples.kinds())
                  + "."
              : "After --from and last year's folder, name one new folder, and no kind.");
    }
    return from == null ? copy(words.get(0).toString(), words.get(1)) : moveOn(from, words.get(0));
  }

  private int moveOn(Path last, Path folder) {
    return statusOf(
        problems -> {
          RemainingTasks tasks = NextYear.start(FilingFolder.at(last), folder, problems);
          out().println("Started " + folder + " from " + last + ", a year on.");
          list(
              "Inputs now needed (each row's source is last year's, so check it too):",
              tasks.needed());
          list("Copied as it stood, to be read again:", tasks.toReread());
          out().println();
          out().println("To see what is still missing, run: ratebook check " + asTyped(folder));
        });
  }

  private void list(String heading, List<RemainingTasks.Task> tasks) {
    if (!tasks.isEmpty()) {
      out().println();
      out().println(heading);
      tasks.forEach(task -> out().println("  " + task.place() + ": " + task.what()));
    }
  }

  private int copy(String kind, Path folder) {
    if (!Examples.kinds().contains(kind)) {
      throw wrongUsage(
          "There is no kind of filing called \""
              + kind
              + "\". "
              + Spelling.hint(kind, Examples.kinds()));
    }
    return statusOf(
        problems -> {
          Examples.copy(kind, folder);
          out().println("Started " + folder + " from the " + kind + " example.");
          out()
              .println(
                  "Edit its filing.yaml, data and text, then run: ratebook build "
                      + asTyped(folder));
          out().println("Its pages are marked as an example until you remove \"example: true\".");
        });
  }

  /** In double quotes, which every shell takes, if the name would otherwise be split. */
  static String asTyped(Path folder) {
    String name = folder.toString();
    return name.matches("[\\w./\\\\:~-]+") ? name : '"' + name + '"';
  }

  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Examples.kinds().iterator();
    }
  }
}
