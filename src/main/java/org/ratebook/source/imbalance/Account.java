package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.table.TableColumns;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** A customer's name and loss factor, from the table of customers. */
record Account(String name, BigDecimal lossFactor, Place place) {

  /** In the order of the table, whose other columns are the user's own. */
  static Map<String, Account> readAll(DataTable table) {
    TableColumns columns =
        TableColumns.require(table.headings(), List.of("customer", "loss_factor"));

    Map<String, Account> accounts = new LinkedHashMap<>();
    Problems.checkEach(
        table.rows(),
        cells -> {
          Account account = read(columns.of(cells));
          Account earlier = accounts.putIfAbsent(account.name, account);
          if (earlier != null) {
            throw new ProblemException(
                account.place,
                "\"" + account.name + "\" is also in row " + earlier.place.line(),
                "Keep one row for each customer.");
          }
        });
    return accounts;
  }

  private static Account read(TableColumns.Row row) {
    BigDecimal lossFactor = row.notNegative("loss_factor");
    if (lossFactor.compareTo(BigDecimal.ONE) >= 0) {
      throw new ProblemException(
          row.cell("loss_factor").place(),
          "losses of " + Decimals.plain(lossFactor.movePointRight(2)) + "% are more than the load",
          "Write the factor like 0.0256 or 2.56%.");
    }
    return new Account(row.text("customer"), lossFactor, row.cell("customer").place());
  }
}
