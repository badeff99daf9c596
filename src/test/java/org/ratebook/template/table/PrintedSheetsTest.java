package org.ratebook.template.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDxf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTExtensionList;
import org.ratebook.calc.PrintedSheet;
import org.ratebook.calc.PrintedSheet.Run;
import org.ratebook.calc.PrintedSheet.Script;
import org.ratebook.document.Document;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.problem.Place;
import org.ratebook.render.html.HtmlWriter;
import org.ratebook.render.text.TextWriter;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/** A workbook's sheet, from the file to the documents that print it. */
class PrintedSheetsTest {
  @TempDir Path temp;

  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final XSSFSheet sheet = workbook.createSheet("Rate");

  PrintedSheetsTest() {
    sheet.createRow(0).createCell(0).setCellValue("Plant");
    sheet.getRow(0).createCell(1).setCellValue(500);
    sheet.createRow(1).createCell(0).setCellValue("Expenses");
    sheet.getRow(1).createCell(1).setCellValue(70);
  }

  @Test
  void raisedAndStruckTextAndPageBreaksReachTheDocuments() throws IOException {
    XSSFRichTextString label = new XSSFRichTextString("Gross plant 103");
    label.applyFont(0, 5, font(font -> font.setStrikeout(true)));
    label.applyFont(14, 15, font(font -> font.setTypeOffset(Font.SS_SUPER)));
    sheet.getRow(0).getCell(0).setCellValue(label);
    sheet.setRowBreak(0);

    Path built = filing().build();

    List<String> pages = Outputs.pagesOf(built.resolve("notice.pdf"));
    assertThat(pages).hasSize(2);
    assertThat(pages.get(0)).contains("1200").doesNotContain("Expenses");
    try (XWPFDocument word = new XWPFDocument(Files.newInputStream(built.resolve("notice.docx")))) {
      assertThat(word.getTables().get(0).getRow(0).getCell(0).getParagraphs().get(0).getRuns())
          .filteredOn(XWPFRun::isStrikeThrough)
          .extracting(XWPFRun::text)
          .containsExactly("Gross");
    }
  }

  @Test
  void struckTextIsNoDeletionOnAWebPageAndIsLabelledInPlainText() {
    PrintedSheet.Cell cell =
        new PrintedSheet.Cell(
            List.of(
                new Run("Gross", Script.NONE, true),
                Run.plain(" 10"),
                new Run("3", Script.SUPERSCRIPT, false)),
            false,
            false,
            false,
            0,
            false);
    PrintedSheet printed =
        new PrintedSheet(List.of(new PrintedSheet.Page(List.of(List.of(cell)))), List.of());
    Document document =
        new Document(
            "Rate",
            "Example Electric",
            LocalDate.of(2026, 1, 1),
            Place.of("notice.md"),
            List.of(new Part(PageLayout.PLAIN, SheetTable.of(printed, ""))));

    assertThat(new String(HtmlWriter.write(document), UTF_8))
        .contains("<s>Gross</s> 10<sup>3</sup>")
        .doesNotContain("<del>");
    assertThat(TextWriter.write(document)).startsWith("[struck: Gross] 10");
  }

  @Test
  void struckTextIsRefusedInATariffRecord() throws IOException {
    XSSFRichTextString label = new XSSFRichTextString("Gross plant");
    label.applyFont(0, 5, font(font -> font.setStrikeout(true)));
    sheet.getRow(0).getCell(0).setCellValue(label);
    SmallFiling filing =
        filing()
            .edit("filing.yaml", "documents:", "tariff: {title: Tariff}\netariff: no\ndocuments:")
            .with(
                "tariff/proposed/rate.md",
                "---\ntitle: Rate\nversion: 0.0.0\n---\n<@sheet name=\"Rate\"/>\n");

    assertThat(filing.problems()).contains("Rate!A1: this cell has struck-through text");
    filing.edit("tariff/proposed/rate.md", "/>", " cells=\"A2:B2\"/>");
    assertThat(filing.problems()).doesNotContain("struck");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<font><strike/></font>",
        "<numFmt numFmtId='170' formatCode=';;;'/>",
        "<font><color rgb='FFFFFFFF'/></font>",
        "<fill><patternFill><bgColor rgb='FF000000'/></patternFill></fill>"
      })
  void checkWarnsOfAConditionalFormatThatAltersWhatIsShown(String look) throws Exception {
    SheetConditionalFormatting rules = sheet.getSheetConditionalFormatting();
    rules.addConditionalFormatting(
        new CellRangeAddress[] {CellRangeAddress.valueOf("B2")},
        rules.createConditionalFormattingRule("$B$1>1000"));
    String namespace = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    CTDxf format = CTDxf.Factory.parse(look.replaceFirst("<\\w+", "$0 " + namespace));
    int count = workbook.getStylesSource().putDxf(format);
    sheet.getCTWorksheet().getConditionalFormattingArray(0).getCfRuleArray(0).setDxfId(count - 1);

    assertThat(filing().problems())
        .contains("rate.xlsx", "Rate!B2", "warning: a conditional format");
  }

  @Test
  void checkWarnsOfSuchARuleThatReadsAnotherSheet() throws IOException, XmlException {
    sheet
        .getCTWorksheet()
        .setExtLst(
            CTExtensionList.Factory.parse(
                """
                <ext xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"
                    xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"
                    xmlns:xm="http://schemas.microsoft.com/office/excel/2006/main"
                    uri="{78C0D931-6437-407d-A8EE-F0AAD7539E65}">
                  <x14:conditionalFormattings><x14:conditionalFormatting>
                    <x14:cfRule type="expression" priority="1">
                      <xm:f>Other!A1=0</xm:f><x14:dxf><font><strike/></font></x14:dxf>
                    </x14:cfRule>
                    <xm:sqref>D9 B2:B3</xm:sqref>
                  </x14:conditionalFormatting></x14:conditionalFormattings>
                </ext>
                """));

    assertThat(filing().problems()).contains("Rate!B2", "warning: a conditional format");
  }

  private XSSFFont font(Consumer<Font> change) {
    XSSFFont font = workbook.createFont();
    change.accept(font);
    return font;
  }

  private SmallFiling filing() throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "[cost.csv, demand.csv]", "cost.csv\n    workbook: rate.xlsx")
            .with("text/notice.md", "<@sheet name=\"Rate\"/>\n")
            .with(
                "model/wires.yaml",
                """
                title: Wires
                lines:
                  - {id: cost, label: Cost, format: dollars, cell: Rate!B1, input: Ledger}
                """);
    try (OutputStream out = Files.newOutputStream(filing.folder().resolve("model/rate.xlsx"))) {
      workbook.write(out);
    }
    return filing;
  }
}
