package org.ratebook.publish.tariff;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.calc.Dates;
import org.ratebook.config.Party;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingInputs.Tariff;
import org.ratebook.io.yaml.Choices;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.tariff.Proposal;
import org.ratebook.tariff.TariffRecord;
import org.ratebook.tariff.TariffRecord.Counter;
import org.ratebook.template.Fact;

/** The facts about the tariff and its records that templates can print. */
public final class RecordFacts {
  /** What a new record's header has that is new. */
  private static final List<String> STAMPS =
      List.of("version", "revision", "overflow_revision", "effective", "issued", "advice_notice");

  private static final String HAS_OVERFLOW = "has_overflow";

  private final Filing filing;
  private final Tariff tariff;

  public RecordFacts(Filing filing, Tariff tariff) {
    this.filing = filing;
    this.tariff = tariff;
  }

  /** The tariff as a record's page knows it, before any record has been compared. */
  public Fact tariff() {
    return new Fact.Group(texts(tariff.settings().details()));
  }

  /** The tariff as any other document knows it. */
  public Fact tariff(List<FiledRecord> records) {
    Map<String, Fact> facts = texts(tariff.settings().details());
    facts.put("style", new Fact.Text(tariff.style()));
    facts.put(
        "records",
        new Fact.Items(records.stream().map(filed -> listing(filed.proposal())).toList()));
    return new Fact.Group(facts);
  }

  private Fact listing(Proposal proposal) {
    Map<String, Fact> facts = new LinkedHashMap<>(proposed(proposal).members());
    facts.put("change", new Fact.Text(Choices.inWords(proposal.kind())));
    proposal
        .current()
        .ifPresent(current -> facts.put("current", new Fact.Group(own(current, Optional.empty()))));
    return new Fact.Group(facts);
  }

  /** The page against which a revision is marked. An Original overflow sheet was never on file. */
  Fact.Group superseded(TariffRecord current, Proposal proposal) {
    Map<String, Fact> facts = own(current, Optional.empty());
    boolean overflowed =
        current.count(Counter.OVERFLOW_REVISION).isPresent()
            || number(proposal.proposed(), Counter.OVERFLOW_REVISION).orElse(0) > 0;
    facts.put(HAS_OVERFLOW, new Fact.Flag(overflowed));
    return new Fact.Group(facts);
  }

  Fact.Group proposed(Proposal proposal) {
    Map<String, Fact> facts = own(proposal.proposed(), proposal.current());
    filing
        .date(DateWorksheets.EFFECTIVE)
        .ifPresent(day -> facts.putIfAbsent("effective", inWords(day)));
    filing.date(DateWorksheets.FILED).ifPresent(day -> facts.putIfAbsent("issued", inWords(day)));
    Optional.ofNullable(tariff.settings().details().get("advice_notice"))
        .ifPresent(number -> facts.putIfAbsent("advice_notice", new Fact.Text(number)));
    return new Fact.Group(facts);
  }

  /** The empty page against which a new record is marked. */
  Fact.Group before(Proposal added) {
    Map<String, Fact> facts = new LinkedHashMap<>(proposed(added).members());
    STAMPS.forEach(key -> facts.replace(key, new Fact.Text("")));
    facts.put(HAS_OVERFLOW, new Fact.Flag(false));
    return new Fact.Group(facts);
  }

  private Map<String, Fact> own(TariffRecord version, Optional<TariffRecord> replaced) {
    Map<String, Fact> facts = texts(version.words());
    facts.put("name", new Fact.Text(version.name()));
    facts.put("cancelled", new Fact.Flag(version.cancelled()));
    facts.put("has_text", new Fact.Flag(!version.text().isBlank()));
    version.dates().forEach((key, day) -> facts.put(key, inWords(day)));
    version
        .count(Counter.VERSION)
        .ifPresent(count -> facts.put("version", new Fact.Text(count.toString())));
    tariff
        .settings()
        .issuer()
        .ifPresent(issuer -> facts.putIfAbsent("issuer", nameAndRole(issuer)));
    facts.put(HAS_OVERFLOW, new Fact.Flag(true));
    facts.put("overflow_revision", revision(0));
    for (Counter counter : List.of(Counter.REVISION, Counter.OVERFLOW_REVISION)) {
      Optional<Integer> number = number(version, counter);
      number.ifPresent(given -> facts.put(counter.key(), revision(given)));
      String key = counter == Counter.REVISION ? "supersedes" : "overflow_supersedes";
      replaced
          .flatMap(old -> number(old, counter))
          .or(() -> number.filter(given -> given > 0).map(given -> given - 1))
          .ifPresent(old -> facts.put(key, revision(old)));
    }
    return facts;
  }

  private static Optional<Integer> number(TariffRecord version, Counter counter) {
    return version.count(counter).map(count -> count.numbers().get(0));
  }

  private static Fact revision(int number) {
    return new Fact.Text(number == 0 ? "Original" : OrdinalWords.inWords(number) + " Revised");
  }

  private static Fact nameAndRole(Party person) {
    return new Fact.Text(
        Stream.of("name", "role")
            .map(person.details()::get)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", ")));
  }

  private static Fact inWords(LocalDate day) {
    return new Fact.Text(Dates.inWords(day));
  }

  private static Map<String, Fact> texts(Map<String, String> words) {
    Map<String, Fact> facts = new LinkedHashMap<>();
    words.forEach((key, text) -> facts.put(key, new Fact.Text(text)));
    return facts;
  }
}
