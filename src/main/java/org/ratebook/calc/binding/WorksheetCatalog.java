package org.ratebook.calc.binding;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.formula.Expression;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.LineNumbers;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Every worksheet being calculated, and what the names in their formulas refer to. */
public final class WorksheetCatalog {
  /** One line of one worksheet. */
  public record Slot(WorksheetState sheet, LineDefinition definition) {
    public FigureName name() {
      return FigureName.of(sheet.name(), definition.id());
    }

    public String number() {
      return LineNumbers.plus(definition.number(), sheet.plan().lineOffset());
    }

    /** Its own formula or, for an input, the one that feeds it. */
    public Optional<Formula> formula() {
      return definition.value() instanceof LineDefinition.Computed computed
          ? Optional.of(computed.formula())
          : sheet.provisions().feed(name());
    }
  }

  private final Map<String, WorksheetState> sheets = new LinkedHashMap<>();
  private final Set<String> unreadable;

  /** The unreadable worksheets are those of the filing whose models had errors. */
  public WorksheetCatalog(List<WorksheetState> sheets, Set<String> unreadable) {
    sheets.forEach(sheet -> this.sheets.put(sheet.name(), sheet));
    this.unreadable = unreadable;
  }

  /** Whether something that is missing could be in a file whose error has been reported. */
  boolean hasUnreadFiles() {
    return !unreadable.isEmpty() || !sheets().stream().allMatch(WorksheetState::dataIsSound);
  }

  /** The same worksheets, with one in place of its namesake. */
  public WorksheetCatalog with(WorksheetState sheet) {
    return new WorksheetCatalog(
        Stream.concat(sheets().stream(), Stream.of(sheet)).toList(), unreadable);
  }

  public WorksheetState sheet(String name) {
    return Objects.requireNonNull(sheets.get(name));
  }

  Collection<WorksheetState> sheets() {
    return sheets.values();
  }

  public Slot resolve(Expression.Name name, WorksheetState from) {
    String worksheet =
        name.worksheet().isEmpty()
            ? from.name()
            : from.plan().uses().getOrDefault(name.worksheet(), name.worksheet());
    return resolve(FigureName.of(worksheet, name.id()), name.place());
  }

  public Slot resolve(FigureName name, Place asked) {
    WorksheetState sheet = require(name.worksheet(), asked);
    return new Slot(sheet, sheet.require(name.id(), asked));
  }

  public WorksheetState require(String worksheet, Place asked) {
    WorksheetState sheet = sheets.get(worksheet);
    if (sheet != null) {
      return sheet;
    }
    if (unreadable.contains(worksheet)) {
      throw ProblemException.alreadyReported();
    }
    throw new ProblemException(
        asked,
        "there is no worksheet \"" + worksheet + "\"",
        Spelling.hint(worksheet, sheets.keySet()));
  }

  /** The line of a figure whose name has been resolved before. */
  public Slot slot(FigureName name) {
    WorksheetState sheet = sheets.get(name.worksheet());
    Optional<LineDefinition> line = sheet == null ? Optional.empty() : sheet.line(name.id());
    return sheet != null && line.isPresent()
        ? new Slot(sheet, line.get())
        : resolve(name, Place.of(name.toString()));
  }
}
