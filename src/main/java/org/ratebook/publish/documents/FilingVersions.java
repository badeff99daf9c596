package org.ratebook.publish.documents;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ratebook.calc.Figure;
import org.ratebook.document.Restriction;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Problems;
import org.ratebook.publish.guard.LeakDetector;
import org.ratebook.publish.guard.SecretValues;
import org.ratebook.publish.output.Background;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.tariff.FiledTariff;
import org.ratebook.template.RedactionPolicy;

/**
 * The full version of a filing, which the Commission gets, and the public one.
 *
 * @param published the only one that may reach the public or a customer; the same object as the
 *     full version when nothing is marked
 * @param detector searches a file for the values that the public version withholds
 */
public record FilingVersions(FilingVersion full, FilingVersion published, LeakDetector detector) {
  private static final String PUBLIC_FOLDER = "public";

  /**
   * Composes and writes both versions. Errors are thrown, all together.
   *
   * @param parent the filing of which this is a submission, whose secrets it must keep even where
   *     it lacks the worksheets that are marked
   */
  public static FilingVersions write(
      Filing filing, Optional<Filing> parent, Output output, Problems problems) {
    // Any mistake in the parent's marks is reported when its own versions are made.
    Optional<WithheldFigures> ofWhole =
        parent.map(its -> WithheldFigures.of(its, Optional.empty(), new Problems()));
    WithheldFigures figures = WithheldFigures.of(filing, ofWhole, problems);
    UnmarkedWorksheets unmarked = new UnmarkedWorksheets(filing, figures);
    unmarked.refuseListed(problems);
    Filing whole = filing.seenAs(filing.documents(), figures.view(Set.of()));
    ConfidentialityBanner banner = ConfidentialityBanner.ofFullVersion(figures.restrictions());
    Optional<Supplier<byte[]>> workbook =
        problems.hasErrors() ? Optional.empty() : Optional.of(workbook(whole, banner, output));
    RedactionPolicy policy = RedactionPolicy.open();
    ComposedVersion full =
        new ComposedVersion(
            whole, FilingDocuments.compose(whole, policy, FiledTariff.NONE, problems));
    Attachments attachments = Attachments.read(whole, problems);
    problems.throwIfErrors();

    Set<Restriction> present = new TreeSet<>(policy.met());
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
    LeakDetector detector =
        LeakDetector.forPublic(SecretValues.withheld(withheld, open.filing().calculation()));
    Output searched = output.searchedBy(detector);
    FilingVersion labelled =
        new VersionWriter(full, restrictions, true, present.isEmpty() ? searched : output)
            .write(attachments, workbook.orElseThrow(), problems);
    if (present.isEmpty()) {

      return new FilingVersions(labelled, labelled, detector);
    }
    unmarked.warnOfPrinted(full, open, problems);
    Attachments attached = Attachments.read(open.filing(), problems);
    ConfidentialityBanner removed = ConfidentialityBanner.ofPublicVersion(figures.restrictions());
    FilingVersion published =
        new VersionWriter(open, restrictions, false, searched.within(PUBLIC_FOLDER))
            .write(attached, workbook(open.filing(), removed, output), problems);

    return new FilingVersions(labelled, published, detector);
  }

  private static Supplier<byte[]> workbook(
      Filing view, ConfidentialityBanner banner, Output output) {
    return Background.start(
        () -> output.renderer().workbook(view.calculation(), banner.on(FilingVersion.cover(view))));
  }

  /** Whether the public version leaves anything out. */
  public boolean withholds() {
    return full.level() != SecurityLevel.PUBLIC;
  }
}
