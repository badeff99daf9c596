package org.ratebook.source.form1;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * What a report's first page says of it.
 *
 * @param identifier FERC's for the company, such as C000620
 * @param date of this submission, which tells an original from a resubmission
 */
record Form1Cover(String company, String identifier, int year, Optional<String> date) {
  private static final String FORM = "FormType";
  private static final String COMPANY = "RespondentLegalName";
  private static final String IDENTIFIER = "CompanyIdentifier";
  private static final String YEAR = "ReportYear";
  private static final String QUARTER = "ReportPeriod";
  private static final String DATE = "ReportDate";
  static final Set<String> CONCEPTS = Set.of(FORM, COMPANY, IDENTIFIER, YEAR, QUARTER, DATE);

  /** The cover of an annual Form 1. Any other report is a problem. */
  static Form1Cover of(List<XbrlFact> facts, Place file) {
    XbrlFact form = require(FORM, facts, file);
    if (!form.value().equals("1")) {
      throw notForm1(form.place(), "it is a Form " + form.value());
    }
    XbrlFact quarter = require(QUARTER, facts, file);
    if (!quarter.value().equals("Q4")) {
      throw notForm1(quarter.place(), "it reports on " + quarter.value() + ", not on a whole year");
    }
    XbrlFact year = require(YEAR, facts, file);
    if (!year.value().matches("\\d{4}")) {
      throw notForm1(year.place(), "its year is \"" + year.value() + "\"");
    }
    return new Form1Cover(
        require(COMPANY, facts, file).value(),
        require(IDENTIFIER, facts, file).value(),
        Integer.parseInt(year.value()),
        stated(DATE, facts).map(XbrlFact::value).max(Comparator.naturalOrder()));
  }

  private static Stream<XbrlFact> stated(String concept, List<XbrlFact> facts) {
    return facts.stream()
        .filter(fact -> fact.concept().equals(concept) && !fact.value().isEmpty())
        .filter(fact -> fact.members().isEmpty() && fact.rows().isEmpty());
  }

  private static XbrlFact require(String concept, List<XbrlFact> facts, Place file) {
    return stated(concept, facts)
        .reduce((first, again) -> first.repeatedBy(again, concept))
        .orElseThrow(() -> notForm1(file, "it states no " + concept + " in FERC's taxonomy"));
  }

  private static ProblemException notForm1(Place place, String why) {
    return new ProblemException(
        place,
        "this is not a Form 1: " + why,
        "Use the XBRL file of the company's annual FERC Form No. 1.");
  }

  /** By identifier, or by name without regard to capitals, spaces or punctuation. */
  boolean isOf(String written) {
    return Stream.of(company, identifier).map(Form1Cover::folded).anyMatch(folded(written)::equals);
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replace("&", "and").replaceAll("[^\\p{L}\\p{N}]", "");
  }

  String title() {
    return company + ", Form 1 for " + year + date.map(day -> ", dated " + day).orElse("");
  }
}
