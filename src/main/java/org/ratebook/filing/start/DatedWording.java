package org.ratebook.filing.start;

import java.util.List;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;

/** Finds the values in filing.yaml that name a year near enough to be the filing's own. */
final class DatedWording {
  /** A true-up looks back two years. An older year is more likely that of an order or a law. */
  private static final int NEAR_YEARS = 3;

  private final int filed;
  private final StaleText stale;

  DatedWording(int filed, StaleText stale) {
    this.filed = filed;
    this.stale = stale;
  }

  /** Lists those that are under some keys of a group, at any depth. */
  void list(Mapping group, List<String> keys) {
    keys.forEach(key -> group.find(key).ifPresent(value -> list(key + ": ", value)));
  }

  private void list(String key, Node node) {
    if (node instanceof Mapping group) {
      group.fields().forEach(field -> list(field.key().value() + ": ", field.value()));
    } else if (node instanceof Node.Sequence items) {
      items.values().forEach(item -> list("", item));
    } else if (node instanceof Node.Scalar text) {
      // Without its key, a bare year or date would be found again elsewhere in the file.
      String before = text.value().chars().anyMatch(Character::isLetter) ? "" : key;
      text.value()
          .lines()
          .filter(this::namesNearYear)
          .forEach(line -> stale.add(text.place(), "this names a year: ", before + line.strip()));
    }
  }

  private boolean namesNearYear(String text) {
    return NextYear.YEAR
        .matcher(text)
        .results()
        .anyMatch(year -> Math.abs(Integer.parseInt(year.group()) - filed) <= NEAR_YEARS);
  }
}
