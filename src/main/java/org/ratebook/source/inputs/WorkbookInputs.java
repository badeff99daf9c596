package org.ratebook.source.inputs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.Names;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.WorkbookInput;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.LineNumbers;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.WorkbookLookups;
import org.ratebook.io.excel.inputs.FoundInput;
import org.ratebook.io.excel.inputs.InputFinder;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.form1.Form1;

/**
 * What a table of inputs puts into the company's workbook. Each amount becomes a line of the
 * worksheet, so that it can be quoted, explained, replaced and withheld like any other figure.
 */
public final class WorkbookInputs {
  private static final int MOST_DECIMALS = 6;

  private final WorksheetPlan plan;
  private final Optional<Form1> report;
  private final BigDecimal firstDay;
  private final InputChanges changes;
  private final List<Model.Item> lines = new ArrayList<>();
  private final Map<String, DataTable.Cell> addresses = new LinkedHashMap<>();
  private final List<List<DataTable.Cell>> typed = new ArrayList<>();
  private final Map<SheetRange, CellValue> texts = new LinkedHashMap<>();
  private final List<WorkbookInput> amounts = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private String lastSheet = "";
  private String lastNumber;

  public WorkbookInputs(WorksheetPlan plan, Workbook workbook, InputChanges changes) {
    this.plan = plan;
    this.report = plan.inputs().form1().map(Form1.class::cast);
    this.firstDay = WorkbookLookups.firstDay(workbook);
    this.changes = changes;
    plan.model().lines().forEach(line -> ids.add(line.id()));
    this.lastNumber =
        plan.model().lines().stream().map(LineDefinition::number).reduce("", (first, next) -> next);
  }

  /** The cells that get text, or are emptied. */
  public Map<SheetRange, CellValue> texts() {
    return Collections.unmodifiableMap(texts);
  }

  public List<WorkbookInput> amounts() {
    return List.copyOf(amounts);
  }

  /** The worksheet's plan, with a line and a value for each amount. */
  public WorksheetPlan extendedPlan(Place table) {
    List<DataTable> tables = new ArrayList<>(plan.inputs().tables());
    tables.add(
        new DataTable(
            table,
            Stream.of("name", "value", "source")
                .map(heading -> new DataTable.Cell(heading, table))
                .toList(),
            typed));
    WorksheetPlan.Inputs given = plan.inputs();
    return plan.with(
        plan.model().withCells(lines, addresses),
        new WorksheetPlan.Inputs(tables, given.overrides(), given.form1(), given.interestRates()));
  }

  public void add(FilledRow row) {
    Optional<Form1Citation> citation = row.citation();
    if (citation.isPresent()) {
      addCited(row, citation.get());
      return;
    }
    String value = row.spelledOut(firstDay);
    if (isAmount(row, value)) {
      addTyped(row, value, Optional.empty());
    } else if (!row.says(FilledRow.SAME)) {
      texts.put(row.cell().range(), new CellValue.Text(value));
    }
  }

  /** Changing a row's source is a departure too, while the workbook still prints the citation. */
  public void warnOfCitationsSetAside(
      List<FilledRow> rows, List<FoundInput> found, Problems problems) {
    if (report.isEmpty()) {
      return;
    }
    Form1Readings readings = new Form1Readings(found, report.get(), Optional.empty());
    for (FilledRow row : rows) {
      Form1Readings.Reading reading =
          readings.of(row.cell()).filter(its -> its.citation().isPresent()).orElse(null);
      if (reading == null || row.citation().isPresent() || !row.reason().isEmpty()) {
        continue;
      }
      BigDecimal filed = reading.value().orElseThrow();
      if (ValueParser.tryNumber(row.spelledOut(firstDay))
          .filter(used -> used.compareTo(filed) == 0)
          .isEmpty()) {
        problems.warning(
            row.value().place(),
            "%s departs from %s, which the workbook cites and which is %s"
                .formatted(
                    row.name(), reading.citation().orElseThrow().text(), Decimals.plain(filed)),
            "Say why under reason. To list it in the tie-out, put the citation under from.");
      }
    }
  }

  /** Text stays text, unless it goes where the workbook has a number, such as a year. */
  private static boolean isAmount(FilledRow row, String value) {
    SavedCell cell = row.cell();
    if (InputFinder.standsForNoAmount(cell)) {
      return !value.isEmpty() && !value.equals(cell.text().strip());
    }
    if (value.isEmpty()
        || (cell.isText() && (row.says(FilledRow.SAME) || row.isFrom(InputRow.TEXT)))) {
      return false;
    }
    boolean amongNumbers =
        cell.isNumberOrDate() || (cell.row() > 0 && cell.step(Direction.DOWN, -1).isNumberOrDate());
    return !row.isFrom(InputRow.TEXT)
        || (amongNumbers && (cell.isDate() || ValueParser.tryNumber(value).isPresent()));
  }

