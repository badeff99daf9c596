package org.ratebook.calc.binding;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.problem.ProblemException;

/** One worksheet's feeds, stated values and unavailable inputs. */
public final class InputOverrides {
  private final Map<FigureName, InputOverride> overrides = new LinkedHashMap<>();

  public void add(InputOverride override, LineDefinition line) {
    FigureName figure = override.figure();
    if (override instanceof InputOverride.Stated
        && line.isInput()
        && !figure.keys().contains(Axis.TOTAL)) {
      throw new ProblemException(
          override.place(),
          figure + " is an input, so it cannot be stated",
          "Give its value in a data file.");
    }
    if (!(override instanceof InputOverride.Stated) && !line.isInput()) {
      throw new ProblemException(
          override.place(),
          figure + " is computed, not an input",
          "Only inputs can be fed or unavailable. To give a computed line a value, list it under"
              + " \"stated\".");
    }
    if (override instanceof InputOverride.Feed && !figure.keys().isEmpty()) {
      throw new ProblemException(
          override.place(),
          "a feed fills a whole line, not one key",
          "Leave out the part in brackets.");
    }
    InputOverride earlier = overrides.putIfAbsent(figure, override);
    if (earlier != null) {
      throw WorksheetState.givenTwice(figure, override.place(), earlier.place());
    }
  }

  public Collection<InputOverride> all() {
    return overrides.values();
  }

  /** What the filing says of this figure or, failing that, of its whole line. */
  public Optional<InputOverride> of(FigureName figure) {
    return overrides.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(overrides.getOrDefault(figure, overrides.get(figure.line())));
  }

  Optional<Formula> feed(FigureName line) {
    return overrides.get(line) instanceof InputOverride.Feed feed
        ? Optional.of(feed.formula())
        : Optional.empty();
  }
}
