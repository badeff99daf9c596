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
  private final Map<FigureName, InputOverride> provisions = new LinkedHashMap<>();

  public void add(InputOverride provision, LineDefinition line) {
    FigureName figure = provision.figure();
    if (provision instanceof InputOverride.Stated
        && line.isInput()
        && !figure.keys().contains(Axis.TOTAL)) {
      throw new ProblemException(
          provision.place(),
          figure + " is an input, so it cannot be stated",
          "Give its value in a data file.");
    }
    if (!(provision instanceof InputOverride.Stated) && !line.isInput()) {
      throw new ProblemException(
          provision.place(),
          figure + " is computed, not an input",
          "Only inputs can be fed or unavailable. To give a computed line a value, list it under"
              + " \"stated\".");
    }
    if (provision instanceof InputOverride.Feed && !figure.keys().isEmpty()) {
      throw new ProblemException(
          provision.place(),
          "a feed fills a whole line, not one key",
          "Leave out the part in brackets.");
    }
    InputOverride earlier = provisions.putIfAbsent(figure, provision);
    if (earlier != null) {
      throw WorksheetState.givenTwice(figure, provision.place(), earlier.place());
    }
  }

  public Collection<InputOverride> all() {
    return provisions.values();
  }

  /** What the filing says of this figure or, failing that, of its whole line. */
  public Optional<InputOverride> of(FigureName figure) {
    return provisions.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(provisions.getOrDefault(figure, provisions.get(figure.line())));
  }

  Optional<Formula> feed(FigureName line) {
    return provisions.get(line) instanceof InputOverride.Feed feed
        ? Optional.of(feed.formula())
        : Optional.empty();
  }
}
