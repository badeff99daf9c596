package org.ratebook.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.ratebook.io.excel.CellValue;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Environment;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Workbooks;

/** A published workbook, exported from Google Sheets, against its saved values and LibreOffice. */
class RealWorkbookTest {
  private static final SheetRange ELECTRICITY_PRICE = SheetRange.of("Fuel costs", "B3");

  private static SourceFile file() {
    return SourceFile.read(
        Environment.shared("reference/public/office/heat-pump-bill-savings.xlsx"));
  }

  private static Recalculation recalculation() {
    return new Recalculation("heat-pump.xlsx", OfficeFiles.workbook(file()));
  }

  @Test
  void eachFormulaRecalculatesToItsSavedValueOrIsReported() {
    Workbook original = Workbooks.open(file().bytes());
    Recalculation book = recalculation();

    assertThat(book.dependencies().formulas()).hasSize(1250);
    assertThat(book.differing()).isEmpty();
    book.dependencies().formulas().keySet().forEach(cell -> assertAgrees(book, cell, original));
    assertThat(book.unevaluated().keySet())
        .hasSize(152)
        .filteredOn(cell -> !book.saved(cell).orElseThrow().equals(new CellValue.Text("#REF!")))
        .allSatisfy(
            cell ->
                assertThat(book.formula(cell).orElseThrow())
                    .containsPattern("EQ\\(|DUMMYFUNCTION"));
  }

  @Test
  void aChangedInputGivesWhatLibreOfficeDoesOrStops() {
    byte[] changed =
        Workbooks.edited(file().bytes(), copy -> ELECTRICITY_PRICE.in(copy).setCellValue(200));
    Workbook theirs = Workbooks.open(LibreOffice.recalculate(List.of(changed)).get(0));
    Recalculation book = recalculation();
    book.enter(ELECTRICITY_PRICE, new CellValue.Amount(200));

    Problems stops = new Problems();
    List<SheetRange> moved = new ArrayList<>();
    for (SheetRange cell : book.dependencies().formulas().keySet()) {
      Optional<CellValue> ours = stops.attempt(() -> book.valueOf(cell));
      // LibreOffice lacks some of these functions too.
      if (ours.isPresent()
          && !(CellValue.in(cell.in(theirs)) instanceof CellValue.ErrorValue)
          && book.savedValueUnder(cell).isEmpty()) {
        assertAgrees(book, cell, theirs);
        if (!ours.get().agreesWith(book.saved(cell).orElseThrow())) {
          moved.add(cell);
        }
      }
    }

    assertThat(moved)
        .hasSizeGreaterThan(50)
        .contains(SheetRange.of("Fuel costs", "B10"), SheetRange.of("Model", "E5"));

    assertThat(stops.all())
        .hasSize(5)
        .allSatisfy(
            stop ->
                assertThat(stop.message())
                    .contains("AVERAGE.WEIGHTED", "'Fuel costs'!B3 has changed"));
  }

  /** Google Sheets saves ten digits, and a cell that rests on such a value has fewer. */
  private static void assertAgrees(Recalculation book, SheetRange cell, Workbook other) {
    CellValue expected = CellValue.in(cell.in(other));
    if (expected instanceof CellValue.Amount number
        && book.valueOf(cell) instanceof CellValue.Amount ours) {
      assertThat(ours.binary())
          .as("%s", cell)
          .isCloseTo(
              number.binary(),
              within(
                  Math.abs(number.binary()) * (book.savedValueUnder(cell).isPresent() ? 1e-8 : 1e-9)
                      + 1e-12));
    } else {
      assertThat(book.valueOf(cell)).as("%s", cell).isEqualTo(expected);
    }
  }
}
