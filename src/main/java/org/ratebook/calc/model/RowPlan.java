package org.ratebook.calc.model;

import java.math.BigDecimal;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.BusinessDays;
import org.ratebook.calc.FigureName;
import org.ratebook.problem.Place;

/** How a worksheet gets its figures from the rows of a table. */
public sealed interface RowPlan {
  /** The axes that the rows give the worksheet. */
  List<String> axes();

  List<String> worksheetsRead();

  /**
   * The model is worked out once for each row.
   *
   * @param key the columns that tell one row from another
   * @param sumBy the columns to add up by, or none to list the rows
   * @param optional the inputs that a row may leave empty
   * @param seasons the season of every month, or of none
   */
  record Rows(
      RowSource source,
      List<String> key,
      List<String> sumBy,
      Set<String> optional,
      Map<Month, String> seasons,
      BusinessDays workdays)
      implements RowPlan {
    /** The line of an added-up worksheet that counts its rows. */
    public static final String COUNT = "rows";

    public Rows {
      key = List.copyOf(key);
      sumBy = List.copyOf(sumBy);
      optional = Set.copyOf(optional);
      seasons = Map.copyOf(seasons);
    }

    /** Rows with no optional inputs, no seasons and only the federal holidays. */
    public static Rows of(RowSource source, List<String> key, List<String> sumBy) {
      return new Rows(source, key, sumBy, Set.of(), Map.of(), BusinessDays.FEDERAL);
    }

    public boolean isListed() {
      return sumBy.isEmpty();
    }

    @Override
    public List<String> axes() {
      if (isListed()) {
        return key.size() == 1 ? key : List.of("row");
      }
      return sumBy;
    }

    @Override
    public List<String> worksheetsRead() {
      return source.worksheetsRead();
    }
  }

  /**
   * Two added-up lines are compared, account by account.
   *
   * @param across the column that names the account
   * @param bands the edges of the histogram, rising
   * @param csv the name of the file that lists the accounts, if one is wanted
   * @param with the columns of text that the file adds
   */
  record Spread(
      String across,
      FigureName current,
      FigureName proposed,
      List<BigDecimal> percentiles,
      List<BigDecimal> bands,
      Optional<String> csv,
      List<String> with,
      Place place)
      implements RowPlan {
    public static final String PERCENTILE = "percentile";
    public static final String BAND = "band";

    /** The line that counts the accounts, whatever their bills. */
    public static final String ACCOUNTS = "accounts";

    public Spread {
      percentiles = List.copyOf(percentiles);
      bands = List.copyOf(bands);
      with = List.copyOf(with);
    }

    @Override
    public List<String> axes() {
      return List.of(PERCENTILE, BAND);
    }

    @Override
    public List<String> worksheetsRead() {
      return List.of(current.worksheet(), proposed.worksheet());
    }
  }
}
