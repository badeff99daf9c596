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
public record EtariffCodes(String group, Map<EtariffElement, String> values, Place place) {

  public Optional<String> find(EtariffElement element) {
    return Optional.ofNullable(values.get(element));
  }
}
