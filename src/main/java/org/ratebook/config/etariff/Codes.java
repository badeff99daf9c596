package org.ratebook.config.etariff;

import java.util.Map;
import java.util.Optional;
import org.ratebook.problem.Place;

/**
 * What one group under "etariff" gives.
 *
 * @param group its path in filing.yaml, such as {@code etariff.records.rates}
 * @param values each within its limits
 */
public record Codes(String group, Map<Element, String> values, Place place) {
  public Codes {
    values = Map.copyOf(values);
  }

  public Optional<String> find(Element element) {
    return Optional.ofNullable(values.get(element));
  }
}
