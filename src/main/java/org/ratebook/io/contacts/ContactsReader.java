package org.ratebook.io.contacts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.io.table.TableFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads a table with the columns "name" and "email". Any other column is the user's own. */
public final class ContactsReader {
  private static final List<String> NAME = List.of("name", "customer", "party");
  private static final List<String> EMAIL = List.of("email", "e_mail", "email_address");
  private static final Pattern SEPARATOR = Pattern.compile("[;,\\r\\n]");

  private ContactsReader() {}

  /** The rows in order. One with an error is reported and left out. A name may have several. */
  public static List<Contact> read(TableFile file, Problems problems) {
    return problems.attempt(() -> contacts(TableReader.read(file), problems)).orElse(List.of());
  }

  /** The addresses in a table of customers, if it has a column for them. A row may have none. */
  public static Optional<List<Contact>> among(
      DataTable customers, String nameColumn, Problems problems) {
    if (Collections.disjoint(customers.columnNames(), EMAIL)) {
      return Optional.empty();
    }
    int name = column(customers, List.of(nameColumn));
    int email = column(customers, EMAIL);
    List<List<Cell>> addressed =
        customers.rows().stream().filter(row -> !row.get(email).text().isEmpty()).toList();
    return Optional.of(problems.each(addressed, row -> contact(row.get(name), row.get(email))));
  }

  private static List<Contact> contacts(DataTable table, Problems problems) {
    int name = column(table, NAME);
    int email = column(table, EMAIL);
    return problems.each(table.rows(), row -> contact(row.get(name), row.get(email)));
  }

  private static int column(DataTable table, List<String> headings) {
    return headings.stream()
        .map(table.columnNames()::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElseThrow(
            () ->
                new ProblemException(
                    table.headings().get(0).place(),
                    "this table has no column \"" + headings.get(0) + "\"",
                    "Head one column \"name\" and another \"email\"."));
  }

  private static Contact contact(Cell name, Cell email) {
    Problems problems = new Problems();
    if (name.text().isEmpty()) {
      problems.error(name.place(), "this row has no name", "Say whose address this is.");
    }
    Map<String, String> addresses = new LinkedHashMap<>();
    SEPARATOR
        .splitAsStream(email.text())
        .map(String::strip)
        .filter(address -> !address.isEmpty())
        .forEach(address -> addresses.putIfAbsent(address.toLowerCase(Locale.ROOT), address));
    if (addresses.isEmpty()) {
      problems.error(
          email.place(), "this row has no e-mail address", "Type one, or remove the row.");
    }
    for (String address : addresses.values()) {
      problems.run(() -> EmailAddress.checked(address, email.place()));
    }
    problems.throwIfErrors();
    return new Contact(name.text(), List.copyOf(addresses.values()), name.place());
  }
}
