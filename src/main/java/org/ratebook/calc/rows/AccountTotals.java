package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;

/** One line's total for each account, with the account's rows and its text in some columns. */
final class AccountTotals {
  private static final int SEVERAL = -1;

  private final RowSource table;
  private final RowColumns columns;
  private final String across;
  private final int line;
  private final KeyIndex accounts;
  private final KeyIndex[] described;
  private final RunningTotals amounts = new RunningTotals();

  /** For each account its count of rows, and then the number of its text in each column. */
  private int[] facts = new int[0];

  AccountTotals(RowPlan.Spread spread, FigureName figure, RowRule rule, KeyIndexes indexes) {
    this.table = rule.rows().source();
    this.columns = rule.columns();
    this.across = spread.across();
    this.line = rule.line(figure).orElseThrow();
    this.accounts = indexes.of(List.of(across), columns);
    this.described =
        spread.with().stream()
            .map(name -> indexes.of(List.of(name), columns))
            .toArray(KeyIndex[]::new);
  }

  void add(Row row, RowValues values) {
    int account = accounts.latest();
    int at = at(account);
    if (at >= facts.length) {
      facts = Arrays.copyOf(facts, at(account + account / 2 + 1));
    }
    boolean first = facts[at]++ == 0;
    if (first && row.isEmpty(columns.position(across))) {
      throw RowColumns.empty(across, row.place(columns.position(across)));
    }
    for (KeyIndex text : described) {
      at++;
      facts[at] = first || facts[at] == text.latest() ? text.latest() : SEVERAL;
    }
    amounts.add(account, values, line);
  }

  private int at(int account) {
    return account * (described.length + 1);
  }

  RowSource table() {
    return table;
  }

  int size() {
    return accounts.size();
  }

  String name(int account) {
    return accounts.text(account);
  }

  int rows(int account) {
    return facts[at(account)];
  }

  List<String> texts(int account) {
    String[] texts = new String[described.length];
    for (int i = 0; i < texts.length; i++) {
      int text = facts[at(account) + 1 + i];
      texts[i] = text == SEVERAL ? "several" : described[i].text(text);
    }
    return List.of(texts);
  }

  BigDecimal amount(int account) {
    return amounts.get(account);
  }
}
