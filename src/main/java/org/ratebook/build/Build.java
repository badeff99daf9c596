package org.ratebook.build;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratebook.build.output.Manifest;
import org.ratebook.build.output.OutputFolder;
import org.ratebook.build.start.StaleText;
import org.ratebook.calc.Calculation;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.filing.Progress;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.filing.review.Readiness;
import org.ratebook.filing.review.StrayFiles;
import org.ratebook.filing.work.BuildMode;
import org.ratebook.filing.work.Deferred;
import org.ratebook.io.folder.FileMover;
import org.ratebook.problem.Problems;
import org.ratebook.publish.customers.AccountFiles;
import org.ratebook.publish.customers.CustomerPackages;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.documents.SubmissionScope;
import org.ratebook.publish.etariff.EtariffPackage;
import org.ratebook.publish.notices.Notices;
import org.ratebook.publish.posting.Posting;

/** Everything that a filing yields, made in memory so that a failure writes nothing. */
public final class Build {
  private final SortedMap<String, byte[]> files;
  private final Calculation calculation;

  private Build(SortedMap<String, byte[]> files, Calculation calculation) {
    this.files = files;
    this.calculation = calculation;
  }

  /**
   * Warnings are added to the problems; errors are thrown, all together.
   *
   * @param only a submission to build in place of the whole filing
   */
  public static Build of(
      FilingFolder folder,
      Optional<String> only,
      List<FigureOverride> settings,
      Progress progress,
      Problems problems) {
    return of(OpenedFolder.afresh(folder), only, settings, progress, problems);
  }

  static Build of(
      OpenedFolder reading,
      Optional<String> only,
      List<FigureOverride> settings,
      Progress progress,
      Problems problems) {
    return FilingLoader.open(
        reading,
        only,
        settings,
        progress,
        problems,
        (filing, found) -> {
          Map<String, Deferred<byte[]>> outputs =
              outputs(filing, only, BuildMode.FILES, progress, found);
          Deferred.finish(outputs.values().stream());
          SortedMap<String, byte[]> files = new TreeMap<>();
          outputs.forEach((name, bytes) -> files.put(name, bytes.result()));
          files.put(Manifest.NAME, Manifest.write(filing, files));
          return new Build(files, filing.calculation());
        });
  }

  /** Meets every problem that {@link #of} would, without making the files that can have none. */
  public static void check(
      FilingFolder folder,
      Optional<String> only,
      List<FigureOverride> settings,
      Progress progress,
      Problems problems) {
    FilingLoader.open(
        OpenedFolder.afresh(folder),
        only,
        settings,
        progress,
        problems,
        (filing, found) -> outputs(filing, only, BuildMode.PROBLEMS, progress, found));
  }

  private static Map<String, Deferred<byte[]>> outputs(
      Filing filing, Optional<String> only, BuildMode goal, Progress progress, Problems problems) {
    StrayFiles.refuseMisnamed(filing.sources(), problems);
    problems.run(() -> StaleText.warn(filing.sources(), problems));
    if (only.isPresent()) {
      return within(
          only.get(),
          ownOutputs(
              filing,
              Optional.of(SubmissionScope.alone(only.get(), filing)),
              goal,
              progress,
              problems));
    }
    Map<String, Deferred<byte[]>> files = new HashMap<>();
    problems.run(
        () -> files.putAll(ownOutputs(filing, Optional.empty(), goal, progress, problems)));
    for (String name : filing.settings().submissionNames()) {
      problems.run(
          () -> {
            Filing submission = FilingLoader.submission(filing, name, progress, problems);
            Optional<SubmissionScope> part =
                Optional.of(new SubmissionScope(name, Optional.of(filing)));
            files.putAll(within(name, ownOutputs(submission, part, goal, progress, problems)));
          });
    }
    problems.throwIfErrors();
    Readiness.checkFiles(filing, problems);
    return files;
  }

  private static <T> Map<String, T> within(String folder, Map<String, T> files) {
    Map<String, T> moved = new HashMap<>();
    files.forEach((name, bytes) -> moved.put(folder + "/" + name, bytes));
    return moved;
  }

  private static Map<String, Deferred<byte[]>> ownOutputs(
      Filing filing,
      Optional<SubmissionScope> submission,
      BuildMode goal,
      Progress progress,
      Problems problems) {
    Readiness.check(filing, problems);
    FilingVersions editions = FilingVersions.of(filing, submission, goal, problems);

    // Kept apart, or what is reported would depend on which thread met an error first.
    Problems ofCustomers = new Problems();
    Deferred<Map<String, Deferred<byte[]>>> customers =
        Deferred.started(() -> CustomerPackages.files(editions, goal, progress, ofCustomers));
    Map<String, Deferred<byte[]>> files = editions.files();
    problems.run(
        () -> {
          files.putAll(Posting.files(editions, problems));
          AccountFiles.addTo(files, filing, problems);
          files.putAll(EtariffPackage.files(editions, problems));
          files.putAll(Notices.files(editions, problems));
        });
    problems.run(() -> files.putAll(customers.result()));
    ofCustomers.all().forEach(problems::add);
    ofCustomers.notes().forEach(problems::note);
    problems.throwIfErrors();
    return files;
  }

  Calculation calculation() {
    return calculation;
  }

  public int fileCount() {
    return files.size();
  }

  /** Replaces an output folder with these files, whole or not at all. */
  public void writeTo(Path folder, Problems problems) {
    new OutputFolder(folder, Map.of(), FileMover.ATOMIC).replaceWith(files, problems);
  }

  /** The same, where an earlier build was written. */
  void writeOver(Build earlier, Path folder, Problems problems) {
    new OutputFolder(folder, earlier.files, FileMover.ATOMIC).replaceWith(files, problems);
  }
}
