package org.ratebook.publish.etariff;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.config.etariff.EtariffCodes;
import org.ratebook.config.etariff.EtariffElement;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.render.etariff.Envelope.Value;

/** Fills in eTariff's elements, and keeps the list of those that only the user can supply. */
final class EtariffForm {
  private final Map<String, Set<String>> unknown = new LinkedHashMap<>();
  private final EtariffCodes filing;
  private final Problems problems;

  EtariffForm(EtariffCodes filing, Problems problems) {
    this.filing = filing;
    this.problems = problems;
  }

  /** An element that has no default. */
  Value asked(EtariffElement element, EtariffCodes codes) {
    return known(element.key(), codes.find(element), codes.group(), element.key());
  }

  /** An element that the filing may give once for every attachment or record. */
  Value shared(EtariffElement element, EtariffCodes codes) {
    return asked(element, codes.find(element).isPresent() ? codes : filing);
  }

  /** An element that is left out unless it is given. */
  Stream<Value> ifGiven(EtariffElement element, EtariffCodes codes) {
    return codes.find(element).stream().map(given -> asked(element, codes));
  }

  /** An element that repeats something in the filing, unless it is given. */
  Value orElse(EtariffElement element, EtariffCodes codes, String standard, Place origin) {
    return codes.find(element).isPresent()
        ? asked(element, codes)
        : checked(element, codes, standard, origin);
  }

  Value checked(EtariffElement element, EtariffCodes codes, String text, Place origin) {
    return new Value(
        element.key(),
        problems.attempt(() -> element.checked(text, origin, codes.group())).orElse(text));
  }

  /** An element whose value, if it is missing, is to be given as a key of some group. */
  Value known(String element, Optional<String> value, String group, String key) {
    String text = value.orElse(EtariffElement.PLACEHOLDER);
    if (text.equals(EtariffElement.PLACEHOLDER)) {
      unknown.computeIfAbsent(group, first -> new LinkedHashSet<>()).add(key);
    }
    return new Value(element, text);
  }

  int placeholders() {
    return unknown.values().stream().mapToInt(Set::size).sum();
  }

  /** What is still to be given: a line for each group. */
  List<String> questions() {
    return unknown.entrySet().stream()
        .map(group -> group.getKey() + ": " + String.join(", ", group.getValue()))
        .toList();
  }
}