  private void addCited(FilledRow row, Form1Citation citation) {
    Form1 form1 =
        report.orElseThrow(
            () ->
                new ProblemException(
                    row.from().place(),
                    "this cites Form 1, but worksheet " + plan.name() + " reads no Form 1",
                    "List the XBRL file in the worksheet's \"data\" in filing.yaml."));
    Place place = row.from().place();
    if (row.value().text().isEmpty()) {
      Form1.Answer answer = form1.answer(citation, place);
      if (answer.blank() && row.cell().number() != 0) {
        throw new ProblemException(
            row.value().place(),
            "%s is blank in this year's report, but %s was not 0 last year"
                .formatted(citation.text(), row.name()),
            "Type the value, which may be 0, and say why under reason.");
      }
      addLine(
          row,
          answer.value(),
          format(row, answer.value()),
          citation.allowingBlanks().text(),
          Optional.of(cited(citation, Optional.of(answer))));
      return;
    }
    Optional<Form1.Answer> answer = new Problems().attempt(() -> form1.answer(citation, place));
    String value = row.spelledOut(firstDay);
    BigDecimal used = ValueParser.number(value, row.value().place());
    if (row.reason().isEmpty()
        && answer.filter(filed -> filed.value().compareTo(used) == 0).isEmpty()) {
      throw new ProblemException(
          row.value().place(),
          "%s is %s here, but %s %s"
              .formatted(
                  row.name(),
                  Decimals.plain(used),
                  citation.text(),
                  answer
                      .map(filed -> "is " + Decimals.plain(filed.value()))
                      .orElse("cannot be read")),
          "Say under reason why it departs from Form 1, or empty the value to take the filed one."
              + " The reason is printed.");
    }
    addTyped(row, value, Optional.of(cited(citation, answer)));
  }

  private static WorkbookInput.Cited cited(Form1Citation citation, Optional<Form1.Answer> answer) {
    return new WorkbookInput.Cited(
        Form1Citation.printed(citation.text()),
        answer.map(Form1.Answer::value),
        answer.map(Form1.Answer::footnotes).orElse(List.of()));
  }

  private void addTyped(FilledRow row, String value, Optional<WorkbookInput.Cited> cited) {
    Place place = row.value().place();
    boolean isDate =
        row.cell().isDate()
            || (!row.cell().isNumber()
                && ValueParser.tryNumber(value).isEmpty()
                && ValueParser.tryDate(value).isPresent());
    BigDecimal number =
        isDate ? Dates.serial(ValueParser.date(value, place)) : ValueParser.number(value, place);
    String source = sourceOf(row);
    Format format = isDate ? Format.DATE : format(row, number);
    String id = addLine(row, number, format, source, cited);
    // What the workbook held is not a percentage typed without its sign, however large it is.
    String entered =
        row.says(FilledRow.SAME) && format.kind() == Format.Kind.PERCENT
            ? Decimals.plain(number.movePointRight(2)) + "%"
            : value;
    typed.add(Stream.of(id, entered, source).map(text -> new DataTable.Cell(text, place)).toList());
  }

  private static String sourceOf(FilledRow row) {
    if (!row.reason().isEmpty()) {
      return row.reason();
    } else if (row.isFrom(InputRow.TARIFF)) {
      return "Stated in the tariff";
    }
    return row.isFrom(InputRow.RECORDS) || row.isFrom(InputRow.TEXT) || row.from().text().isEmpty()
        ? "Company records"
        : row.from().text();
  }

  private String addLine(
      FilledRow row,
      BigDecimal value,
      Format format,
      String source,
      Optional<WorkbookInput.Cited> cited) {
    SavedCell cell = row.cell();
    String id = idOf(cell);
    if (!cell.sheet().name().equals(lastSheet)) {
      lastSheet = cell.sheet().name();
      lines.add(new Model.Heading("", "Inputs on " + lastSheet));
    }
    lastNumber = LineNumbers.after(lastNumber);
    String label = (row.label() + " (" + cell.address() + ")").strip();
    Place place = row.from().place();
    lines.add(
        new LineDefinition(
            id,
            lastNumber,
            new Line.Appearance(label, format, false, 0),
            List.of(),
            new LineDefinition.Input(source),
            Optional.empty(),
            place));
    addresses.put(id, new DataTable.Cell(cell.range().toString(), place));
    Optional<BigDecimal> lastYear =
        Optional.of(cell)
            .filter(SavedCell::isNumberOrDate)
            .map(held -> held.decimal().add(held.isDate() ? firstDay : BigDecimal.ZERO));
    amounts.add(
        new WorkbookInput(
            cell.fullAddress(),
            row.label(),
            FigureName.of(plan.name(), id),
            lastYear,
            cited,
            row.reason()));
    lastYear.ifPresent(before -> changes.check(row, format, before, value));
    return id;
  }

  /** "Attach O!D113" is attach_o_d113. */
  private String idOf(SavedCell cell) {
    String sheet = Names.ofHeading(cell.sheet().name()).replaceAll("[^a-z0-9_]", "");
    String id =
        (sheet.matches("[a-z].*") ? sheet : "sheet_" + sheet)
            + "_"
            + cell.address().toLowerCase(Locale.ROOT);
    while (!ids.add(id)) {
      id += "_";
    }
    return id;
  }

  /** As the workbook shows the cell, with enough decimals for the value to be checked. */
  private static Format format(FilledRow row, BigDecimal value) {
    SavedCell cell = row.cell();
    if (row.isFrom(InputRow.TEXT) && cell.isYear()) {
      return new Format(Format.Kind.YEAR, 0);
    }
    int decimals = Math.max(value.stripTrailingZeros().scale(), cell.decimal().scale());
    if (cell.isPercent() || row.value().text().endsWith("%")) {
      return new Format(Format.Kind.PERCENT, Math.min(MOST_DECIMALS, Math.max(2, decimals - 2)));
    }
    return new Format(
        Format.Kind.NUMBER,
        Math.min(
            value.abs().compareTo(BigDecimal.valueOf(1000)) < 0 ? MOST_DECIMALS : 2,
            Math.max(0, decimals)));
  }
}
