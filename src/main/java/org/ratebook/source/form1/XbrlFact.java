package org.ratebook.source.form1;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * One value that an XBRL file reports.
 *
 * @param period a date, or two with a slash between them
 * @param members by axis, the members that FERC's taxonomy defines
 * @param rows by axis, the names that the company gives to rows of its own
 * @param value empty where a footnote is attached to a blank
 */
record XbrlFact(
    String concept,
    String period,
    Map<String, String> members,
    Map<String, String> rows,
    String value,
    List<String> footnotes,
    Place place) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})");

  /** This fact, which the form may print on several pages, but always with the same value. */
  XbrlFact repeatedBy(XbrlFact again, String what) {
    if (!agreesWith(again)) {
      throw new ProblemException(
          again.place,
          what + " is " + again.value + " here, but " + value + " at " + place,
          "The report contradicts itself. Use a corrected filing, or give the input its value in a"
              + " table.");
    }
    return this;
  }

  private boolean agreesWith(XbrlFact other) {
    return value.equals(other.value)
        || number().flatMap(own -> other.number().map(own::compareTo)).equals(Optional.of(0));
  }

  Optional<BigDecimal> number() {
    return NUMBER.matcher(value).matches() ? Optional.of(new BigDecimal(value)) : Optional.empty();
  }
}
