package org.ratebook.calc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One amount that a table of inputs puts into the company's workbook, with what it is held against.
 *
 * @param cell such as {@code Attach O!D113}
 * @param figure holds the value that is used
 * @param lastYear what the workbook held before, unless the cell was empty
 * @param cited what Form 1 says, if the input cites it
 * @param reason why it departs from Form 1, or has moved; may be empty
 */
public record WorkbookInput(
    String cell,
    String label,
    FigureName figure,
    Optional<BigDecimal> lastYear,
    Optional<Cited> cited,
    String reason) {

  /**
   * A citation of Form 1.
   *
   * @param filed empty if the report cannot answer it
   */
  public record Cited(String citation, Optional<BigDecimal> filed, List<String> footnotes) {}
}
