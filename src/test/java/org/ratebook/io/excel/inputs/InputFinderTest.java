package org.ratebook.io.excel.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.ratebook.io.excel.SavedWorkbook;

class InputFinderTest {
  @Test
  void findsWhatIsTypedAndPassesOverLineNumbersAndFormulas() {
    InputFinder finder =
        finder(
            """
            | For the year ended December 31, 2021 |
            | Under Order No. 2000 |
            1 | Wages | 5000
            2 | Plus 12 CP load | =1200+350
            3 | Total | =C3+C4
            4 | Circuit miles | 812
            """);

    assertThat(found(finder))
        .containsExactly("B1 Heading", "C3 Wages", "C4 Plus 12 CP load", "C6 Circuit miles");
  }

  @Test
  void aDashOrAnEmptyCellThatAFormulaReadsIsAnAmount() {
    InputFinder finder =
        finder(
            """
            Property tax | -
            Subtotal | =SUM(B1:B1)
            Refunds |
            Total | =B2+B3
            """);

    assertThat(found(finder)).containsExactly("B1 Property tax", "B3 Refunds");
    assertThat(finder.inputs()).allMatch(input -> input.kind() == FoundInput.Kind.AMOUNT);
  }

  @Test
  void aMonthIsNamedWithTheTitleOfItsBlock() {
    InputFinder finder =
        finder(
            """
            Workpaper 1 - Transmission plant in service | Balance
            January | 700
            February | 710
            Sum | =SUM(B2:B3)
            """);

    assertThat(found(finder))
        .containsExactly(
            "B2 Transmission plant in service: January, Balance",
            "B3 Transmission plant in service: February, Balance");
  }

  @Test
  void onlyTheWorkbooksOwnYearsMoveOn() {
    assertThat(finder("x").aYearOn("12/31/21 and 2022, under Order No. 2023 of March 3, 2020"))
        .isEqualTo("12/31/22 and 2023, under Order No. 2023 of March 3, 2020");
  }

  private static List<String> found(InputFinder finder) {
    return finder.inputs().stream()
        .map(input -> input.cell().address() + " " + input.label())
        .toList();
  }

  private static InputFinder finder(String grid) {
    Workbook workbook = new XSSFWorkbook();
    Sheet sheet = workbook.createSheet("Rate");
    for (String line : grid.lines().toList()) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (String typed : line.split("\\|")) {
        type(typed.strip(), row.createCell(row.getPhysicalNumberOfCells()));
      }
    }
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    return new InputFinder(workbook, new SavedWorkbook(workbook), OptionalInt.of(2021));
  }

  private static void type(String typed, Cell cell) {
    if (typed.startsWith("=")) {
      cell.setCellFormula(typed.substring(1));
    } else if (typed.matches("\\d+")) {
      cell.setCellValue(Integer.parseInt(typed));
    } else if (!typed.isEmpty()) {
      cell.setCellValue(typed);
    }
  }
}
