package org.ratebook.io.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class SavedWorkbookTest {
  @Test
  void aCellIsUsedByAddressByNameInARangeAndByAFormulaThatCannotBeParsed() throws IOException {
    try (Workbook workbook = new XSSFWorkbook()) {
      workbook.createSheet("Rates");
      Name name = workbook.createName();
      name.setNameName("Plant");
      name.setRefersToFormula("Rates!$A$1");
      SheetRange.of("Rates", "A1").in(workbook).setCellValue(500);
      List<String> formulas = List.of("A1+#SPILL!", "SUM(A9:A1)", "rates!A1", "Plant*2", "A2");
      for (int row = 0; row < formulas.size(); row++) {
        XSSFCell cell = (XSSFCell) SheetRange.cell("Rates", row, 1).in(workbook);
        cell.getCTCell().addNewF().setStringValue(formulas.get(row));
      }

      SavedWorkbook saved = new SavedWorkbook(workbook);
      SavedCell plant = saved.sheets().get(0).at(0, 0);

      assertThat(plant.value()).contains(new CellValue.Amount(500));
      assertThat(plant.step(Direction.ACROSS, 1).value()).isEmpty();
      assertThat(saved.usersOf(plant).map(SavedCell::address))
          .containsExactly("B3", "B4", "B2", "B1");
    }
  }
}
