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
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Every worksheet being calculated, and what the names in their formulas refer to. */
public final class WorksheetCatalog {

  private final Map<String, WorksheetState> worksheets = new LinkedHashMap<>();
  private final Set<String> unreadable;

  /** The unreadable worksheets are those of the filing whose models had errors. */
  public WorksheetCatalog(List<WorksheetState> worksheets, Set<String> unreadable) {
    worksheets.forEach(worksheet -> this.worksheets.put(worksheet.name(), worksheet));
    this.unreadable = unreadable;
  }

  /** Whether something that is missing could be in a file whose error has been reported. */
  boolean hasUnreadFiles() {
    return !unreadable.isEmpty() || !worksheets().stream().allMatch(WorksheetState::dataIsSound);
  }

  /** The same worksheets, with one in place of its namesake. */
  public WorksheetCatalog with(WorksheetState worksheet) {
    return new WorksheetCatalog(
        Stream.concat(worksheets().stream(), Stream.of(worksheet)).toList(), unreadable);
  }

  public WorksheetState worksheet(String name) {
    return Objects.requireNonNull(worksheets.get(name));
  }

  Collection<WorksheetState> worksheets() {
    return worksheets.values();
  }

  public WorksheetLine resolve(Expression.Name name, WorksheetState from) {
    String named =
        name.worksheet().isEmpty()
            ? from.name()
            : from.plan().uses().getOrDefault(name.worksheet(), name.worksheet());
    return resolve(FigureName.of(named, name.id()), name.place());
  }

  public WorksheetLine resolve(FigureName name, Place asked) {
    WorksheetState worksheet = require(name.worksheet(), asked);
    return new WorksheetLine(worksheet, worksheet.require(name.id(), asked));
  }

  public WorksheetState require(String named, Place asked) {
    WorksheetState worksheet = worksheets.get(named);
    if (worksheet != null) {
      return worksheet;
    }
    if (unreadable.contains(named)) {
      throw ProblemException.alreadyReported();
    }
    throw Spelling.unknown("worksheet", named, worksheets.keySet(), asked);
  }

  /** The line of a figure whose name has been resolved before. */
  public WorksheetLine line(FigureName name) {
    WorksheetState worksheet = worksheets.get(name.worksheet());
    Optional<LineDefinition> line =
        worksheet == null ? Optional.empty() : worksheet.line(name.id());
    return worksheet != null && line.isPresent()
        ? new WorksheetLine(worksheet, line.get())
        : resolve(name, Place.of(name.toString()));
  }
}
