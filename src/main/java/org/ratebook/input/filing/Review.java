package org.ratebook.input.filing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.FigureName;
import org.ratebook.problem.Place;

/**
 * The "review" of filing.yaml: what {@code check} holds the figures against.
 *
 * @param stated the values that the tariff fixes
 */
public record Review(
    List<TariffValue> stated, Optional<Moves> moves, Confirmed confirmed, Due due) {
  /** Its key in filing.yaml. */
  public static final String KEY = "review";

  /**
   * What the user has looked at and found right, though it would otherwise be warned of.
   *
   * @param otherForm1 the worksheets that are meant to read another year's Form 1
   * @param keptFromExample the files whose content is meant to be an example's
   */
  public record Confirmed(
      List<FigurePattern> mayBeNegative, List<String> otherForm1, List<String> keptFromExample) {}

  /** A value that only a rate filing may change, such as the return on equity. */
  public record TariffValue(FigureName figure, BigDecimal value, BigDecimal within, Place place) {}

  /**
   * Which changes from last year need explaining.
   *
   * @param over a share of last year's value
   * @param atLeast the smallest change in dollars that counts
   * @param compared for a worksheet, the one that holds its last year; none if a table does
   */
  public record Moves(
      BigDecimal over,
      BigDecimal atLeast,
      Map<String, Optional<String>> compared,
      List<Reason> reasons) {}

  /** Why a figure, or with no keys any figure of a line, has moved. */
  public record Reason(FigureName figure, String text, Place place) {}
}
