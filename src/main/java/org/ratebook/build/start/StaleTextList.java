package org.ratebook.build.start;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.filing.review.StaleText;
import org.ratebook.io.csv.Csv;
import org.ratebook.problem.Place;

/** Collects the text that seems to belong to last year, for {@link StaleText} to check later. */
final class StaleTextList {

  private final Set<List<String>> rows = new LinkedHashSet<>();
  private final RemainingTasks tasks;

  StaleTextList(RemainingTasks tasks) {
    this.tasks = tasks;
  }

  /** Lists text that is at a place in the new folder. */
  void add(Place place, String why, String text) {
    tasks.reread(place, why + text);
    rows.add(List.of(place.file(), text));
  }

  /** The list as CSV, unless it is empty. */
  Optional<String> table() {
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(Csv.write(StaleText.COLUMNS, rows.stream()));
  }
}
