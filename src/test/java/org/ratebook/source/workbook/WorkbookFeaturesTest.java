package org.ratebook.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.Reported;

/** Dates, tables, grids and circular references in a company's workbook. */
class WorkbookFeaturesTest extends WorkbookFiling {
  private void addLines(String lines) throws IOException {
    filing.edit("model/wires.yaml", "lines:\n", "lines:\n" + lines.indent(2));
  }

  /** Day 44,561 from 1904 is January 1, 2026. */
  private void saveDatesFrom1904(String formula, double saved) throws IOException {
    XSSFWorkbook workbook = new XSSFWorkbook();
    workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
    save(
        workbook,
        BOOK,
        sheet -> {
          cell(sheet, "E1").setCellValue(44_561);
          cell(sheet, "E2").setCellFormula(formula);
          cell(sheet, "E2").setCellValue(saved);
          CellUtil.setCellStyleProperty(
              cell(sheet, "E1"), CellPropertyType.DATA_FORMAT, (short) 14);
        });
    addLines("- {id: start, label: Start, format: date, cell: Rates!E1, input: Order}");
  }

  @Test
  void datesGoInAndComeOutOfAWorkbookThatCountsFrom1904() throws IOException {
    saveDatesFrom1904("E1+30", 44_591);
    addLines("- {id: due, label: Due, format: date, cell: Rates!E2}");
    filing
        .edit("data/cost.csv", "1200", "1200\nstart,2026-03-01")
        .edit("text/notice.md", "${wires.rate}", "due ${wires.due}");

    assertThat(Outputs.textOf(filing.build().resolve("notice.pdf")))
        .contains("due March 31, 2026", "3/1/2026");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"YEAR(E1)|2026|2027", "DAY(E1+1)|2|3", "DATE(2026,1,31)-E1|30|-367"})
  void aCalendarFunctionCountsFrom1904Too(String formula, int saved, int moved) throws IOException {
    saveDatesFrom1904(formula, saved);
    addLines("- {id: part, label: Part, format: number, cell: Rates!E2}");
    filing.edit("data/cost.csv", "1200", "1200\nstart,2026-01-01");

    assertThat(filing.load(new Problems()).figures()).contains("part,," + saved + "\n");
    filing.edit("data/cost.csv", "2026-01-01", "2027-02-02");
    assertThat(filing.load(new Problems()).figures()).contains("part,," + moved + "\n");
  }

  @Test
  void followsReferencesToATablesColumns() throws IOException {
    save(
        new XSSFWorkbook(),
        BOOK,
        sheet -> {
          Map.of("A5", "Customer", "B5", "Peak kW", "C5", "Charge")
              .forEach((at, text) -> cell(sheet, at).setCellValue(text));
          XSSFTable table =
              ((XSSFSheet) sheet)
                  .createTable(new AreaReference("A5:C7", SpreadsheetVersion.EXCEL2007));
          table.setName("Loads");
          table.setDisplayName("Loads");
          Map.of(
                  "B4", "B3/SUM(Loads[Peak kW])",
                  "C6", "Loads[[#This Row],[Peak kW]]*B4",
                  "C7", "Loads[[#This Row],[Peak kW]]*B4")
              .forEach(
                  (at, text) ->
                      ((XSSFCell) cell(sheet, at)).getCTCell().getF().setStringValue(text));
        });

    assertThat(filing.figures()).contains("rate,,3.3\n", "charge,South,990\n");
    assertThat(filing.explain("wires.rate")).contains("data/demand.csv:2");
  }

  @Test
  void withTwoAxesTheFirstRunsDownAndTheSecondAcross() throws IOException {
    save(
        new XSSFWorkbook(),
        BOOK,
        sheet -> {
          Map.of("E5", "Summer", "F5", "Winter")
              .forEach((at, text) -> cell(sheet, at).setCellValue(text));
          Map.of("H6", "E6*2", "I6", "F6*3", "H7", "E7*5", "I7", "F7*7")
              .forEach((at, formula) -> cell(sheet, at).setCellFormula(formula));
        });
    addLines(
        """
        - {id: use, label: Use, by: [customer, season], cell: Rates!E6:F7, input: Meters}
        - {id: bill, label: Bill, by: [customer, season], cell: Rates!H6:I7}
        """);
    filing
        .edit("model/wires.yaml", "A6:A7}", "A6:A7, season: Rates!E5:F5}")
        .edit("filing.yaml", "demand.csv]", "demand.csv, use.csv]")
        .with(
            "data/use.csv",
            "season,customer,use\n"
                + "Winter,South,1000\n"
                + "Summer,South,100\n"
                + "Winter,North,10\n"
                + "Summer,North,1\n");

    assertThat(filing.figures().lines().filter(row -> row.contains(",bill,")))
        .satisfiesExactly(
            row -> assertThat(row).matches(".*North.*Summer.*,2"),
            row -> assertThat(row).matches(".*North.*Winter.*,30"),
            row -> assertThat(row).matches(".*South.*Summer.*,500"),
            row -> assertThat(row).matches(".*South.*Winter.*,7000"));
  }

  /** A fee of a tenth of the cost with the fee, as Excel's iteration leaves it. */
  @ParameterizedTest
  @ValueSource(strings = {"E2*0.1", "IFERROR(E2*0.1,0)", "IF(ISERROR(E2),0,E2*0.1)"})
  void aCircularReferenceKeepsItsSavedValueUntilAnInputFeedsIt(String fee) throws IOException {
    save(
        new XSSFWorkbook(),
        BOOK,
        sheet -> {
          cell(sheet, "E1").setCellFormula(fee);
          cell(sheet, "E1").setCellValue(500.0 / 9);
          cell(sheet, "E2").setCellFormula("B1+E1");
          cell(sheet, "E2").setCellValue(5000.0 / 9);
        });
    addLines("- {id: gross, label: Gross, cell: Rates!E2}");

    Problems same = new Problems();

    assertThat(Reported.errors(filing::load))
        .contains("circular reference", "Rates!B1 has changed");
    assertThat(filing.load(same, "wires.cost=500").figures()).contains("gross,,555.5555");
    assertThat(Reported.printed(same) + same.notes())
        .contains("circular reference")
        .doesNotContain("was saved");
  }
}
