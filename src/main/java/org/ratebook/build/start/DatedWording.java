package org.ratebook.build.start;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;

/** Finds the settings, citations and cells that name a year, which may be the filing's own. */
final class DatedWording {
  /** A true-up looks back two years. An older year is more likely that of an order or a law. */
  private static final int NEAR_YEARS = 3;

  private static final Pattern NAMED_ROW =
      Pattern.compile(
          Form1Citation.CELL.pattern() + " *\\[(?<row>[^\\]]+)]", Pattern.CASE_INSENSITIVE);

  private final int filed;
  private final RemainingTasks tasks;

  DatedWording(int filed, RemainingTasks tasks) {
    this.filed = filed;
    this.tasks = tasks;
  }

  /** Lists the values under some keys of filing.yaml, at any depth. */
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
      String before = hasWords(text.value()) ? "" : key;
      text.value()
          .lines()
          .filter(this::namesNearYear)
          .forEach(
              line -> tasks.confirm(text.place(), "this names a year: ", before + line.strip()));
    }
  }

  /**
   * Lists the citations of Form 1 whose row is named for a year. Next year's report often keeps
   * that row, for an adjustment, so the citation would go on giving a figure.
   */
  void listCitations(String text, Place place) {
    Matcher citation = NAMED_ROW.matcher(text);
    while (citation.find()) {
      if (NextYear.YEAR.matcher(citation.group("row")).find()) {
        tasks.confirm(place, "this cites a row that is named for a year: ", citation.group());
      }
    }
  }

  /** Whether a cell, such as the source "2024 budget", is wording that is of the filing's time. */
  boolean isDated(String cell) {
    return hasWords(cell) && namesNearYear(cell) && !NAMED_ROW.matcher(cell).find();
  }

  void listCell(String cell, Place place) {
    tasks.confirm(place, "this names a year: ", cell);
  }

  private static boolean hasWords(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }

  private boolean namesNearYear(String text) {
    return NextYear.YEAR
        .matcher(text)
        .results()
        .anyMatch(year -> Math.abs(Integer.parseInt(year.group()) - filed) <= NEAR_YEARS);
  }
}
