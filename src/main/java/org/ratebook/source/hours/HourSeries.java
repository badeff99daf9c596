package org.ratebook.source.hours;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * The rows of one thing, such as a meter, by hour. Rows may be added in any order.
 *
 * @param <T> what a row holds
 */
public final class HourSeries<T> {
  private record Placed<T>(T row, Place place) {}

  private final String description;
  private final NavigableMap<Hour, Placed<T>> rows = new TreeMap<>();

  /** The description is what messages call the thing, such as "the table". */
  public HourSeries(String description) {
    this.description = description;
  }

  /** Adds a row, unless its hour already has one. */
  public void add(Hour hour, T row, Place place) {
    Placed<T> earlier = rows.putIfAbsent(hour, new Placed<>(row, place));
    if (earlier != null) {
      throw new ProblemException(
          place,
          "%s has the hour beginning %s twice, here and in row %d"
              .formatted(description, hour, earlier.place().line()),
          "Keep one row for each hour.");
    }
  }

  public Optional<T> at(Hour hour) {
    return Optional.ofNullable(rows.get(hour)).map(Placed::row);
  }

  /** In order of time. */
  public List<T> rows() {
    return rows.values().stream().map(Placed::row).toList();
  }

  /** The earliest hour of a series that has one. */
  public Hour first() {
    return rows.firstKey();
  }

  public Hour last() {
    return rows.lastKey();
  }

  /** The row of one of its hours. */
  public Place placeOf(Hour hour) {
    return Objects.requireNonNull(rows.get(hour)).place();
  }

  /** Reports each run of missing hours between the first and the last, at the row that follows. */
  public void requireUnbroken(Problems problems) {
    Hour previous = null;
    for (Hour hour : rows.keySet()) {
      if (previous != null && previous.hoursUntil(hour) > 1) {
        long missing = previous.hoursUntil(hour) - 1;
        String which =
            missing == 1
                ? "the hour beginning " + hour.plus(-1)
                : "the "
                    + missing
                    + " hours beginning "
                    + previous.plus(1)
                    + " to "
                    + hour.plus(-1);
        problems.error(
            placeOf(hour),
            description + " is missing " + which + ", just before this row's",
            "Add a row for each hour, with zeros where nothing flowed.");
      }
      previous = hour;
    }
  }
}
