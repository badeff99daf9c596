package org.ratebook.publish.documents;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ratebook.calc.Figure;
import org.ratebook.document.Restriction;
import org.ratebook.filing.Filing;
import org.ratebook.filing.work.BuildMode;
import org.ratebook.filing.work.Deferred;
import org.ratebook.problem.Problems;
import org.ratebook.publish.guard.LeakDetector;
import org.ratebook.publish.guard.SecretValues;
import org.ratebook.publish.tariff.FiledTariff;
import org.ratebook.template.RedactionPolicy;

/**
 * A filing as the Commission gets it and as everyone else does.
 *
 * @param published the only one that may reach the public or a customer; the same object as the
 *     full edition when nothing is marked
 * @param guard searches a file for the values that the public version withholds
 */
public record FilingVersions(FilingVersion full, FilingVersion published, LeakDetector guard) {
  static final String PUBLIC_FOLDER = "public";

  /** Errors are thrown, all together. */
  public static FilingVersions of(
      Filing filing, Optional<SubmissionScope> submission, BuildMode goal, Problems problems) {
    Optional<WithheldFigures> ofWhole = submission.flatMap(SubmissionScope::withheld);
    WithheldFigures figures = WithheldFigures.of(filing, ofWhole, problems);
    UnmarkedWorksheets unmarked = new UnmarkedWorksheets(filing, figures);
    unmarked.refuseListed(problems);
    Filing whole = filing.seenAs(filing.documents(), figures.view(Set.of()));
    Optional<Deferred<byte[]>> workbook =
        problems.hasErrors()
            ? Optional.empty()
            : Optional.of(
                workbook(whole, ConfidentialityBanner.ofFullVersion(figures.restrictions())));
    RedactionPolicy screen = RedactionPolicy.open();
    ComposedVersion full =
        new ComposedVersion(
            whole, FilingDocuments.compose(whole, screen, FiledTariff.NONE, problems));
    Attachments attachments = Attachments.read(whole, problems);
    problems.throwIfErrors();

    Set<Restriction> present = new TreeSet<>(screen.met());
    present.addAll(figures.restrictions());
    filing.documents().forEach(entry -> entry.confidential().ifPresent(present::add));
    Map<Restriction, ComposedVersion> without = new EnumMap<>(Restriction.class);
    present.forEach(each -> without.put(each, full.without(Set.of(each), figures, problems)));
    RestrictedContents restrictions = new RestrictedContents(full, without, figures.restrictions());
    ComposedVersion open =
        present.size() > 1
            ? full.without(present, figures, problems)
            : without.values().stream().findFirst().orElse(full);
    List<Figure> withheld =
        Stream.concat(Stream.of(figures), ofWhole.stream())
            .flatMap(it -> it.all().stream())
            .toList();
    LeakDetector guard =
        LeakDetector.forPublic(
            SecretValues.withheld(withheld, open.filing().calculation()),
            submission.map(its -> its.name() + "/").orElse(""));
    FilingVersion labelled =
        new VersionWriter(full, restrictions, true, goal)
            .print(attachments, workbook.orElseThrow(), problems);
    if (present.isEmpty()) {
      labelled.contents("", attachments).forEach(file -> guard.warn(file, problems));
      return new FilingVersions(labelled, labelled, guard);
    }
    unmarked.warnOfPrinted(full, open, problems);
    Attachments attached = Attachments.read(open.filing(), problems);
    FilingVersion published =
        new VersionWriter(open, restrictions, false, goal)
            .print(
                attached,
                workbook(
                    open.filing(), ConfidentialityBanner.ofPublicVersion(figures.restrictions())),
                problems);
    published.contents(PUBLIC_FOLDER + "/", attached).forEach(file -> guard.warn(file, problems));
    return new FilingVersions(labelled, published, guard);
  }

  private static Deferred<byte[]> workbook(Filing view, ConfidentialityBanner banner) {
    return Deferred.started(
        () -> view.renderings().workbook(view.calculation(), banner.on(FilingVersion.cover(view))));
  }

  /** Whether the public edition leaves anything out. */
  public boolean withholds() {
    return full.level() != SecurityLevel.PUBLIC;
  }

  /** The full edition's files and, if it differs, the public one's in a folder of their own. */
  public Map<String, Deferred<byte[]>> files() {
    Map<String, Deferred<byte[]>> files = new HashMap<>(full.files());
    if (withholds()) {
      published.files().forEach((name, bytes) -> files.put(PUBLIC_FOLDER + "/" + name, bytes));
    }
    return files;
  }
}
