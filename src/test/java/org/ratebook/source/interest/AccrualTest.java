package org.ratebook.source.interest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.problem.Place;
import org.ratebook.testing.Environment;

class AccrualTest {
  @Test
  void givesEveryMonthlyFactorThatFercPublished() throws IOException {
    List<String> rows =
        Files.readAllLines(Environment.shared("reference/interest/monthly-factors.csv"));
    assertThat(rows).hasSize(21);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      YearMonth month = YearMonth.parse(cells[0]);
      BigDecimal rate =
          InterestRatesReader.standard().during(List.of(month), Place.of(row)).get(0).annual();
      assertThat(Accrual.MONTHLY_FACTORS.factor(rate, month, month.lengthOfMonth()))
          .as(row)
          .isEqualByComparingTo(cells[2]);
    }
  }
}
