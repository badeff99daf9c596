package org.ratebook.template.engine;

import freemarker.core.ArithmeticEngine;
import java.math.BigDecimal;
import org.ratebook.calc.Decimals;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * FreeMarker's arithmetic engine, limited so that a template can compare figures but not compute
 * with them. A figure worked out in a letter would be in no worksheet, and could be neither traced
 * nor checked.
 */
final class Comparisons extends ArithmeticEngine {
  private final TemplateTracer tracer;

  Comparisons(TemplateTracer tracer) {
    this.tracer = tracer;
  }

  static ProblemException arithmetic(Place place) {
    return new ProblemException(
        place,
        "a template cannot do arithmetic on figures",
        "Add a line with this formula to the model and quote that line, so that the figure is"
            + " defined once and appears in the workpapers. To drop a sign, use abs(x).");
  }

  @Override
  public int compareNumbers(Number first, Number second) {
    return Decimals.compare(new BigDecimal(first.toString()), new BigDecimal(second.toString()));
  }

  @Override
  public Number add(Number first, Number second) throws TemplateProblem {
    return count(first).add(count(second), Decimals.CONTEXT);
  }

  @Override
  public Number subtract(Number first, Number second) throws TemplateProblem {
    return count(first).subtract(count(second), Decimals.CONTEXT);
  }

  @Override
  public Number multiply(Number first, Number second) throws TemplateProblem {
    return count(first).multiply(count(second), Decimals.CONTEXT);
  }

  @Override
  public Number divide(Number first, Number second) throws TemplateProblem {
    return count(first).divide(count(second), Decimals.CONTEXT);
  }

  @Override
  public Number modulus(Number first, Number second) throws TemplateProblem {
    return count(first).remainder(count(second), Decimals.CONTEXT);
  }

  @Override
  public Number toNumber(String text) {
    return new BigDecimal(text);
  }

  /** A number that is no figure, such as a list's size. */
  private BigDecimal count(Number number) throws TemplateProblem {
    if (number instanceof Amount) {
      throw new TemplateProblem(arithmetic(tracer.here()));
    }
    return new BigDecimal(number.toString());
  }

  /** A figure's value. Having a class of its own tells it apart from a count. */
  static final class Amount extends BigDecimal {
    Amount(BigDecimal value) {
      super(value.unscaledValue(), value.scale());
    }
  }
}
