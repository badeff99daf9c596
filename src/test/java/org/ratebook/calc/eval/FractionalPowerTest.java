package org.ratebook.calc.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ratebook.calc.Decimals;

class FractionalPowerTest {

  @Test
  void fractionalPowersAreRightToTheLastDigit() {

    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      BigDecimal base = BigDecimal.valueOf(1 + random.nextInt(1_000_000), random.nextInt(40) - 20);
      assertThat(FractionalPower.of(base, new BigDecimal("0.5")))
          .isEqualByComparingTo(base.sqrt(Decimals.CONTEXT));
    }
  }
}
