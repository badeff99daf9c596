package org.ratebook.build.start;

import java.util.List;
import org.ratebook.problem.Place;

/**
 * What is left for the user to do in next year's folder.
 *
 * @param needed inputs and files without which the filing does not build
 * @param toReread what was copied as it stood, and may speak of last year
 */
public record RemainingTasks(List<Task> needed, List<Task> toReread) {
  /** Something to do at a place within the new folder. */
  public record Task(Place place, String what) {}

  void need(Place place, String what) {
    needed.add(new Task(place, what));
  }

  void reread(Place place, String what) {
    toReread.add(new Task(place, what));
  }
}
