package org.ratebook.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.testing.Environment;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.PdfA;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.Workbooks;

class WorkbookDirectivesTest {
  @TempDir Path folder;

  @Test
  void aFormulaRatePrintsOnItsOwnPagesWithEveryWordAndFigure() throws Exception {
    byte[] original =
        Files.readAllBytes(Environment.shared("reference/own-template/this-year.xlsx"));
    SmallFiling filing = filing("- {id: plant, label: Plant, cell: WP1 Plant!E12}");
    Files.write(filing.folder().resolve("model/rate.xlsx"), original);

    Path built = filing.buildCleanly();

    List<String> pages = afterCover(built.resolve("rate.pdf"));
    assertThat(pages.subList(0, 5)).allMatch(page -> page.contains("Attachment O"));
    assertThat(pages.get(4)).contains("Page 5 of 5");
    assertThat(pages.get(5)).contains("Workpaper 1");
    assertThat(PdfA.violations(Files.readAllBytes(built.resolve("rate.pdf")))).isEmpty();
    try (Workbook workbook = Workbooks.open(original)) {
      String all = String.join(" ", pages);
      for (Cell cell : SheetRange.of("Attach O", "A1:K275").cellsIn(workbook)) {
        if (cell.getCellType() == CellType.STRING) {
          assertThat(all).contains(cell.getStringCellValue().strip().replaceAll("\\s+", " "));
        }
      }
    }

    List<String> expected = asLibreOfficePrints(original);
    assertThat(pages).hasSameSizeAs(expected).hasSize(15);
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i).split(" ", -1)).contains(expected.get(i).strip().split(" ", -1));
    }
  }

  @Test
  void itsPagesAreNumberedAmongTheDocumentsOwnWithNoBlankOnes() throws IOException {
    Path built =
        small(sheet -> sheet.getPrintSetup().setLandscape(true))
            .with(
                "text/rate.md",
                "Before.\n\n<@workbook/>\n\n<@page_break/>\n\n<@workbook/>\n\nAfter.")
            .buildCleanly();

    List<String> pages = afterCover(built.resolve("rate.pdf"));
    assertThat(pages).hasSize(4);
    assertThat(pages.get(0)).contains("Before.").doesNotContain("Cost");
    assertThat(pages.get(1)).contains("Cost 1200", "Charge 2400", "Page 2 of 4");
    assertThat(pages.get(2)).contains("Cost 1200");
    assertThat(pages.get(3)).contains("After.", "Page 4 of 4");
  }

  @Test
  void aPageHasOnlyTheSheetTheStampAndTheExampleMarkAndIsTheSameEveryTime() throws Exception {
    SmallFiling filing = small(sheet -> {});

    Path built = filing.buildCleanly();

    assertThat(afterCover(built.resolve("rate.pdf")))
        .map(String::strip)
        .containsExactly(
            "Example Electric · Formula Rate · Page 1 of 1 Cost 1200 Charge 2400 Example, not a"
                + " filed document");
    assertThat(Outputs.checksums(filing.buildCleanlyInto(folder.resolve("again"))))
        .isEqualTo(Outputs.checksums(built));
  }

  @Test
  void aSetValueIsRemarkedOnItsOwnPage() throws IOException {
    Path built = small(sheet -> {}).build("rate.charge=7");

    assertThat(afterCover(built.resolve("rate.pdf")))
        .singleElement()
        .asString()
        .contains("Charge 7", "--set");
  }

  @Test
  void thePublicVersionHasNoPageOfAWorkbookWithAPrivilegedFigure() throws IOException {
    Path built =
        small(sheet -> {})
            .edit(
                "filing.yaml", "documents:", "confidential:\n  privileged: [rate.cost]\ndocuments:")
            .build();

    assertThat(afterCover(built.resolve("rate.pdf")))
        .singleElement()
        .asString()
        .contains("CUI//PRIV", "Cost 1200");
    assertThat(Outputs.textOf(built.resolve("public/rate.pdf")))
        .contains("[withheld] These pages")
        .doesNotContain("1200", "2400");
  }

  @Test
  void textWithAlmostNoRoomIsPrintedWholeWithAWarning() throws IOException {
    String label = "Cost of service " + "and more ".repeat(20) + "in all";
    SmallFiling filing = small(sheet -> sheet.getRow(0).getCell(0).setCellValue(label));

    assertThat(filing.warnings()).contains("starts \"Cost of service", "too small to read");
    assertThat(Outputs.textOf(filing.build().resolve("rate.pdf"))).contains(label);
  }

  @Test
  void pagesCannotStandInsideAnotherBlock() throws IOException {
    SmallFiling filing =
        small(sheet -> {})
            .with("text/rate.md", "<@columns><@column><@workbook/></@column></@columns>");

    assertThat(filing.errors()).contains("text/rate.md", "<@workbook/> prints whole pages");
  }

  private SmallFiling small(Consumer<Sheet> edit) throws IOException {
    SmallFiling filing =
        filing(
                "- {id: cost, label: Cost, cell: Rate!B1, input: Ledger}\n"
                    + "- {id: charge, label: Charge, cell: Rate!B2}")
            .edit("filing.yaml", "model: rate", "model: rate, data: [cost.csv]")
            .with("data/cost.csv", "name,value\ncost,1200\n");
    try (Workbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(filing.folder().resolve("model/rate.xlsx"))) {
      Sheet sheet = workbook.createSheet("Rate");
      Row cost = sheet.createRow(0);
      cost.createCell(0).setCellValue("Cost");
      cost.createCell(1).setCellValue(1);
      Row charge = sheet.createRow(1);
      charge.createCell(0).setCellValue("Charge");
      charge.createCell(1).setCellFormula("2*B1");
      charge.getCell(1).setCellValue(2);
      edit.accept(sheet);
      workbook.write(out);
    }
    return filing;
  }

  private SmallFiling filing(String lines) throws IOException {
    return new SmallFiling(folder.resolve("update"))
        .with(
            "filing.yaml",
            """
            format: 1
            title: Annual Update
            example: true
            company: {name: Example Electric}
            commission: {name: Example Commission}
            service: [{role: Counsel}]
            dates: {filed: 2026-01-01, effective: 2026-04-01}
            worksheets:
              rate: {workbook: rate.xlsx, model: rate}
            documents:
              rate: {title: Formula Rate, layout: exhibit}
            """)
        .with("model/rate.yaml", "title: Rate\nformat: number\nlines:\n" + lines)
        .with("text/rate.md", "<@workbook/>");
  }

  private static List<String> afterCover(Path pdf) throws IOException {
    List<String> pages = Outputs.pagesOf(pdf);
    return pages.subList(1, pages.size());
  }

  private List<String> asLibreOfficePrints(byte[] file) throws IOException {
    byte[] pdf = LibreOffice.convert("xlsx", "pdf", List.of(file)).get(0);
    return Outputs.pagesOf(Files.write(folder.resolve("converted.pdf"), pdf));
  }
}
