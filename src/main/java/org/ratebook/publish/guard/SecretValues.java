package org.ratebook.publish.guard;

import java.util.ArrayList;
import java.util.HashMap;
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

  /**
   * The first figure with some spelling, and the parties that have such a figure. A set of them
   * would take ten times the memory.
   */
  private record Secret(FigureName figure, List<String> owners) {}

  private final Map<String, Secret> bySpelling = new HashMap<>();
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
      String key = spelling.key();
      Secret secret = bySpelling.get(key);
      if (secret == null) {
        bySpelling.put(key, new Secret(figure.name(), new ArrayList<>(List.of(owner))));
        countByLength.merge(spelling.length(), 1, Integer::sum);
      } else if (!secret.owners().get(secret.owners().size() - 1).equals(owner)) {
        secret.owners().add(owner);
      }
    }
  }

  private SecretValues except(Stream<Figure> known) {
    if (!isEmpty()) {
      known
          .flatMap(figure -> WrittenNumber.spellings(figure).stream())
          .map(WrittenNumber::key)
          .forEach(bySpelling::remove);
    }
    return this;
  }

  boolean isEmpty() {
    return bySpelling.isEmpty();
  }

  /** The figure that a number gives away, unless the reader has a figure of that value too. */
  Optional<FigureName> givenAwayBy(WrittenNumber numeral, Optional<String> reader) {
    return Optional.ofNullable(bySpelling.get(numeral.key()))
        .filter(secret -> isRare(numeral) && reader.filter(secret.owners()::contains).isEmpty())
        .map(Secret::figure);
  }

  /** Among thousands of customers, nearly every short number is somebody's. */
  private boolean isRare(WrittenNumber numeral) {
    long crowd =
        (long) countByLength.getOrDefault(numeral.length(), 0)
            * (numeral.amount() ? RARE_AMONG_AMOUNTS : RARE_AMONG_OTHER_NUMBERS);
    return numeral.isDistinctive() && crowd <= Math.pow(10, numeral.length());
  }
}
