package org.ratebook.filing.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.SmallFiling;

class NegativeRatesTest {
  @TempDir private Path temp;

  @Test
  void aNegativeRateIsAWarningUntilItIsSaidToBeACredit() throws IOException {
    SmallFiling filing = SmallFiling.in(temp).with("data/cost.csv", "name,value\ncost,-1200\n");
    assertThat(filing.problems())
        .contains("warning: the rate wires.rate is negative, at", "$3.00")
        .doesNotContain("charge");

    filing.edit("filing.yaml", "worksheets:", "review: {may_be_negative: wires.rate}\nworksheets:");
    assertThat(filing.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "summer_price, Price, dollars 4, true",
    "meter_charge, Charge per meter, dollars, true",
    "energy_charge, Energy, dollars 5, true",
    "change_in_rate, Change, dollars 2, false",
    "rate_base, Rate base, dollars, false",
    "total_charge, Total charge, dollars 2, false",
    "growth_rate, Growth, percent 1, false"
  })
  void aRateIsKnownByItsIdAndFormat(String id, String label, String format, boolean warned)
      throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit(
                "model/wires.yaml",
                "lines:",
                "lines:\n  - {id: %s, label: %s, format: %s, formula: 0 - 1}"
                    .formatted(id, label, format));

    assertThat(filing.problems().contains("wires." + id + " is negative")).isEqualTo(warned);
  }

  /** ($1,813,421 − $3,000,000) ÷ 457,410 kW-months. */
  @Test
  void aTrueUpTenTimesTooLargeTurnsTheDistributionChargeNegative() {
    assertThat(SmallFiling.example("distribution-rate", temp).problems("rates.true_up=-3000000"))
        .contains("rates.distribution_rate is negative", "$2.594");
  }
}
