package org.ratebook.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ratebook.build.output.Manifest;
import org.ratebook.build.output.OutputFolder;
import org.ratebook.build.output.StagingFolder;
import org.ratebook.calc.Calculation;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.filing.review.Readiness;
import org.ratebook.io.folder.FileMover;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.publish.customers.AccountFiles;
import org.ratebook.publish.customers.CustomerPackages;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.etariff.EtariffPackage;
import org.ratebook.publish.notices.Notices;
import org.ratebook.publish.output.Background;
import org.ratebook.publish.output.BuildCache;
import org.ratebook.publish.output.CachedRenderer;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.output.OutputSink;
import org.ratebook.publish.posting.Posting;

/**
 * Loads a filing, checks it and publishes its files.
 *
 * <p>Warnings are added to the problems. Errors are thrown, all together.
 *
 * @param only a submission to build in place of the whole filing
 */
public record Build(FilingFolder folder, Optional<String> only, List<FigureOverride> overrides) {
  /** Everything that is made of a filing besides its own documents, workbook and figures. */
  private static final List<Publisher> PUBLISHERS =
      List.of(
          Posting::publish,
          AccountFiles::publish,
          EtariffPackage::publish,
          Notices::publish,
          CustomerPackages::publish);

  /** Writes one kind of output, if the filing asks for it. */
  private interface Publisher {
    void publish(FilingVersions versions, Output output, Problems problems);
  }

  /** What a build wrote, and the figures in it. */
  public record Result(int fileCount, Calculation calculation) {}

  /** Meets every problem that a build would, without making the files that can have none. */
  public void check(Progress progress, Problems problems) {
    publish(
        OpenedFolder.of(folder),
        Output.to(OutputSink.DISCARDING, CachedRenderer.FOR_CHECK, progress),
        problems);
  }

  /** Replaces an output folder with the filing's files, whole or not at all. */
  public Result writeTo(Path target, Progress progress, Problems problems) {
    return writeTo(target, OpenedFolder.of(folder), BuildCache.NONE, progress, problems);
  }

  Result writeTo(
      Path target, OpenedFolder opened, BuildCache cache, Progress progress, Problems problems) {
    try (StagingFolder staging = new StagingFolder(target)) {
      Filing filing =
          publish(opened, Output.to(staging, new CachedRenderer(cache, true), progress), problems);
      Manifest manifest = opened.locating(problems, none -> Manifest.of(filing));
      new OutputFolder(target, FileMover.ATOMIC).replaceWith(staging, manifest, problems);
      return new Result(staging.checksums().size() + 1, filing.calculation());
    }
  }

  Filing publish(OpenedFolder opened, Output output, Problems problems) {
    return FilingLoader.open(
        opened,
        only,
        overrides,
        output.progress(),
        problems,
        (filing, found) -> {
          Readiness.checkFolder(filing, found);
          only.ifPresentOrElse(
              name -> publishPart(filing, parentOf(filing), output.within(name), found),
              () -> publishWithSubmissions(filing, output, found));
          return filing;
        });
  }

  /** Read only for its secrets. An error in the rest of a filing does not stop a submission. */
  private Optional<Filing> parentOf(Filing submission) {
    List<Filing> whole = new ArrayList<>();
    if (submission.settings().confidential().marksAnything()) {
      Problems unreported = new Problems();
      unreported.run(
          () ->
              FilingLoader.open(
                  OpenedFolder.of(folder),
                  Optional.empty(),
                  List.of(),
                  Progress.SILENT,
                  unreported,
                  (filing, found) -> whole.add(filing)));
    }
    return whole.stream().findFirst();
  }

  private static void publishWithSubmissions(Filing filing, Output output, Problems problems) {
    problems.run(() -> publishPart(filing, Optional.empty(), output, problems));

    for (String name : filing.settings().submissionNames()) {
      problems.run(
          () -> {
            Filing submission = FilingLoader.submission(filing, name, output.progress(), problems);
            publishPart(submission, Optional.of(filing), output.within(name), problems);
          });
    }
    problems.throwIfErrors();
    Readiness.checkFiles(filing, problems);
  }

  /** Publishes a filing without its submissions, or one of them. */
  private static void publishPart(
      Filing filing, Optional<Filing> parent, Output output, Problems problems) {
    Readiness.check(filing, problems);
    FilingVersions versions = FilingVersions.write(filing, parent, output, problems);
    Output searched = output.searchedBy(versions.detector());
    List<Supplier<Problems>> running =
        PUBLISHERS.stream().map(publisher -> start(publisher, versions, searched)).toList();
    for (Supplier<Problems> publisher : running) {
      Problems found = publisher.get();
      found.all().forEach(problems::add);
      found.notes().forEach(problems::note);
    }
    problems.throwIfErrors();
  }

  /** Its problems are kept apart, or a report would depend on which thread met an error first. */
  private static Supplier<Problems> start(
      Publisher publisher, FilingVersions versions, Output output) {
    return Background.start(
        () -> {
          Problems own = new Problems();
          own.run(() -> publisher.publish(versions, output, own));
          return own;
        });
  }
}
