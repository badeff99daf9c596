package org.ratebook.io.excel.evaluator;

import java.util.Set;
import org.ratebook.io.excel.Usage;

/** A call of a function. Of arguments that may be repeated, only the first repeat is counted. */
record FunctionUsage(String name, int arguments) implements Usage {
  /** ProofTest fails unless it compares each of these, with every number of arguments. */
  static final Set<String> PROVED =
      Set.of(
          """
          ABS AND AVERAGE AVERAGEA AVERAGEIF AVERAGEIFS CEILING CHOOSE COLUMN COLUMNS CONCAT
          CONCATENATE CORREL COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS CUMIPMT CUMPRINC DATE
          DATEDIF DATEVALUE DAY DAYS DAYS360 DB DDB EDATE EFFECT EOMONTH EVEN EXACT EXP FALSE FIND
          FLOOR FORECAST FV GEOMEAN HLOOKUP HOUR IF IFERROR IFNA IFS INDEX INDIRECT INT INTERCEPT
          IPMT IRR ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISTEXT
          LARGE LEFT LEN LN LOG LOG10 LOOKUP LOWER MATCH MAX MAXIFS MEDIAN MID MIN MINIFS MINUTE
          MIRR MMULT MOD MONTH MROUND N NA NETWORKDAYS NOMINAL NOT NPER NPV ODD OFFSET OR
          PERCENTILE PI PMT POWER PPMT PRODUCT PROPER PV QUOTIENT RANK RATE REPLACE REPT RIGHT
          ROUND ROUNDDOWN ROUNDUP ROW ROWS SEARCH SIGN SLN SLOPE SMALL SQRT STDEV STDEV.P STDEV.S
          STDEVP SUBSTITUTE SUBTOTAL SUM SUMIF SUMIFS SUMPRODUCT SUMSQ SWITCH SYD TEXT TEXTJOIN
          TIME TRANSPOSE TRIM TRUE TRUNC UPPER VALUE VAR VARP VLOOKUP WEEKDAY WORKDAY XIRR XLOOKUP
          XNPV YEAR YEARFRAC
          """
              .strip()
              .split("\\s+"));

  @Override
  public boolean isProved() {
    return PROVED.contains(name);
  }

  @Override
  public String description() {
    return "the function " + name;
  }
}
