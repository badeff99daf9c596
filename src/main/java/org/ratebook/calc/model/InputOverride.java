package org.ratebook.calc.model;

import org.ratebook.calc.FigureName;
import org.ratebook.calc.formula.Formula;
import org.ratebook.problem.Place;

/** A value or a formula that filing.yaml or {@code --set} gives a figure, in place of data. */
public sealed interface InputOverride {
  FigureName figure();

  Place place();

  /** An input that comes from a formula, usually another worksheet's figure. */
  record Feed(FigureName figure, Formula formula, Place place) implements InputOverride {}

  /** A value that stands in for a computed figure. */
  record Stated(FigureName figure, String value, String reason, Place place)
      implements InputOverride {}

  /** An input, or with no keys a whole input line, that the filing does not have. */
  record Unavailable(FigureName figure, String reason, Place place) implements InputOverride {}

  /** A value that replaces any figure for one run. */
  record Replacement(FigureName figure, String value, Place place) implements InputOverride {}
}
