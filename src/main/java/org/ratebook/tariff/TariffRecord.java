package org.ratebook.tariff;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.document.Block;
import org.ratebook.problem.Place;

/**
 * One version of one record, as its file gives it.
 *
 * @param name its file's, without the folder or extension
 * @param words its title and what else prints as typed, by their keys
 * @param dates by their keys
 * @param text the file with its front matter blanked, so that each line keeps its number; or the
 *     bare words of a Word file
 * @param fromWord what a Word file prints, which is never run as a template
 */
public record TariffRecord(
    String name,
    Map<String, String> words,
    Map<String, LocalDate> dates,
    Map<Counter, Count> counts,
    boolean cancelled,
    String text,
    Optional<List<Block>> fromWord,
    Place place) {

  /** Something that must rise when a record changes. */
  public enum Counter {
    VERSION,
    REVISION,
    OVERFLOW_REVISION;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Where a counter stands: 0.2.0 for a version, or 3 for a revision. */
  public record Count(List<Integer> numbers, Place place) {
    boolean isAfter(Count other) {
      return Arrays.compare(numbers.toArray(Integer[]::new), other.numbers.toArray(Integer[]::new))
          > 0;
    }

    @Override
    public String toString() {
      return numbers.stream().map(Object::toString).collect(Collectors.joining("."));
    }
  }

  public String title() {
    return words.getOrDefault("title", "");
  }

  public Optional<Count> count(Counter counter) {
    return Optional.ofNullable(counts.get(counter));
  }
}
