package org.ratebook.calc.model;

import java.util.List;
import java.util.Optional;
import org.ratebook.problem.Place;

/**
 * The months for which a model needs interest rates. Each date is the id of one of its lines.
 *
 * @param holdAfter the day whose rate is given to all later months
 */
public record InterestMonths(String from, String through, Optional<String> holdAfter, Place place) {
  /** The axis that has a key for each month. */
  public static final String AXIS = "interest_month";

  /** The input line that is filled with each month's first day. */
  public static final String START = "month_start";

  /** The input line, if the model has it, that is filled with each month's length. */
  public static final String DAYS = "days";

  /** The input line, if the model has it, that is 1 in a quarter's first month and 0 in others. */
  public static final String OPENS_QUARTER = "opens_quarter";

  /** The input line that is filled with each month's annual rate. */
  public static final String RATE = "ferc_rate";

  public static final List<String> FILLED = List.of(START, DAYS, OPENS_QUARTER, RATE);
}
