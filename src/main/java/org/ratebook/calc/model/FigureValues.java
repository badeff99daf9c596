package org.ratebook.calc.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.ratebook.calc.FigureName;

/** Gives the value of a figure, or nothing if it is blank. */
@FunctionalInterface
public interface FigureValues {
  Optional<BigDecimal> of(FigureName figure);
}
