package org.ratebook.tariff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.problem.Problems;
import org.ratebook.tariff.TariffRecord.Count;
import org.ratebook.tariff.TariffRecord.Counter;

/** A proposed record, with the version on file unless it is new. */
public record Proposal(Optional<TariffRecord> current, TariffRecord proposed) {
  /** What is to happen to a record. */
  public enum Kind {
    REVISED,
    NEW,
    CANCELLED
  }

  public String name() {
    return proposed.name();
  }

  public Kind kind() {
    if (proposed.cancelled()) {
      return Kind.CANCELLED;
    }
    return current.isPresent() ? Kind.REVISED : Kind.NEW;
  }

  /** Whether either version is kept in Word. */
  public boolean involvesWord() {
    return proposed.fromWord().isPresent() || current.flatMap(TariffRecord::fromWord).isPresent();
  }

  /** Whether the two differ in title, sheet or version, whatever their texts say. */
  public boolean isRelabelled() {
    return current.map(onFile -> !labels(onFile).equals(labels(proposed))).orElse(true);
  }

  private static List<Optional<?>> labels(TariffRecord version) {
    return Stream.<Optional<?>>concat(
            Stream.of("title", "sheet", "number")
                .map(key -> Optional.ofNullable(version.words().get(key))),
            Stream.of(Counter.values()).map(counter -> version.count(counter).map(Count::numbers)))
        .toList();
  }

  /** Each counter that the record on file has must be higher in the proposed one. */
  public void requireRise(Problems problems) {
    current.ifPresent(
        onFile -> onFile.counts().forEach((counter, old) -> requireRise(counter, old, problems)));
  }

  private void requireRise(Counter counter, Count old, Problems problems) {
    Optional<Count> count = proposed.count(counter);
    if (count.filter(given -> given.isAfter(old)).isEmpty()) {
      problems.error(
          count.map(Count::place).orElse(proposed.place()),
          "this record changes, but its " + counter.key() + " does not rise",
          "The one on file is " + old + ". Give a higher \"" + counter.key() + "\" here.");
    }
  }
}
