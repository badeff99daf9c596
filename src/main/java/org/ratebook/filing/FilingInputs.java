package org.ratebook.filing;

import java.util.List;
import java.util.Optional;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.TariffSettings;
import org.ratebook.config.etariff.Etariff;
import org.ratebook.io.contacts.Contact;
import org.ratebook.source.calendar.Protocols;

/**
 * What filing.yaml says, with the files that it names read and checked.
 *
 * @param submission the name of the submission that this is, unless it is the whole filing
 * @param worksheets with the filing's dates as the last of them
 * @param serviceList those to whom the notice goes, if there is one
 */
public record FilingInputs(
    FilingSettings settings,
    Optional<String> submission,
    WorksheetPlans worksheets,
    Optional<Protocols> calendar,
    Optional<Tariff> tariff,
    Etariff etariff,
    List<Contact> serviceList,
    List<CustomerGroup> customers) {

  /**
   * The tariff whose records are filed.
   *
   * @param style names the layout of its pages
   * @param modelsOnFile the worksheets as the tariff has them until this filing
   */
  public record Tariff(TariffSettings settings, String style, WorksheetPlans modelsOnFile) {
    /** Whether clean pages have an X beside each changed line. */
    public boolean marginMarks() {
      return settings.marginMarks().orElse(style.equals("state"));
    }
  }
}
