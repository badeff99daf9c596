package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.KeyOrder;
import org.ratebook.calc.model.RowPlan;

/** What each account pays under the current and the proposed rules. */
public final class AccountChanges {
  /** One account, with its text in each of the spread's added columns. */
  public record Account(
      String name, List<String> texts, int rows, BigDecimal current, BigDecimal proposed) {
    public BigDecimal change() {
      return proposed.subtract(current);
    }
  }

  private final RowPlan.Spread spread;
  private final AccountTotals current;
  private final AccountTotals proposed;

  /** Both totals are of one table, and so number its accounts alike. */
  AccountChanges(RowPlan.Spread spread, AccountTotals current, AccountTotals proposed) {
    this.spread = spread;
    this.current = current;
    this.proposed = proposed;
  }

  public RowPlan.Spread spread() {
    return spread;
  }

  /** Every account, in order of name. */
  public Stream<Account> all() {
    record Named(String name, int number) {}
    return IntStream.range(0, current.size())
        .mapToObj(number -> new Named(current.name(number), number))
        .sorted(Comparator.comparing(Named::name, KeyOrder.NATURAL))
        .map(
            account ->
                new Account(
                    account.name(),
                    current.texts(account.number()),
                    current.rows(account.number()),
                    current.amount(account.number()),
                    proposed.amount(account.number())));
  }

  /** The change for each account, from least to greatest. */
  List<BigDecimal> changes() {
    return IntStream.range(0, current.size())
        .mapToObj(account -> proposed.amount(account).subtract(current.amount(account)))
        .sorted()
        .toList();
  }
}
