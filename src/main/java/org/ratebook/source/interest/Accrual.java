package org.ratebook.source.interest;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.ratebook.calc.Decimals;

/** How an annual rate becomes interest for some days. 18 CFR 35.19a gives no day count. */
public enum Accrual {
  /** Each day bears 1/365 of the annual rate, in leap years too. */
  DAILY,
  /** Each month bears FERC's four-decimal factor, and part of a month its share by days. */
  MONTHLY_FACTORS;

  private static final BigDecimal DAYS_IN_YEAR = BigDecimal.valueOf(365);
  private static final int FACTOR_DECIMALS = 4;

  /** The interest on one dollar for some of a month's days. */
  BigDecimal factor(BigDecimal annualRate, YearMonth month, int days) {
    if (this == DAILY) {
      return annualRate.multiply(BigDecimal.valueOf(days)).divide(DAYS_IN_YEAR, Decimals.CONTEXT);
    }
    int length = month.lengthOfMonth();
    return Decimals.round(DAILY.factor(annualRate, month, length), FACTOR_DECIMALS)
        .multiply(BigDecimal.valueOf(days))
        .divide(BigDecimal.valueOf(length), Decimals.CONTEXT);
  }
}
