package org.ratebook.publish.interest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.Reported;

/** Refunds worked by hand. */
class RefundScheduleTest {

  /** 44 days at 8.04%, 91 at 7.55% and 41 at 7.50%. */
  @ParameterizedTest
  @CsvSource({"false, '$3,736.42'", "true, '$3,736.76'"})
  void interestCompoundsEachQuarter(boolean monthlyFactors, String interest) {
    assertThat(
            text(new RefundSchedule("100000", "2025-02-15", "2025-08-10", monthlyFactors, false)))
        .contains("Interest:  " + interest);
  }

  @Test
  void theLastRateCanBeHeldForALaterQuarter() {
    assertThat(text(new RefundSchedule("-36500", "2026-09-30", "2026-10-01", false, true)))
        .contains("Interest:  -$6.75");
  }

  @Test
  void aRefundCannotEndBeforeItStarts() {
    RefundSchedule backwards = new RefundSchedule("1", "2025-02-15", "2025-02-14", false, false);

    assertThat(Reported.errors(problems -> backwards.text(Optional.empty(), problems)))
        .contains("before it starts");
  }

  private static String text(RefundSchedule schedule) {
    return Reported.cleanly(problems -> schedule.text(Optional.empty(), problems));
  }
}
