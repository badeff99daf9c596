package org.ratebook.filing.review;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Figure;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.FilingSettings.Kind;
import org.ratebook.config.FilingSettings.Waiver;
import org.ratebook.config.Party;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Problems;
import org.ratebook.source.calendar.DateWorksheets;

/** Warns where a filing would break one of FERC's rules of procedure. */
final class FilingRules {
  /** 18 CFR 35.3(a)(1). */
  private static final int FEWEST_DAYS_NOTICE = 60;

  private static final int MOST_DAYS_NOTICE = 120;

  /** 18 CFR 385.203(b)(3). */
  private static final int MOST_PERSONS_SERVED = 2;

  private FilingRules() {}

  static void check(Filing filing, Problems problems) {
    FilingSettings file = filing.settings();
    if (file.kind() == Kind.RATE_CHANGE && !file.waivers().contains(Waiver.NOTICE)) {
      filing.date(DateWorksheets.FILED).ifPresent(filed -> checkNotice(filing, filed, problems));
    }
    if (file.kind() != Kind.STATE && !file.waivers().contains(Waiver.SERVICE)) {
      checkService(file, problems);
    }
    if (file.kind() != Kind.STATE
        && filing.documents().stream().anyMatch(document -> document.layout().equals("letter"))) {
      requireContact(file, "phone", "telephone number", problems);
      requireContact(file, "address", "address", problems);
    }
  }

  /** The letter prints the company's details in its head, and each person's under the name. */
  private static void requireContact(
      FilingSettings file, String key, String inWords, Problems problems) {
    if (file.filers().stream().noneMatch(party -> party.details().containsKey(key))) {
      problems.warning(
          file.signer().map(Party::place).orElse(file.place()),
          "the letter gives no %s, but 18 CFR 385.203(a)(10) asks for that of someone who represents the filer"
              .formatted(inWords),
          "Add \"%s:\" to the signer or to a person under \"service\".".formatted(key));
    }
  }

  private static void checkNotice(Filing filing, LocalDate filed, Problems problems) {
    Optional<Figure> effective = filing.calculation().figure(DateWorksheets.EFFECTIVE);
    if (effective.isEmpty()) {
      if (!filing.calculation().broken().contains(DateWorksheets.EFFECTIVE.toString())) {
        problems.warning(
            filing.settings().place(),
            "this rate change has no effective date, so its notice period cannot be checked",
            "Add \"effective:\" under dates or, if it changes no rate, say what \"kind\" it is.");
      }
      return;
    }
    long days = ChronoUnit.DAYS.between(filed, filing.date(DateWorksheets.EFFECTIVE).orElseThrow());
    if (days <= FEWEST_DAYS_NOTICE || days > MOST_DAYS_NOTICE) {
      problems.warning(
          effective.get().origin().place(),
          describeNotice(days),
          "Choose an effective date from %s to %s, or ask for a waiver and add \"waivers: [notice]\"."
              .formatted(
                  Dates.inWords(filed.plusDays(FEWEST_DAYS_NOTICE + 1)),
                  Dates.inWords(filed.plusDays(MOST_DAYS_NOTICE))));
    }
  }

  private static String describeNotice(long days) {
    if (days == FEWEST_DAYS_NOTICE) {
      return "the effective date is exactly 60 days after filing, so it falls on the last day of"
          + " the notice period (18 CFR 35.3) and not after it";
    }
    String gap = Math.abs(days) + (Math.abs(days) == 1 ? " day" : " days");
    return "the effective date is %s %s filing, but 18 CFR 35.3 asks for 60 to 120 days' notice"
        .formatted(gap, days < 0 ? "before" : "after");
  }

  private static void checkService(FilingSettings file, Problems problems) {
    List<Party.Person> service = file.service();
    if (service.isEmpty()) {
      problems.warning(
          file.place(),
          "no one is named for service, but 18 CFR 385.203(b)(3) asks for one or two persons",
          "List them under \"service\".");
    } else if (service.size() > MOST_PERSONS_SERVED) {
      problems.warning(
          service.get(MOST_PERSONS_SERVED).place(),
          service.size() + " persons are named for service, but 18 CFR 385.203(b)(3) allows two",
          "Name fewer, or ask for a waiver and add \"waivers: [service]\".");
    }
  }
}
