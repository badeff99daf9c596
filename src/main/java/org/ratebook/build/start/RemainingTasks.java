package org.ratebook.build.start;

import java.util.List;
import java.util.Set;
import org.ratebook.problem.Place;

/**
 * What is left for the user to do in next year's folder.
 *
 * @param needed inputs and files without which the filing does not build
 * @param toReread what was copied as it stood, and may speak of last year
 * @param toConfirm the file and words of each text that {@link StaleText} is to go on warning of
 */
public record RemainingTasks(List<Task> needed, List<Task> toReread, Set<List<String>> toConfirm) {
  /** Something to do at a place within the new folder. */
  public record Task(Place place, String what) {}

  void need(Place place, String what) {
    needed.add(new Task(place, what));
  }

  /** Lists text that seems to belong to last year. */
  void confirm(Place place, String why, String text) {
    reread(place, why + text);
    toConfirm.add(List.of(place.file(), text));
  }

  void reread(Place place, String what) {
    toReread.add(new Task(place, what));
  }
}
