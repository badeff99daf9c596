package org.ratebook.filing;

import java.util.List;
import java.util.Optional;
import org.ratebook.calc.model.DataTable;
import org.ratebook.config.CustomerSettings;
import org.ratebook.io.contacts.Contact;
import org.ratebook.problem.Place;

/**
 * One group of customers, with the tables that its settings name.
 *
 * @param requests the accounts that asked for their own rows of the worksheets
 */
public record CustomerGroup(
    CustomerSettings settings,
    Optional<Contacts> contacts,
    Optional<List<DataTable.Cell>> requests) {
  /** A table of addresses. */
  public record Contacts(List<Contact> rows, Place place) {}
}
