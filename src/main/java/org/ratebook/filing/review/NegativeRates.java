package org.ratebook.filing.review;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.Worksheet;
import org.ratebook.config.FigurePattern;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Problems;

/** Warns of a rate below zero, at which the company would pay its customers to take service. */
final class NegativeRates {
  private static final Pattern RATE_ID = Pattern.compile("(.*_)?(rate|price)(_per_.*)?");
  private static final Pattern CHARGE_ID = Pattern.compile("(.*_)?charge(_per_.*)?");
  private static final Pattern PER_UNIT = Pattern.compile("(?i)[ _]per[ _]|/\\s*[kM]W");

  /** A change in a rate, or a credit, is not itself a rate. */
  private static final Pattern DIFFERENCE =
      Pattern.compile("(^|_)(change|increase|decrease|difference|adjustment|credit|step)(_|$)");

  private NegativeRates() {}

  static void check(Filing filing, Problems problems) {
    List<FigurePattern> allowed = filing.settings().review().mayBeNegative();
    for (Worksheet worksheet : filing.calculation().worksheets()) {
      // Rows are hours or bills, where a negative market price is usual.
      if (filing.plan(worksheet.name()).rowPlan().isEmpty()) {
        warn(worksheet, allowed, problems);
      }
    }
  }

  private static boolean isRate(Line line) {
    String id = line.id();
    return line.format().kind() == Format.Kind.DOLLARS
        && !DIFFERENCE.matcher(id).find()
        && (RATE_ID.matcher(id).matches()
            || (CHARGE_ID.matcher(id).matches()
                && (line.format().decimals() > 2
                    || PER_UNIT.matcher(id + " " + line.label()).find())));
  }

  private static Optional<Figure> firstNegative(Line line, List<FigurePattern> allowed) {
    return line.figures().values().stream()
        .filter(figure -> figure.value().filter(value -> value.signum() < 0).isPresent())
        .filter(figure -> figure.name().keys().stream().noneMatch(DIFFERENCE.asPredicate()))
        .filter(figure -> allowed.stream().noneMatch(pattern -> pattern.matches(figure.name())))
        .findFirst();
  }

  /** Once a worksheet, since its monthly and daily rates follow from the annual one. */
  private static void warn(Worksheet worksheet, List<FigurePattern> allowed, Problems problems) {
    List<Figure> negative =
        worksheet.lines().stream()
            .filter(NegativeRates::isRate)
            .flatMap(line -> firstNegative(line, allowed).stream())
            .toList();
    if (negative.isEmpty()) {
      return;
    }
    Figure first = negative.get(0);
    String value = first.format().inProse(first.value().orElseThrow());
    String others =
        negative.stream().skip(1).map(figure -> figure.name().id()).collect(joining(", "));
    problems.warning(
        first.origin().place(),
        "the rate %s is negative, at %s".formatted(first.name(), value)
            + (others.isEmpty() ? "" : ", and so is each of " + others),
        "To find the input that does it, run \"ratebook explain\". If it is meant as a credit, list"
            + " it in filing.yaml under review, may_be_negative.");
  }
}
