package org.ratebook.calc;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * One number of a worksheet.
 *
 * @param value empty when it is, or depends on, an unavailable input; it then prints blank. Also
 *     empty when it is withheld.
 */
public record Figure(FigureName name, Format format, Optional<BigDecimal> value, Origin origin) {
  /** As a table prints it. */
  public String inTable() {
    return value.map(format::inTable).orElse(isWithheld() ? "Withheld" : "");
  }

  public boolean isWithheld() {
    return origin instanceof Origin.Withheld;
  }

  public Figure withOrigin(Origin other) {
    return new Figure(name, format, value, other);
  }
}
