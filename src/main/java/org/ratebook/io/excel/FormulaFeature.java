package org.ratebook.io.excel;

/** The ways of writing a formula, and the kinds of value, on which spreadsheet programs differ. */
public enum FormulaFeature implements Usage {
  ARRAY_CONSTANT(true, "an array in braces"),
  ARRAY_FORMULA(true, "an array formula"),
  BLANK_AS_NUMBER(true, "an empty cell as zero"),
  DATA_TABLE(true, "a data table"),
  DATES_FROM_1904(true, "dates counted from 1904"),
  DEFINED_NAME(true, "a defined name"),
  EACH_CELL(true, "a function of one value over a range"),
  IMPLICIT_INTERSECTION(true, "a range where one value is expected"),
  NEARLY_EQUAL(true, "a comparison of numbers that agree to 15 digits"),
  OMITTED_ARGUMENT(true, "an argument left empty"),
  PRECISION_AS_DISPLAYED(true, "precision as displayed"),
  RANGE_OPERATOR(true, "a range between two references, or where two cross"),
  SEVERAL_SHEETS(true, "a range over several sheets"),
  SHORT_RANGE(true, "a range to add that is not the size of the range to test"),
  TABLE_REFERENCE(true, "a table's column"),
  TEXT_AS_NUMBER(true, "text read as a typed number or date"),
  TRUTH_AS_NUMBER(true, "TRUE or FALSE as a number"),
  WHOLE_COLUMNS(true, "whole columns or rows"),
  WILDCARD(true, "a wildcard"),
  AMBIGUOUS_DATE(false, "text that Excel may read as a date, a time or a fraction"),
  BINARY_SEARCH(false, "XLOOKUP with a binary search"),
  EARLY_DATE(false, "a date before March 1900"),
  FEBRUARY_END(false, "30-day months counted from or to the end of February"),
  FILTERED_ROWS(false, "SUBTOTAL over rows that a filter may hide"),
  FRACTIONAL_PERIOD(false, "a period that is not a whole number"),
  INEXACT_REMAINDER(false, "MOD of a fraction that divides almost exactly"),
  MIXED_LOOKUP(false, "LOOKUP with ranges of different sizes"),
  NEEDS_ARRAY_ENTRY(
      false, "IF, IFERROR, CHOOSE, INDEX or a lookup over a range, outside an array formula"),
  ODD_PRECISION(false, "precision as displayed with a scientific, fraction or conditional format"),
  ODD_TEXT_FORMAT(false, "TEXT with an uncommon format"),
  RELATIVE_NAME(false, "a defined name whose address has no $ signs"),
  REMAINING_DAYS(false, "DATEDIF with \"MD\" or \"YD\""),
  SEVERAL_RATES(false, "a rate of return on cash flows that change sign more than once"),
  TEXT_ORDER(false, "the alphabetical order of text with punctuation or accents"),
  UNION(false, "several ranges in parentheses"),
  UNSORTED_LOOKUP(false, "an approximate lookup in a range that is not sorted");

  private final boolean proved;
  private final String description;

  FormulaFeature(boolean proved, String description) {
    this.proved = proved;
    this.description = description;
  }

  @Override
  public boolean isProved() {
    return proved;
  }

  @Override
  public String description() {
    return description;
  }
}
