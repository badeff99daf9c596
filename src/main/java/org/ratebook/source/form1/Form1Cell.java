package org.ratebook.source.form1;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A cell of the printed form, and how XBRL reports it.
 *
 * @param id page, line and column, such as 207.75.g
 * @param members by axis, the members that its facts must have, and no others
 * @param rowAxis on a page whose rows repeat, the axis that names them
 */
record Form1Cell(
    String id,
    String description,
    String concept,
    Map<String, String> members,
    Optional<String> rowAxis,
    Timing timing) {

  /** The date or span of a cell, relative to the year of the report. */
  enum Timing {
    END_OF_YEAR,
    BEGINNING_OF_YEAR,
    YEAR,
    PREVIOUS_YEAR;

    String written() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** As {@link XbrlFact#period} has it. XBRL dates an opening balance the day before. */
    String period(int year) {
      return switch (this) {
        case END_OF_YEAR -> year + "-12-31";
        case BEGINNING_OF_YEAR -> END_OF_YEAR.period(year - 1);
        case YEAR -> year + "-01-01/" + year + "-12-31";
        case PREVIOUS_YEAR -> YEAR.period(year - 1);
      };
    }
  }

  CellAddress address() {
    return CellAddress.of(id);
  }

  /** Whether the form marks the line "(Less)". */
  boolean less() {
    return description.contains("(less)") || id.matches("112\\.(19|23)\\..");
  }

  /** Whether this is what the other cell would have been in the report for the year before. */
  boolean isYearBefore(Form1Cell other) {
    return concept.equals(other.concept)
        && members.equals(other.members)
        && rowAxis.equals(other.rowAxis)
        && timing.period(1).equals(other.timing.period(0));
  }

  boolean isReportedBy(XbrlFact fact, int year) {
    return fact.concept().equals(concept)
        && fact.period().equals(timing.period(year))
        && fact.members().equals(members)
        && fact.rows().keySet().equals(rowAxis.map(Set::of).orElse(Set.of()));
  }

  /** The name of a fact's row, which is empty on a page whose rows do not repeat. */
  String rowOf(XbrlFact fact) {
    return rowAxis.map(fact.rows()::get).orElse("");
  }
}
