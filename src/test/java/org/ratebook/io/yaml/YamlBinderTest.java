package org.ratebook.io.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

class YamlBinderTest {
  enum Season {
    EARLY_SUMMER,
    WINTER
  }

  record Meter(
      Identifier id, @Yaml.AtMost(9) int dials, Optional<BigDecimal> multiplier, Place place) {}

  @Yaml.Shorthand("amount")
  record Charge(BigDecimal amount, @JsonProperty(defaultValue = "winter") Season inSeason) {}

  record Account(
      String accountNumber, boolean closed, List<Meter> meters, Map<String, Charge> charges) {}

  @Yaml.Recovers(fromValues = true)
  record Route(String name, List<Meter> meters, Optional<Fallible<Charge>> charge) {}

  private final Problems problems = new Problems();

  private <T> Optional<T> bind(String yaml, Class<T> type) {
    return problems.attempt(
        () -> YamlBinder.bind(YamlReader.read(SourceFile.of("a.yaml", yaml)), type, problems));
  }

  private List<String> reported() {
    return problems.all().stream()
        .map(problem -> problem.place() + " " + problem.message())
        .toList();
  }

  @Test
  void valuesStayAsTypedAndOneItemCountsAsAList() {
    Account account =
        bind(
                """
                account_number: 0123
                meters: {id: no, dials: 5, multiplier: 0.10}
                charges: {base: "$1,200.50", peak: {amount: 3, in_season: Early Summer}}
                """,
                Account.class)
            .orElseThrow();

    assertThat(account.accountNumber()).isEqualTo("0123");
    assertThat(account.closed()).isFalse();
    assertThat(account.meters())
        .containsExactly(
            new Meter(
                new Identifier("no", Place.of("a.yaml", 2, 14)),
                5,
                Optional.of(new BigDecimal("0.10")),
                Place.of("a.yaml", 2, 9)));
    assertThat(account.charges())
        .containsExactly(
            Map.entry("base", new Charge(new BigDecimal("1200.50"), Season.WINTER)),
            Map.entry("peak", new Charge(new BigDecimal("3"), Season.EARLY_SUMMER)));
  }

  @Test
  void everyMistakeIsReportedInOneRunAtItsPlace() {
    assertThat(
            bind(
                """
                closed: maybe
                meters:
                  - {id: Main, dials: 10}
                  - {id: spare, dails: 4}
                """,
                Account.class))
        .isEmpty();

    assertThat(reported())
        .containsExactly(
            "a.yaml:1:1 \"account_number\" is missing",
            "a.yaml:1:9 \"maybe\" is neither yes nor no",
            "a.yaml:3:10 \"Main\" cannot be used as a name",
            "a.yaml:3:23 \"10\" cannot be used here",
            "a.yaml:4:17 \"dails\" means nothing here");
    assertThat(problems.all().get(4).hint()).isEqualTo("Did you mean \"dials\"?");
  }

  @Test
  void aGroupThatRecoversKeepsWhatIsSound() {
    Route route =
        bind("{colour: red, meters: [{id: a}, {id: b, dials: 4}], charge: free}", Route.class)
            .orElseThrow();

    assertThat(route.meters()).map(meter -> meter.id().value()).containsExactly("b");
    assertThat(route.charge().orElseThrow().value()).isEmpty();
    assertThat(reported()).hasSize(4);
  }
}
