package org.ratebook.source.inputs;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.io.excel.inputs.BalanceDate;
import org.ratebook.io.excel.inputs.FoundInput;
import org.ratebook.io.excel.inputs.InputFinder;
import org.ratebook.io.excel.inputs.RowLabels;

/** Writes the row that asks for each of a workbook's inputs, with whatever can be suggested. */
public final class InputRows {
  /** What a formula rate's tariff states, and only a filing under section 205 or 206 can change. */
  private static final Pattern STATED_RATE =
      Pattern.compile(
          "(?i)\\bROE\\b|return on (common"
              + " )?equity|\\b(common|equity)\\b.*\\b(cost|return|rate)\\b|\\bcost\\b.*\\bcommon\\b|depreciation"
              + " rate");

  private static final Pattern STATED =
      Pattern.compile("(?i)\\badder\\b|\\bfixed\\b(?! (charge|asset|rate))|\\bstated\\b");

  private static final int NEARBY_ROWS = 2;

  private final InputFinder finder;
  private final BigDecimal firstDay;

  public InputRows(InputFinder finder, Workbook workbook) {
    this.finder = finder;
    this.firstDay = WorkbookLookups.firstDay(workbook);
  }

  public InputRow row(FoundInput input, Optional<Form1Readings.Reading> reading) {
    SavedCell cell = input.cell();
    Optional<Form1Citation> citation = reading.flatMap(Form1Readings.Reading::citation);
    String suggested = citation.isPresent() ? "" : suggestion(input).orElse("");
    return new InputRow(
        cell.fullAddress(),
        input.label(),
        citation.map(Form1Citation::text).orElseGet(() -> source(input)),
        InputRow.written(cell, firstDay),
        suggested,
        Stream.of(reading.map(Form1Readings.Reading::note).orElse(""), remark(input))
            .filter(note -> !note.isEmpty())
            .collect(joining(" ")));
  }

  private static String source(FoundInput input) {
    return switch (input.kind()) {
      case TEXT, YEAR, IDENTIFIER -> InputRow.TEXT;
      case DATE -> InputRow.RECORDS;
      case AMOUNT -> isFixedByTariff(input) ? InputRow.TARIFF : InputRow.RECORDS;
    };
  }

  private static boolean isFixedByTariff(FoundInput input) {
    SavedCell cell = input.cell();
    String words =
        cell.sheet().row(cell.row()).map(SavedCell::text).collect(joining(" "))
            + " "
            + RowLabels.heading(cell);
    boolean isShare = cell.isNumber() && cell.number() > 0 && cell.number() < 1;
    return (isShare && STATED_RATE.matcher(words).find())
        || STATED.matcher(input.label()).find()
        || isAllOrNothing(cell);
  }

  /** A typed 0 or 1 in a column of allocators assigns a cost directly. */
  private static boolean isAllOrNothing(SavedCell cell) {
    List<SavedCell> nearby =
        IntStream.rangeClosed(Math.max(0, cell.row() - NEARBY_ROWS), cell.row() + NEARBY_ROWS)
            .mapToObj(row -> cell.sheet().at(row, cell.column()))
            .filter(other -> other.isNumber() && other.isFormula())
            .toList();
    return cell.isNumber()
        && (cell.number() == 0 || cell.number() == 1)
        && (nearby.isEmpty()
            ? RowLabels.labelText(cell).matches("(?i).*allocator")
            : nearby.stream()
                .allMatch(
                    other ->
                        other.number() > 0
                            && other.number() <= 1
                            && other.formula().references().size() == 1));
  }

  private Optional<String> suggestion(FoundInput input) {
    SavedCell cell = input.cell();
    String lastYear = InputRow.written(cell, firstDay);
    return switch (input.kind()) {
      case TEXT, YEAR ->
          Optional.of(finder.aYearOn(lastYear)).filter(next -> !next.equals(lastYear));
      case DATE ->
          ValueParser.tryDate(lastYear)
              .filter(day -> finder.isCurrent(day.getYear()) && isEdgeOfPeriod(day, cell))
              .map(
                  day ->
                      day.getDayOfMonth() == 1
                          ? day.plusYears(1)
                          : day.plusDays(1).plusYears(1).minusDays(1))
              .map(LocalDate::toString);
      case AMOUNT ->
          Optional.of(cell)
              .filter(opening -> BalanceDate.of(opening) == BalanceDate.OPENING)
              .flatMap(BalanceDate::closingOf)
              .map(closing -> InputRow.written(closing, firstDay));
      case IDENTIFIER -> Optional.empty();
    };
  }

  /** A bond's day of issue stays as it is, though it may be the first of a month too. */
  private static boolean isEdgeOfPeriod(LocalDate day, SavedCell cell) {
    return (day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth())
        && !(RowLabels.labelText(cell) + RowLabels.heading(cell))
            .matches("(?i).*(issue|matur|in.service|due).*");
  }

  private static String remark(FoundInput input) {
    SavedCell cell = input.cell();
    if (cell.isFormula()) {
      return (cell.formula().precedents().external().isEmpty()
              ? "Last year's was typed as ="
              : "Last year's came from another file: =")
          + cell.formula().text();
    }
    return cell.isNumberOrDate() || cell.isText()
        ? ""
        : "Empty last year. \"same\" leaves it empty.";
  }
}
