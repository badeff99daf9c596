package org.ratebook.filing.load;

import java.util.List;
import java.util.Optional;
import org.ratebook.calc.model.DataTable;
import org.ratebook.config.CustomerSettings;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.NoticeSettings;
import org.ratebook.filing.CustomerGroup;
import org.ratebook.filing.CustomerGroup.Contacts;
import org.ratebook.io.contacts.Contact;
import org.ratebook.io.contacts.ContactsReader;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.TableFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.imbalance.ImbalanceKind;

/** Reads the tables of those who are sent a filing's notice or a customer's summary. */
record RecipientsReader(FilingSettings settings, Sources sources, Problems problems) {

  List<Contact> serviceList(NoticeSettings notice) {
    TableFile table = dataFile(notice.serviceList());
    Problems inTable = new Problems();
    List<Contact> parties = ContactsReader.read(table, inTable);
    inTable.all().forEach(problems::add);
    if (parties.isEmpty() && !inTable.hasErrors()) {
      problems.error(
          table.place(), "the service list names no one", "Add a row for each interested party.");
    }
    return parties;
  }

  CustomerGroup customers(CustomerSettings group) {
    String by = group.by().value();
    Optional<DataTable> requests = group.requests().map(table -> TableReader.read(dataFile(table)));
    Optional<Contacts> contacts =
        group
            .contacts()
            .map(this::dataFile)
            .map(file -> new Contacts(ContactsReader.read(file, problems), file.place()))
            .or(() -> group.hourlyDetail().flatMap(this::imbalanceContacts))
            .or(() -> requests.flatMap(table -> among(table, by)));
    return new CustomerGroup(group, contacts, requests.map(table -> requested(table, by)));
  }

  /** The addresses in the table of customers of a worksheet of imbalance, if it has any. */
  private Optional<Contacts> imbalanceContacts(Node name) {
    return settings.worksheets().entrySet().stream()
        .filter(worksheet -> worksheet.getKey().text().equals(name.text()))
        .findFirst()
        .flatMap(found -> ImbalanceKind.customersOf(found.getValue().mapping(), sources, problems))
        .flatMap(table -> among(table, "customer"));
  }

  private Optional<Contacts> among(DataTable table, String nameColumn) {
    return ContactsReader.among(table, nameColumn, problems)
        .map(rows -> new Contacts(rows, table.file()));
  }

  private TableFile dataFile(Node table) {
    return TableFile.named(table.fileIn("data"), table.place(), sources);
  }

  private static List<DataTable.Cell> requested(DataTable table, String column) {
    int index = table.columnNames().indexOf(column);
    if (index < 0) {
      throw new ProblemException(
          table.file(),
          "this table has no column \"" + column + "\"",
          "List those who asked for a notice under that heading.");
    }
    return table.rows().stream().map(row -> row.get(index)).toList();
  }
}
