package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.problem.Place;

/** The counts, percentiles and histogram of the changes across accounts. */
final class SpreadFigures {
  private final String worksheet;
  private final RowPlan.Spread spread;
  private final List<BigDecimal> changes;
  private final Place file;
  private final List<RowSums.Sum> sums = new ArrayList<>();

  private SpreadFigures(String worksheet, AccountChanges accounts, Place file) {
    this.worksheet = worksheet;
    this.spread = accounts.spread();
    this.changes = accounts.changes();
    this.file = file;
  }

  static RowSums of(String worksheet, AccountChanges accounts, Place file) {
    SpreadFigures figures = new SpreadFigures(worksheet, accounts, file);
    figures.counts();
    return new RowSums(List.of(figures.percentiles(), figures.bands()), figures.sums);
  }

  private void counts() {
    int lower = under(BigDecimal.ZERO);
    long higher = changes.stream().filter(change -> change.signum() > 0).count();
    add(RowPlan.Spread.ACCOUNTS, BigDecimal.valueOf(changes.size()));
    add("lower", BigDecimal.valueOf(lower));
    add("higher", BigDecimal.valueOf(higher));
    add("unchanged", BigDecimal.valueOf(changes.size() - lower - higher));
    add("total_change", changes.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** As Excel's PERCENTILE.INC, which interpolates between the two nearest. */
  private Axis percentiles() {
    for (BigDecimal percentile : spread.percentiles()) {
      BigDecimal rank =
          percentile.movePointLeft(2).multiply(BigDecimal.valueOf(changes.size() - 1L));
      int below = rank.intValue();
      BigDecimal low = changes.get(below);
      BigDecimal gap = changes.get(Math.min(below + 1, changes.size() - 1)).subtract(low);
      BigDecimal part = rank.subtract(BigDecimal.valueOf(below));
      add("change", low.add(gap.multiply(part)), Decimals.plain(percentile));
    }
    return new Axis(
        RowPlan.Spread.PERCENTILE,
        spread.percentiles().stream().map(Decimals::plain).toList(),
        spread.place());
  }

  private Axis bands() {
    List<BigDecimal> edges = spread.bands();
    List<String> keys = new ArrayList<>();
    int counted = 0;
    for (int i = 0; i <= edges.size(); i++) {
      boolean last = i == edges.size();
      int through = last ? changes.size() : under(edges.get(i));
      if (i == 0) {
        keys.add("Under " + dollars(edges.get(i)));
      } else {
        keys.add(
            dollars(edges.get(i - 1)) + (last ? " or more" : " to under " + dollars(edges.get(i))));
      }
      add("accounts_in_band", BigDecimal.valueOf(through - counted), keys.get(i));
      counted = through;
    }
    return new Axis(RowPlan.Spread.BAND, keys, spread.place());
  }

  private int under(BigDecimal edge) {
    // A search that never finds its key ends at the first change that is not under it.
    return -1
        - Collections.binarySearch(
            changes, edge, (change, key) -> change.compareTo(key) < 0 ? -1 : 1);
  }

  private static String dollars(BigDecimal edge) {
    int decimals = edge.stripTrailingZeros().scale();
    return new Format(Format.Kind.DOLLARS, decimals <= 0 ? 0 : Math.max(2, decimals))
        .inPlainText(edge);
  }

  private void add(String id, BigDecimal value, String... keys) {
    String source = "Rows of " + file.file() + ", added up by " + spread.across();
    sums.add(new RowSums.Sum(FigureName.of(worksheet, id, keys), value, source, file));
  }
}
