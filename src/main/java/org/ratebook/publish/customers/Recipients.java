package org.ratebook.publish.customers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Line;
import org.ratebook.filing.CustomerGroup;
import org.ratebook.io.contacts.Contact;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * The parties of a customer group, and where to write to them.
 *
 * @param wanted those that get a package, in the order of the data
 */
record Recipients(Axis axis, List<String> wanted, Map<String, List<String>> addresses) {

  /** Errors are thrown, all together. */
  static Recipients of(CustomerGroup group, Calculation calculation, Problems problems) {
    Problems found = new Problems();
    List<Axis> axes =
        found.each(group.settings().worksheets().value(), name -> axis(name, group, calculation));
    if (axes.size() < group.settings().worksheets().value().size()) {
      throw new ProblemException(found.all());
    }
    Axis axis =
        new Axis(
            group.settings().by().value(),
            axes.stream().flatMap(each -> each.keys().stream()).distinct().toList(),
            axes.get(0).origin());
    return of(group, axis, problems);
  }

  /** The same, for parties that are already known. */
  static Recipients of(CustomerGroup group, Axis axis, Problems problems) {
    Problems found = new Problems();
    Set<String> only = new HashSet<>();
    for (Node.Scalar name : group.settings().only()) {
      only.add(name.value());
      found.requireKnown(name.value(), axis.keys(), name.place(), unknown(axis, name.value()));
    }
    found.throwIfErrors();
    List<String> wanted =
        axis.keys().stream().filter(key -> only.isEmpty() || only.contains(key)).toList();
    Recipients recipients = new Recipients(axis, wanted, addresses(group, axis, problems));
    group.contacts().ifPresent(table -> recipients.warnOfUnaddressed(table.place(), problems));
    return recipients;
  }

  private static Axis axis(Node.Scalar worksheet, CustomerGroup group, Calculation calculation) {
    String by = group.settings().by().value();
    for (Line line : calculation.requireWorksheet(worksheet.value(), worksheet.place()).lines()) {
      for (Axis axis : line.axes()) {
        if (axis.name().equals(by)) {
          return axis;
        }
      }
    }
    throw new ProblemException(
        worksheet.place(),
        "worksheet " + worksheet.value() + " has no figures by " + by,
        "Name a worksheet that has, or say under \"by:\" what each summary is for.");
  }

  private static Map<String, List<String>> addresses(
      CustomerGroup group, Axis axis, Problems problems) {
    Map<String, List<String>> addresses = new HashMap<>();
    for (Contact contact : group.contacts().map(CustomerGroup.Contacts::rows).orElse(List.of())) {
      // A request that cannot be met has its own warning.
      if (!axis.keys().contains(contact.name()) && group.requests().isEmpty()) {
        problems.warning(
            contact.place(),
            unknown(axis, contact.name()) + ", so this address is not used",
            Spelling.hint(contact.name(), axis.keys()));
      }
      addresses.merge(
          contact.name(),
          contact.addresses(),
          (some, more) -> Stream.concat(some.stream(), more.stream()).distinct().toList());
    }
    return addresses;
  }

  private static String unknown(Axis axis, String name) {
    return "there is no " + axis.name() + " \"" + name + "\"";
  }

  private void warnOfUnaddressed(Place table, Problems problems) {
    for (String party : wanted) {
      if (!addresses.containsKey(party)) {
        problems.warning(
            table,
            "there is no address for \"" + party + "\", so its e-mail has no recipient",
            "Add a row with its name and e-mail address.");
      }
    }
  }

  List<String> addressesOf(String party) {
    return addresses.getOrDefault(party, List.of());
  }
}
