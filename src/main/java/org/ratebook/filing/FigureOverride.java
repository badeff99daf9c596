package org.ratebook.filing;

import java.util.Optional;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.problem.Place;

/** One figure replaced for a single run: {@code --set NAME=VALUE}. */
public record FigureOverride(String name, String value) {

  /** Splits at the last "=", since a key may hold one and a value cannot. */
  public static Optional<FigureOverride> parse(String written) {
    int equals = written.lastIndexOf('=');
    return equals <= 0
        ? Optional.empty()
        : Optional.of(
            new FigureOverride(
                written.substring(0, equals).strip(), written.substring(equals + 1).strip()));
  }

  public InputOverride.Replacement replacement() {
    Place place = Place.of("--set " + this);
    return new InputOverride.Replacement(FigureName.parse(name, place), value, place);
  }

  @Override
  public String toString() {
    return name + "=" + value;
  }
}
