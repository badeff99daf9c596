package org.ratebook.publish.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class ConfidentialTest {
  private static final String PRIVILEGED =
      "CUI//PRIV – CONTAINS PRIVILEGED INFORMATION – DO NOT RELEASE";
  private static final String CEII = "CUI//CEII – CONTAINS CRITICAL ENERGY";

  private static final Pattern FOR_THE_PUBLIC =
      Pattern.compile("^(public/|posting/|posting\\.zip|notices/|customers/)");

  private static final Pattern ENCLOSED =
      Pattern.compile("(?:<att_security_level>(\\w+)<[^<]*)?<\\w+_binary_data>([^<]*)");

  @TempDir static Path built;
  private static Path out;
  private static EveryByte everything;

  @TempDir Path temp;

  @BeforeAll
  static void build() throws Exception {
    out = ConfidentialFiling.in(built).buildCleanly();
    everything = EveryByte.of(out);
  }

  static List<String> secrets() {
    return ConfidentialFiling.SECRETS;
  }

  @ParameterizedTest
  @MethodSource("secrets")
  void aSecretIsInTheFullVersionAndInNoByteOfThePublicOne(String secret) {
    assertThat(everything.holding(secret)).isNotEmpty();
    assertThat(everything.holding(secret)).noneMatch(FOR_THE_PUBLIC.asPredicate());
  }

  @Test
  void theSearchReachesIntoEveryKindOfFile() {
    assertThat(everything.holding("7654321"))
        .contains("figures.csv", "workpapers.xlsx!xl/worksheets/sheet2.xml");
    assertThat(everything.holding("Narwhal"))
        .contains("filing.pdf", "testimony.pdf", "testimony.docx!word/document.xml");
    assertThat(everything.holding("Wombat")).contains("filing.pdf", "diagram.pdf");
    assertThat(everything.holding("Tapir"))
        .contains("tariff/1-rates-marked.docx!word/document.xml");
  }

  @Test
  void theSearchReachesIntoAllThatGoesToThePublic() {
    assertThat(everything.holding("$22,500.00"))
        .contains(
            "public/letter.pdf",
            "posting/index.html",
            "posting.zip!filing.pdf",
            "customers/North/summary.pdf",
            "customers/North/summary.eml!summary.pdf",
            "notices/notice.eml!body",
            "notices/notice.eml!notice.pdf");
    assertThat(everything.holding("[privileged information withheld] is [withheld]"))
        .contains("posting/index.html", "notices/notice.pdf");
  }

  @Test
  void everyPageOfARestrictedDocumentIsLabelledForWhatItHolds() throws Exception {
    assertThat(Outputs.pagesOf(out.resolve("testimony.pdf")))
        .allSatisfy(page -> assertThat(page).contains(PRIVILEGED, CEII));
    assertThat(Outputs.pagesOf(out.resolve("diagram.pdf")))
        .hasSize(3)
        .allSatisfy(page -> assertThat(page).contains(CEII).doesNotContain(PRIVILEGED));
    assertThat(Outputs.pagesOf(out.resolve("filing.pdf")).get(0)).contains(PRIVILEGED, CEII);
    assertThat(Outputs.textOf(out.resolve("testimony.pdf")))
        .contains("[BEGIN CUI//CEII] the Axolotl substation [END CUI//CEII].");
    assertThat(everything.holding(PRIVILEGED))
        .contains(
            "workpapers.xlsx!xl/worksheets/sheet1.xml", "workpapers.xlsx!xl/worksheets/sheet2.xml")
        .anyMatch(name -> name.startsWith("tariff/1-rates.docx!word/header"));
    assertThat(everything.holding("CUI//")).noneMatch(FOR_THE_PUBLIC.asPredicate());
  }

  @Test
  void aDocumentThatQuotesOnlyAReleasedFigureIsTheSameInBothVersions() throws Exception {
    assertThat(Outputs.textOf(out.resolve("letter.pdf")))
        .contains("$22,500.00")
        .doesNotContain("CUI");
    assertThat(out.resolve("public/letter.pdf")).hasSameBinaryContentAs(out.resolve("letter.pdf"));
  }

  @Test
  void thePublicVersionSaysWhereSomethingIsWithheld() throws Exception {
    assertThat(Outputs.textOf(out.resolve("public/testimony.pdf")))
        .contains(
            "PUBLIC VERSION – PRIVILEGED INFORMATION REMOVED",
            "It costs [withheld], and next year [withheld].",
            "[privileged information withheld]",
            "Figure 1: Costs [chart withheld]",
            "Fuel Withheld");
    assertThat(Outputs.textOf(out.resolve("public/notice.pdf"))).contains("see [withheld].");
    assertThat(Outputs.pagesOf(out.resolve("public/diagram.pdf")))
        .singleElement()
        .asString()
        .contains("Exhibit No. 2", "One-Line Diagram", "withheld from the public version");
    assertThat(out.resolve("public/tariff/1-rates-marked.docx")).exists();
    assertThat(Files.readAllLines(out.resolve("public/figures.csv")))
        .contains("wires,4,cost,,withheld", "wires,6,rate,,22500", "wires,8,charge,North,2250000");
  }

  @Test
  void aReleasedFigureIsAValueFromWhichThePublicWorkbookStillCalculates() throws Exception {
    Map<String, Cell> cells = new HashMap<>();
    try (Workbook book =
        new XSSFWorkbook(Files.newInputStream(out.resolve("public/workpapers.xlsx")))) {
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      for (Row row : book.getSheetAt(1)) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.NUMERIC || cell.getCellType() == CellType.FORMULA) {
            cells.put(Long.toString(Math.round(cell.getNumericCellValue())), cell);
          }
        }
      }
      assertThat(cells.get("22500").getCellType()).isEqualTo(CellType.NUMERIC);
      assertThat(cells.get("6750000").getCellType()).isEqualTo(CellType.FORMULA);
    }
  }

  @Test
  void oneKeyCanBeWithheldAndTakesItsTotalWithIt() throws Exception {
    SmallFiling filing = marking("privileged: [\"wires.demand_kw[North]\"]");
    filing.buildCleanly();

    assertThat(Files.readAllLines(filing.output().resolve("public/figures.csv")))
        .contains(
            "wires,1,cost,,1200",
            "wires,2,demand_kw,North,withheld",
            "wires,2,demand_kw,South,300",
            "wires,2,demand_kw,total,withheld",
            "wires,4,charge,South,withheld");
  }

  @Test
  void releasingALineFreesNeitherAnInputNorAFigureMarkedByName() throws Exception {
    SmallFiling filing =
        marking("privileged: [wires.demand_kw, \"wires.charge[North]\"], released: [wires.*]");
    filing.buildCleanly();

    assertThat(Files.readAllLines(filing.output().resolve("public/figures.csv")))
        .contains(
            "wires,2,demand_kw,South,withheld",
            "wires,2,demand_kw,total,400",
            "wires,4,charge,North,withheld",
            "wires,4,charge,South,900");
  }

  @Test
  void aSubmissionWithholdsWhatTheFilingDoes() throws Exception {
    SmallFiling filing =
        marking("ceii: [wires.cost]")
            .edit(
                "filing.yaml",
                "documents:",
                "submissions:\n"
                    + "  june: {title: June, dates: {filed: 2026-01-02}, worksheets: [wires]}\n"
                    + "documents:");
    filing.only("june").buildCleanly();

    assertThat(filing.output().resolve("june/public/figures.csv"))
        .content()
        .contains("cost,,withheld");
  }

  @Test
  void etariffGetsSecretsOnlyInAttachmentsOfARestrictedLevel() throws Exception {
    SmallFiling filing =
        ConfidentialFiling.in(temp)
            .edit(
                "filing.yaml",
                "etariff: no",
                "etariff: {security_levels: {public: open, privileged: closed, ceii: closed}}");
    filing.build();
    Path open = Files.createDirectory(temp.resolve("open"));
    Path closed = Files.createDirectory(temp.resolve("closed"));
    try (ZipFile zip = new ZipFile(filing.output().resolve("etariff.zip").toFile())) {
      String xml =
          new String(zip.getInputStream(zip.entries().nextElement()).readAllBytes(), UTF_8);
      Matcher data = ENCLOSED.matcher(xml);
      while (data.find()) {
        Path folder = "closed".equals(data.group(1)) ? closed : open;
        Files.write(
            folder.resolve("at" + data.start()), Base64.getMimeDecoder().decode(data.group(2)));
      }
      Files.writeString(open.resolve("rest.xml"), data.replaceAll(""));
    }

    EveryByte anyone = EveryByte.of(open);
    assertThat(anyone.holding("$22,500.00")).isNotEmpty();
    assertThat(ConfidentialFiling.SECRETS)
        .allSatisfy(secret -> assertThat(anyone.holding(secret)).isEmpty());
    EveryByte ferc = EveryByte.of(closed);
    assertThat(List.of("7654321", "Narwhal", "Wombat", "Ibex"))
        .allSatisfy(secret -> assertThat(ferc.holding(secret)).isNotEmpty());
  }

  @Test
  void aFilingWithNoMarksHasOneVersion() throws Exception {
    Path plain = SmallFiling.in(temp).buildCleanly();

    assertThat(plain.resolve("public")).doesNotExist();
    assertThat(Outputs.pagesOf(plain.resolve("filing.pdf"))).hasSize(1);
  }

  @Test
  void aMarkThatFitsNothingIsAnError() throws Exception {
    assertThat(marking("privileged: [wires.cots, wire.cost], secret: []").problems())
        .contains("no figure is named wires.cots", "Did you mean \"wires.cost\"?")
        .contains("\"wire.cost\" does not start with one of the filing's worksheets", "secret");
  }

  @Test
  void publicWordsCannotTurnOnAWithheldFigure() throws Exception {
    SmallFiling filing =
        marking("privileged: [wires.cost]")
            .with("text/notice.md", "Cost is\n<#if (wires.cost > 1000)>high</#if>.\n");

    assertThat(filing.problems())
        .contains("text/notice.md:2", "in the public version, wires.cost is withheld");
  }

  @Test
  void aWithheldDocumentCannotLeaveItsWorksheetPublic() throws Exception {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "title: Notice",
                "title: Notice\n    worksheets: [wires]\n    confidential: privileged");

    assertThat(filing.problems()).contains("the public workbook would show all of wires");
  }

  private SmallFiling marking(String marks) throws IOException {
    return SmallFiling.in(temp)
        .edit("filing.yaml", "documents:", "confidential: {" + marks + "}\ndocuments:");
  }
}
