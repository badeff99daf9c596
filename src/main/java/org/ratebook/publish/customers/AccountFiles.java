package org.ratebook.publish.customers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.rows.AccountChanges;
import org.ratebook.io.csv.Csv;
import org.ratebook.problem.Problems;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.output.Output;
import org.ratebook.publish.output.PlannedFile;

/** The CSV files that list each account's change. They name customers, and so are never posted. */
public final class AccountFiles {
  private AccountFiles() {}

  public static void publish(FilingVersions versions, Output output, Problems problems) {
    Set<String> taken = new HashSet<>(versions.full().files().keySet());
    for (AccountChanges accounts : versions.full().filing().accounts()) {
      RowPlan.Spread spread = accounts.spread();
      String name = spread.csv().orElse("");
      if (taken.contains(name)) {
        problems.error(
            spread.place(), "the build writes " + name + " already", "Choose another name.");
      } else if (!name.isEmpty()) {
        taken.add(name);
        output.write(PlannedFile.of(name, () -> write(accounts)), problems);
      }
    }
  }

  private static byte[] write(AccountChanges accounts) {
    List<String> headings = new ArrayList<>(List.of(accounts.spread().across()));
    headings.addAll(accounts.spread().with());
    headings.addAll(List.of("rows", "current", "proposed", "change"));
    return Csv.bytes(headings, accounts.all().map(AccountFiles::row));
  }

  private static List<String> row(AccountChanges.Account account) {
    List<String> row = new ArrayList<>();
    row.add(account.name());
    row.addAll(account.texts());
    row.add(Integer.toString(account.rows()));
    row.add(amount(account.current()));
    row.add(amount(account.proposed()));
    row.add(amount(account.change()));
    return row;
  }

  /** With cents, and any further digits that it has. */
  private static String amount(BigDecimal value) {
    BigDecimal bare = value.scale() > 2 ? value.stripTrailingZeros() : value;
    return bare.setScale(Math.max(2, bare.scale())).toPlainString();
  }
}
