package org.ratebook.filing;

import java.util.Optional;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.Provision;
import org.ratebook.problem.Place;

/** One figure replaced for a single run: {@code --set NAME=VALUE}. */
public record Setting(String name, String value) {

  /** Splits at the last "=", since a key may hold one and a value cannot. */
  public static Optional<Setting> parse(String written) {
    int equals = written.lastIndexOf('=');
    return equals <= 0
        ? Optional.empty()
        : Optional.of(
            new Setting(
                written.substring(0, equals).strip(), written.substring(equals + 1).strip()));
  }

  public Provision.Replacement replacement() {
    Place place = Place.of("--set " + this);
    return new Provision.Replacement(FigureName.parse(name, place), value, place);
  }

  @Override
  public String toString() {
    return name + "=" + value;
  }
}
