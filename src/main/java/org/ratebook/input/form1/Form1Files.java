package org.ratebook.input.form1;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.input.SourceFile;
import org.ratebook.input.Sources;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** The Form 1 files in a filing's data, each read once and held to what filing.yaml expects. */
public final class Form1Files {
  private static final int LAST_YEAR = 9999;
  private static final String CHECKED = "cells_checked_for";

  private final Optional<Node> settings;
  private final Sources sources;
  private final Map<String, Form1> reports = new HashMap<>();

  /** The settings are what filing.yaml has under "form1". */
  public Form1Files(Optional<Node> settings, Sources sources) {
    this.settings = settings;
    this.sources = sources;
  }

  /** Whether an item of a worksheet's "data" names a report rather than a table. */
  public static boolean isNamedBy(Node file) {
    return file.text().matches("(?is).*\\.(xbrl|xml)");
  }

  /** Reports what is wrong with the settings, even if no worksheet reads a report. */
  public void check(Problems problems) {
    settings.ifPresent(node -> problems.run(() -> checked(node)));
  }

  private static Mapping checked(Node settings) {
    Mapping mapping = settings.mapping().only("company", "year", "concepts", CHECKED);
    Problems problems = new Problems();
    problems.run(() -> mapping.get("company").text());
    problems.run(() -> mapping.get("year").count(LAST_YEAR));
    mapping.items(CHECKED).forEach(year -> problems.run(() -> year.count(LAST_YEAR)));
    problems.throwIfErrors();
    return mapping;
  }

  /**
   * The report in a file.
   *
   * @param ownYear the year that the worksheet expects, if it is not the filing's
   */
  public Form1 read(Node file, Optional<Node> ownYear) {
    Mapping expected =
        checked(
            settings.orElseThrow(
                () ->
                    new ProblemException(
                        file.place(),
                        "filing.yaml does not say whose Form 1 this must be",
                        "Add \"form1:\", with \"company:\" and \"year:\" below it.")));
    Form1 report =
        reports.computeIfAbsent(
            file.text(), unread -> Form1.read(data(file), conceptMap(expected)));
    Cover cover = report.cover();
    Node company = expected.get("company");
    Node year = ownYear.orElseGet(() -> expected.get("year"));
    Problems problems = new Problems();
    if (!cover.isOf(company.text())) {
      problems.error(
          company.place(),
          "%s is the Form 1 of %s (%s), not of %s"
              .formatted(file.text(), cover.company(), cover.identifier(), company.text()),
          "Use the right company's file, or write the name as its Form 1 does.");
    }
    if (cover.year() != year.count(LAST_YEAR)) {
      problems.error(
          year.place(),
          file.text() + " is the Form 1 for " + cover.year() + ", not for " + year.text(),
          "Use that year's file, or correct the year.");
    }
    problems.throwIfErrors();
    return report;
  }

  /** Warns of each report read whose year neither Ratebook nor the user has checked the map for. */
  public void warnOfUncheckedYears(Problems problems) {
    reports.forEach(
        (file, report) -> {
          Mapping given = settings.orElseThrow().mapping();
          if (given.items(CHECKED).stream()
              .noneMatch(year -> year.count(LAST_YEAR) == report.year())) {
            report
                .doubtAboutMap()
                .ifPresent(
                    doubt ->
                        problems.warning(
                            report.place(),
                            doubt,
                            "Compare each cell that you cite with the printed form, and correct any under \"concepts\". Then add \"%s: %d\" under form1."
                                .formatted(CHECKED, report.year())));
          }
        });
  }

  private ConceptMap conceptMap(Mapping settings) {
    return ConceptMap.read(
        Stream.concat(
                Stream.of(sources.require(ConceptMap.STANDARD, settings.place())),
                settings.items("concepts").stream().map(this::data))
            .toList());
  }

  private SourceFile data(Node file) {
    return sources.require(file.fileIn("data"), file.place());
  }
}
