package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.testing.SmallFiling;

/** Sections 2.f and 3 of the protocols, on the annual update example. */
class TrueUpModelsTest {
  private static final String BUILT = "data/2022-actual/upgrades.csv";
  private static final String BILLING = "data/2022-actual/billing.csv";
  private static final String GRANITE =
      "Granite substation transformer,9650000,2022-08-22,Illustrative\n";

  private SmallFiling filing;

  @BeforeEach
  void copyTheExample(@TempDir Path temp) {
    filing = SmallFiling.example("annual-update", temp);
  }

  private String warnings() {
    Problems problems = new Problems();
    FilingLoader.load(FilingFolder.at(filing.folder()), List.of(), problems);
    return problems.all().stream().map(Problem::message).reduce("", String::concat);
  }

  private void assertNear(String figure, String expected) {
    assertThat(filing.figure(figure))
        .isCloseTo(new BigDecimal(expected), within(new BigDecimal("0.005")));
  }

  /** $3,691,381 ÷ 441,300 kW-months. */
  @Test
  void theDistributionChargeIsDividedByTheLastActualDemand() {
    assertThat(filing.figure("rates.distribution_rate")).isEqualByComparingTo("8.365");
  }

  /** $5,000,000 × 12.269276% × 10 ÷ 12. */
  @Test
  void anUpgradeThatWasNotProjectedOwesItsWholeRequirement() throws IOException {
    BigDecimal billed = filing.figure("prior_rates.annual_rate");
    filing.edit(BUILT, GRANITE, GRANITE + "Juniper breaker,5000000,2022-03-01,Illustrative\n");

    assertNear("upgrade_true_up.adjustment[Juniper breaker]", "511219.84");
    assertThat(filing.figure("prior_rates.annual_rate")).isEqualByComparingTo(billed);
    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void anUpgradeThatWasNotBuiltRefundsWhatWasBilled() throws IOException {
    filing.edit(BUILT, GRANITE, "Juniper breaker,5000000,2022-03-01,Illustrative\n");

    assertThat(filing.figure("upgrade_true_up.adjustment[Granite substation transformer]").negate())
        .isPositive()
        .isEqualByComparingTo(
            filing.figure("prior_upgrades.requirement[Granite substation transformer]"));
    assertThat(filing.figure("upgrade_true_up.adjustment[total]").negate())
        .isCloseTo(filing.figure("true_up.credit_adjustment"), within(new BigDecimal("0.0001")));
    assertThat(warnings()).isEmpty();
  }

  @Test
  void anUpgradeSpelledInTwoWaysGetsAWarning() throws IOException {
    filing.edit(BUILT, "230 kV", "230kV");

    assertThat(warnings()).contains("\"Cedar to Mesa 230kV line\" is not taken to be");
  }

  /** $111,399.50 × 10 ÷ 12 + (432,000 × 10 ÷ 12 − 367,750) × $8.09. */
  @Test
  void aPartYearsDemandMayBeGivenAsBilledOrScaledToAYear() throws IOException {
    filing.with(BILLING, "name,value\nactual_demand_kw,441300\nmonths_in_force,10\n");
    assertNear("distribution_true_up.adjustment", "30135.42");
    assertThat(warnings()).isEmpty();

    filing.edit(BILLING, "441300", "367750");
    assertThat(warnings()).contains("not that of the months in force");

    filing.edit(BILLING, "367750\n", "367750\nmonths_of_demand,10\n");
    assertNear("distribution_true_up.adjustment", "30135.42");
    assertNear("rates.distribution_demand_kw", "441300");
    assertThat(warnings()).isEmpty();
  }
}
