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
import org.ratebook.problem.Problems;

/** Searches files, one at a time, for what one audience must not see. Safe to share. */
public final class LeakDetector {
  private static final int CHARACTERS_AROUND = 30;

  private final String folder;
  private final SecretValues withheld;
  private final Optional<SecretValues> ofParties;
  private final Optional<String> party;
  private final Set<String> allowed;

  private LeakDetector(
      String folder,
      SecretValues withheld,
      Optional<SecretValues> ofParties,
      Optional<String> party,
      Set<String> allowed) {
    this.folder = folder;
    this.withheld = withheld;
    this.ofParties = ofParties;
    this.party = party;
    this.allowed = allowed;
  }

  /** For anyone. The folder of the output that holds the files is empty or ends in a slash. */
  public static LeakDetector forPublic(SecretValues withheld, String folder) {
    return new LeakDetector(folder, withheld, Optional.empty(), Optional.empty(), Set.of());
  }

  /** For one party, which must see neither what the public may not nor other parties' figures. */
  public LeakDetector forParty(String reader, SecretValues parties) {
    return new LeakDetector(folder, withheld, Optional.of(parties), Optional.of(reader), allowed);
  }

  /** The same, for a reader who has figures of its own beyond the filing's, such as its bills. */
  public LeakDetector allowing(Stream<Figure> own) {
    Set<String> keys =
        own.flatMap(figure -> WrittenNumber.spellings(figure).stream())
            .map(WrittenNumber::key)
            .collect(Collectors.toSet());
    return new LeakDetector(folder, withheld, ofParties, party, keys);
  }

  /** The first place in the file where each secret stands. */
  public List<Leak> inspect(OutputText file) {
    if (withheld.isEmpty() && ofParties.map(SecretValues::isEmpty).orElse(true)) {
      return List.of();
    }
    Map<FigureName, Leak> leaks = new LinkedHashMap<>();
    Consumer<Leak> note = leak -> leaks.putIfAbsent(leak.figure(), leak);
    for (OutputText.Piece piece : file.pieces().get()) {
      if (piece instanceof OutputText.Amount cell) {
        leak(file, WrittenNumber.of(cell.value()), cell::where).ifPresent(note);
      } else if (piece instanceof OutputText.Text words) {
        for (WrittenNumber.Found found : WrittenNumber.in(words.text())) {
          leak(file, found.numeral(), () -> where(words, found)).ifPresent(note);
        }
      }
    }
    return List.copyOf(leaks.values());
  }

  /** Inspects a file, and warns of what it finds. */
  public void warn(OutputText file, Problems problems) {
    inspect(file).forEach(leak -> warn(leak, problems));
  }

  public void warn(Leak leak, Problems problems) {
    problems.add(leak.within(folder).warning());
  }

  private Optional<Leak> leak(OutputText file, WrittenNumber numeral, Supplier<String> where) {
    Optional<FigureName> secret = withheld.givenAwayBy(numeral, Optional.empty());
    return secret
        .or(() -> ofParties.flatMap(others -> others.givenAwayBy(numeral, party)))
        .filter(figure -> !allowed.contains(numeral.key()))
        .map(
            figure ->
                new Leak(
                    file.file(), file.source(), where.get(), numeral, figure, secret.isPresent()));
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
