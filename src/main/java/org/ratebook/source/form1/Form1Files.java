package org.ratebook.source.form1;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.config.Form1Settings;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** The Form 1 files in a filing's data, each read once and checked against filing.yaml. */
public final class Form1Files {
  private final Optional<Fallible<Form1Settings>> settings;
  private final Sources sources;
  private final Problems warnings;
  private final Map<String, Form1> reports = new HashMap<>();
  private Optional<ConceptMap> map = Optional.empty();

  public Form1Files(
      Optional<Fallible<Form1Settings>> settings, Sources sources, Problems warnings) {
    this.settings = settings;
    this.sources = sources;
    this.warnings = warnings;
  }

  /** Whether an item of a worksheet's "data" names a report rather than a table. */
  public static boolean isNamedBy(Node file) {
    return file.text().matches("(?is).*\\.(xbrl|xml)");
  }

  /**
   * The report in a file.
   *
   * @param ownYear the year that the worksheet expects, if it is not the filing's
   */
  public Form1 read(Node file, Optional<Located<Integer>> ownYear) {
    Form1Settings expected =
        settings
            .orElseThrow(
                () ->
                    new ProblemException(
                        file.place(),
                        "filing.yaml does not say whose Form 1 this must be",
                        "Add \"form1:\", with \"company:\" and \"year:\" below it."))
            .require();
    Form1 report =
        reports.computeIfAbsent(
            file.text(), unread -> Form1.read(data(file), conceptMap(expected)));
    Form1Cover cover = report.cover();
    Node company = expected.company();
    Located<Integer> year = ownYear.orElse(expected.year());
    Problems problems = new Problems();
    if (!cover.isOf(company.text())) {
      problems.error(
          company.place(),
          "%s is the Form 1 of %s (%s), not of %s"
              .formatted(file.text(), cover.company(), cover.identifier(), company.text()),
          "Use the right company's file, or write the name as its Form 1 does.");
    }
    if (cover.year() != year.value()) {
      problems.error(
          year.place(),
          file.text() + " is the Form 1 for " + cover.year() + ", not for " + year.value(),
          "Use that year's file, or correct the year.");
    }
    problems.throwIfErrors();
    if (!expected.cellsCheckedFor().contains(report.year())) {
      report
          .doubtAboutMap()
          .ifPresent(
              doubt ->
                  warnings.warning(
                      report.place(),
                      doubt,
                      ("Put FERC's taxonomy of %s in data/, and name its ZIP file as \"taxonomy\""
                           + " under form1. Or compare each cell that you cite with the printed"
                           + " form, correct any under \"concepts\", and add \"cells_checked_for:"
                           + " %d\" under form1.")
                          .formatted(report.taxonomy(), report.year())));
    }
    return report;
  }

  private ConceptMap conceptMap(Form1Settings given) {
    if (map.isEmpty()) {
      map =
          Optional.of(
              ConceptMap.read(
                  sources.require(ConceptMap.COMMON, given.place()),
                  given.taxonomy().map(this::data),
                  given.concepts().stream().map(this::data).toList()));
    }
    return map.get();
  }

  private SourceFile data(Node file) {
    return sources.require(file.fileIn("data"), file.place());
  }
}
