package org.ratebook.source.form1;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.source.form1.Taxonomy.Location;

/**
 * Corrects the locations in FERC's taxonomies that disagree with the printed form.
 *
 * <p>Each correction leaves a right location as it is, in case a later taxonomy mends the fault.
 */
final class LocationErrata {
  private static final String ROW = "Row";
  private static final String COLUMN = "Column";

  /** Pages 204-207, whose lines for energy storage have these one column to the right. */
  private static final Map<String, String> PLANT_COLUMNS =
      Map.of("Additions", "c", "Retirements", "d", "Adjustments", "e", "Transfers", "f");

  /** Pages 256-257, for which the taxonomy keeps the letters of the form before 2021. */
  private static final Map<String, String> DEBT_COLUMNS =
      Map.of(
          "LongTermDebtPrincipalAmountIssued", "c",
          "LongTermDebtOutstanding", "l",
          "InterestExpenseOnLongTermDebtIssued", "m");

  /** Pages 262-263, likewise. */
  private static final Map<String, String> TAX_COLUMNS =
      Map.of(
          "TaxesAccrued Prior", "e",
          "PrepaidTaxes Prior", "f",
          "TaxesCharged Current", "g",
          "TaxesPaid Current", "h",
          "TaxAdjustments Current", "i",
          "TaxesAccrued Current", "j",
          "PrepaidTaxes Current", "k",
          "TaxesAccruedPrepaidAndCharged Current", "l");

  private LocationErrata() {}

  /** The schedule of a location, if it is one that rates use. */
  static Optional<Schedule> schedule(Location location) {
    String name = location.part("Schedule");
    // Both sides of the balance sheet are under 110, though their lines are numbered separately.
    return name.startsWith("110") && name.contains("Liabilities")
        ? Optional.of(Schedule.LIABILITIES)
        : Schedule.onPage(location.page());
  }

  /** Lines 51 and 53 of page 113 repeat lines 32 and 33, and are given only their labels. */
  static Stream<Location> withOmissions(Location given) {
    if (!given.part("ValueType").equals("Label")
        || !given.concept().startsWith("LongTermPortionOfDerivativeInstrumentLiabilities")) {
      return Stream.of(given);
    }
    Location value = with(given, "ValueType", "Value");
    return Stream.of(
        given,
        with(with(value, COLUMN, "c"), "Period", "Current"),
        with(with(value, COLUMN, "d"), "Period", "Prior"));
  }

  /** A value's location as it is printed. Its column is empty if it has no sure place. */
  static Location corrected(Schedule schedule, Location given) {
    String concept = given.concept();
    String row = given.part(ROW);
    String column = given.part(COLUMN);
    return switch (schedule) {
      case UTILITY_PLANT -> untransposed(given);
      case PLANT_IN_SERVICE ->
          with(given, COLUMN, PLANT_COLUMNS.getOrDefault(lastWord(concept), column));
      case DEBT -> with(given, COLUMN, DEBT_COLUMNS.getOrDefault(concept, ""));
      case TAXES ->
          with(
              with(given, ROW, row.equals("41") ? "40" : row),
              COLUMN,
              TAX_COLUMNS.getOrDefault(concept + " " + given.part("Period"), column));
      // Line 48 is the grand total in some versions of the form, and other than electric in others.
      case ACCOUNT_255 -> row.equals("48") ? with(given, COLUMN, "") : given;
      // The account's total is given the dimension of the line above it.
      case ACCOUNT_281 -> row.equals("17") ? with(given, "Dimension", "") : given;
      // The total's adjustments are given the column of its closing balance.
      case ACCOUNT_283 ->
          concept.endsWith("AdjustmentsCreditedToAccount") ? with(given, COLUMN, "j") : given;
      // The lines for energy storage have no column.
      case EXPENSES -> with(given, COLUMN, given.part("Period").equals("Prior") ? "c" : "b");
      default -> given;
    };
  }

  /** Pages 200-201 number their seven columns, and all lines but the last swap row and column. */
  private static Location untransposed(Location given) {
    String row = given.part(ROW);
    String column = given.part(COLUMN);
    if (!column.matches("\\d+")) {
      return given;
    }
    boolean swapped = row.matches("[1-7]");
    String letter = Character.toString((swapped ? row : column).charAt(0) - '1' + 'b');
    return with(with(given, ROW, swapped ? column : row), COLUMN, letter);
  }

  private static String lastWord(String concept) {
    return concept.replaceFirst(".*(?=[A-Z])", "");
  }

  private static Location with(Location location, String part, String value) {
    Map<String, String> parts = new HashMap<>(location.parts());
    parts.put(part, value);
    return new Location(location.concept(), parts);
  }
}
