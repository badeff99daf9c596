package org.ratebook.source.form1;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ratebook.calc.model.Form1Citation;

/**
 * A cell of the printed form, and how XBRL reports it.
 *
 * @param members by axis, the members that its facts must have, and no others
 * @param rowAxis on a page whose rows repeat, the axis that names them
 * @param sum the cells that the taxonomy adds up to this one, if any
 */
record Form1Cell(
    CellAddress address,
    String description,
    String concept,
    Map<String, String> members,
    Optional<String> rowAxis,
    Timing timing,
    Kind kind,
    List<Form1Citation.Part> sum) {

  /** The date or span of a cell, relative to the year of the report. */
  enum Timing {
    END_OF_YEAR,
    BEGINNING_OF_YEAR,
    YEAR,
    PREVIOUS_YEAR,
    BEGINNING_OF_PREVIOUS_YEAR,
    THROUGH_MARCH,
    THROUGH_JUNE,
    THROUGH_SEPTEMBER;

    String written() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** As {@link XbrlFact#period} has it. XBRL dates an opening balance the day before. */
    String period(int year) {
      return switch (this) {
        case END_OF_YEAR -> year + "-12-31";
        case BEGINNING_OF_YEAR -> END_OF_YEAR.period(year - 1);
        case BEGINNING_OF_PREVIOUS_YEAR -> END_OF_YEAR.period(year - 2);
        case YEAR -> year + "-01-01/" + year + "-12-31";
        case PREVIOUS_YEAR -> YEAR.period(year - 1);
        case THROUGH_MARCH -> year + "-01-01/" + year + "-03-31";
        case THROUGH_JUNE -> year + "-01-01/" + year + "-06-30";
        case THROUGH_SEPTEMBER -> year + "-01-01/" + year + "-09-30";
      };
    }
  }

  /** What a line's label says of its part in the form's sums. */
  enum Kind {
    /** Printed as a positive amount, and subtracted. */
    LESS,
    TOTAL,
    ITEM;

    private static final Pattern TOTAL_LABEL = Pattern.compile("^(?:sub)?total|\\((?:enter )?tot");

    /** From a label, or a description in which the label follows a colon. */
    static Kind of(String description) {
      String label =
          description.substring(description.indexOf(": ") + 1).strip().toLowerCase(Locale.ROOT);
      if (label.contains("(less)") || label.startsWith("less ")) {
        return LESS;
      }
      return TOTAL_LABEL.matcher(label).find() ? TOTAL : ITEM;
    }
  }

  /** Such as 207.75.g. */
  String id() {
    return address.id();
  }

  boolean less() {
    return kind == Kind.LESS;
  }

  /** Whether this total subtracts a cell, or empty if the cell is not in its sum. */
  Optional<Boolean> subtracts(Form1Cell addend) {
    return sum.stream()
        .filter(part -> part.cell().equals(addend.id()))
        .map(Form1Citation.Part::subtracted)
        .findFirst();
  }

  Form1Cell withSum(List<Form1Citation.Part> addends) {
    return new Form1Cell(address, description, concept, members, rowAxis, timing, kind, addends);
  }

  /** This cell under the id and description of another that means the same. */
  Form1Cell namedAs(Form1Cell other) {
    return new Form1Cell(
        other.address, other.description, concept, members, rowAxis, timing, kind, sum);
  }

  boolean meansTheSameAs(Form1Cell other) {
    return timing == other.timing && differsOnlyInTiming(other);
  }

  /** Whether this is what the other cell would have been in the report for the year before. */
  boolean isYearBefore(Form1Cell other) {
    return differsOnlyInTiming(other) && timing.period(1).equals(other.timing.period(0));
  }

  private boolean differsOnlyInTiming(Form1Cell other) {
    return concept.equals(other.concept)
        && members.equals(other.members)
        && rowAxis.equals(other.rowAxis);
  }

  boolean isReportedBy(XbrlFact fact, int year) {
    return fact.concept().equals(concept)
        && fact.members().equals(members)
        && fact.rows().keySet().equals(rowAxis.map(Set::of).orElse(Set.of()))
        && fact.period().equals(timing.period(year));
  }

  /** The name of a fact's row, which is empty on a page whose rows do not repeat. */
  String rowOf(XbrlFact fact) {
    return rowAxis.map(fact.rows()::get).orElse("");
  }
}
