package org.ratebook.publish.guard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;

/** Searches files, one at a time, for what one audience must not see. Safe to share. */
public final class LeakDetector {
  private static final int CHARACTERS_AROUND = 30;

  /** Has no secrets, and so finds no leak. */
  public static final LeakDetector NONE = forPublic(SecretValues.none());

  private final SecretValues withheld;
  private final SecretValues ofParties;
  private final Optional<String> party;
  private final Set<String> allowed;

  private LeakDetector(
      SecretValues withheld, SecretValues ofParties, Optional<String> party, Set<String> allowed) {

    this.withheld = withheld;
    this.ofParties = ofParties;
    this.party = party;
    this.allowed = allowed;
  }

  /** For files that anyone may read. */
  public static LeakDetector forPublic(SecretValues withheld) {
    return new LeakDetector(withheld, SecretValues.none(), Optional.empty(), Set.of());
  }

  /** For one party, which must see neither what the public may not nor other parties' figures. */
  public LeakDetector forParty(String reader, SecretValues parties) {
    return new LeakDetector(withheld, parties, Optional.of(reader), allowed);
  }

  /** The same, for a reader who has figures of its own beyond the filing's, such as its bills. */
  public LeakDetector allowing(Stream<Figure> own) {
    Set<String> keys =
        own.flatMap(figure -> WrittenNumber.spellings(figure).stream())
            .map(WrittenNumber::key)
            .collect(Collectors.toSet());
    return new LeakDetector(withheld, ofParties, party, keys);
  }

  /** The first place in the file where each secret stands. */
  public List<Leak> inspect(String file, OutputText text) {
    if (withheld.isEmpty() && ofParties.isEmpty()) {
      return List.of();
    }
    Map<FigureName, Leak> leaks = new LinkedHashMap<>();
    Consumer<Leak> note = leak -> leaks.putIfAbsent(leak.figure(), leak);
    for (OutputText.Piece piece : text.pieces().get()) {
      if (piece instanceof OutputText.Amount cell) {
        leak(file, text, WrittenNumber.of(cell.value()), cell::where).ifPresent(note);
      } else if (piece instanceof OutputText.Text words) {
        for (WrittenNumber.Found found : WrittenNumber.in(words.text())) {
          leak(file, text, found.numeral(), () -> where(words, found)).ifPresent(note);
        }
      }
    }
    return List.copyOf(leaks.values());
  }

  private Optional<Leak> leak(
      String file, OutputText text, WrittenNumber numeral, Supplier<String> where) {
    Optional<FigureName> secret = withheld.givenAwayBy(numeral, Optional.empty());
    return secret
        .or(() -> ofParties.givenAwayBy(numeral, party))
        .filter(figure -> !allowed.contains(numeral.key()))
        .map(
            figure ->
                new Leak(file, text.source(), where.get(), numeral, figure, secret.isPresent()));
  }

  private static String where(OutputText.Text words, WrittenNumber.Found found) {
    if (!words.where().isEmpty()) {
      return words.where();
    }
    String text = words.text().replaceAll("[\\s\u00a0]", " ");
    int from = text.lastIndexOf(' ', found.start() - CHARACTERS_AROUND) + 1;
    int to = text.indexOf(' ', found.end() + CHARACTERS_AROUND);
    return "at \"" + text.substring(from, to < 0 ? text.length() : to).strip() + "\"";
  }
}
