package org.ratebook.calc.binding;

import java.util.Optional;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.LineNumbers;

/** One line of a model, as a line of one worksheet that uses the model. */
public record WorksheetLine(WorksheetState worksheet, LineDefinition definition) {
  public FigureName name() {
    return FigureName.of(worksheet.name(), definition.id());
  }

  public String number() {
    return LineNumbers.plus(definition.number(), worksheet.plan().lineOffset());
  }

  /** Its own formula or, for an input, the one that feeds it. */
  public Optional<Formula> formula() {
    return definition.value() instanceof LineDefinition.Computed computed
        ? Optional.of(computed.formula())
        : worksheet.overrides().feed(name());
  }
}
