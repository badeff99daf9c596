package org.ratebook.publish.guard;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.party.PartyViews;

/** The values that some readers must not see, by how they are written. Safe to share once made. */
public final class SecretValues {
  /** No party has this name. */
  private static final String NOBODY = "";

  /** A number is a sign of a leak while at most one in so many of its length is a secret. */
  private static final int RARE_AMONG_AMOUNTS = 10;

  private static final int RARE_AMONG_OTHER_NUMBERS = 100;

  /** For each spelling, the first figure of each party that has it. */
  private final Map<String, Map<String, FigureName>> figures = new HashMap<>();

  private final Map<Integer, Integer> countByLength = new HashMap<>();

  private SecretValues() {}

  static SecretValues none() {
    return new SecretValues();
  }

  /** The withheld values, less any that a public figure has too. */
  public static SecretValues withheld(List<Figure> withheld, Calculation published) {
    SecretValues secrets = new SecretValues();
    withheld.forEach(figure -> secrets.add(NOBODY, figure));
    return secrets.except(published.figures());
  }

  /** Each party's own values, less any that a figure for all of them has too. */
  public static SecretValues ofParties(PartyViews views) {
    SecretValues secrets = new SecretValues();
    views.forEachOwned(secrets::add);
    return secrets.except(views.commonFigures());
  }

  private void add(String owner, Figure figure) {
    for (WrittenNumber spelling : WrittenNumber.spellings(figure)) {
      figures
          .computeIfAbsent(
              spelling.key(),
              first -> {
                countByLength.merge(spelling.length(), 1, Integer::sum);
                return new LinkedHashMap<>(2);
              })
          .putIfAbsent(owner, figure.name());
    }
  }

  private SecretValues except(Stream<Figure> known) {
    if (!isEmpty()) {
      known
          .flatMap(figure -> WrittenNumber.spellings(figure).stream())
          .map(WrittenNumber::key)
          .forEach(figures::remove);
    }
    return this;
  }

  boolean isEmpty() {
    return figures.isEmpty();
  }

  /** The figure that a number gives away, unless the reader has a figure of that value too. */
  Optional<FigureName> givenAwayBy(WrittenNumber numeral, Optional<String> reader) {
    Map<String, FigureName> owners = figures.get(numeral.key());
    if (owners == null || reader.filter(owners::containsKey).isPresent() || !isRare(numeral)) {
      return Optional.empty();
    }
    return owners.values().stream().findFirst();
  }

  /** Among thousands of customers, nearly every short number is somebody's. */
  private boolean isRare(WrittenNumber numeral) {
    long crowd =
        (long) countByLength.getOrDefault(numeral.length(), 0)
            * (numeral.amount() ? RARE_AMONG_AMOUNTS : RARE_AMONG_OTHER_NUMBERS);
    return numeral.isDistinctive() && crowd <= Math.pow(10, numeral.length());
  }
}
