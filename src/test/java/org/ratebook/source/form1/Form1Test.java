package org.ratebook.source.form1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.SmallForm1.fact;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.SmallForm1;
import org.ratebook.testing.Workbooks;

/** A filing that takes its cost from a made-up Form 1. */
class Form1Test {
  private static final String REPORT =
      SmallForm1.with(
          fact("DistributionPlant", "end", "2000"),
          fact("DistributionPlant", "end", " 2000.00 "),
          fact("DistributionPlant", "begin", "1500"),
          fact("DistributionPlant", "gas", "7"),
          fact("GeneralPlant", "end", "400"),
          "<f:Bonds contextRef='end' xsi:nil='true'/>",
          fact("TaxesCharged", "county", "30"),
          fact("TaxesCharged", "city", "12"),
          fact("TypeOfTax", "city", "Franchise"),
          fact("Goodwill", "end", "55"));

  @TempDir Path temporary;
  private SmallFiling filing;

  @BeforeEach
  void citeForm1() throws IOException {
    filing =
        SmallFiling.in(temporary)
            .with("data/report.xbrl", REPORT)
            .with("data/cost.csv", "name,value\n")
            .edit("model/wires.yaml", "Ledger", "'Form 1 207.75.g'")
            .edit("filing.yaml", "data: [", "data: [report.xbrl, ")
            .edit(
                "filing.yaml",
                "worksheets:",
                "form1:\n  company: example light and power inc\n  year: 2022\nworksheets:");
  }

  private SmallFiling citing(String citation) throws IOException {
    return filing.edit("model/wires.yaml", "207.75.g", citation);
  }

  @ParameterizedTest
  @CsvSource({
    "207.75.g, 2000",
    "206.75.b, 1500",
    "207.75.g-206.75.b + 207.99.G, 900",
    "-207.99.g, -400",
    "204.99.g, 400",
    "207.99.g or 0, 400",
    "207.75.g + 112.18.c or 0 − (112.19.c or 0), 2000",
    "262.*.g[County] + 262.*.g[City] + 263.*.l[City] or 0, 42"
  })
  void aCitationFillsItsLine(String citation, String value) throws IOException {
    assertThat(citing(citation).figures()).contains(",cost,," + value + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          112.18.c | wires.yaml:3:10: Form 1 112.18.c (Balance sheet, end of year: 221 bonds) is blank
          112.19.c + 207.99.g or 0 | 112.19.c (Balance sheet, end of year: 222 reacquired bonds) is blank
          999.1.a or 0 | Form 1 999.1.a is not among the cells
          262.*.g | Form 1 262.*.g has 2 rows
          262.*.g[Conty] or 0 | Did you mean "County"?
          207.75.g[City] | has no rows to name
          262.*.b | is "Franchise" at data/report.xbrl:11, which is not a number
          207.75.g, in part | input wires.cost (line 1, Cost) is missing
          207.75.g 207.99.g | input wires.cost (line 1, Cost) is missing
          (207.75.g) | input wires.cost (line 1, Cost) is missing
          """)
  void aCitationThatGivesNoNumberIsAnError(String citation, String message) throws IOException {
    assertThat(citing(citation).problems()).contains(message);
  }

  @Test
  void aTableCitesACellForEachKey() throws IOException {
    filing.edit("data/demand.csv", "100", "Form 1 206.75.b");
    assertThat(filing.figures()).contains(",demand_kw,total,1800\n");
    assertThat(filing.edit("filing.yaml", "report.xbrl, ", "").problems())
        .contains("demand.csv:2:2: this cites Form 1, but worksheet wires reads no Form 1");
    assertThat(filing.edit("data/demand.csv", "75.b", "75").problems())
        .contains("\"Form 1 206.75\" is neither a number nor a citation");
  }

  @Test
  void aTypedNumberPrevailsAndMustSayWhyItDiffers() throws IOException {
    filing.with("data/cost.csv", "name,value\ncost,1200\n");
    assertThat(filing.figure("wires.cost")).isEqualByComparingTo("1200");
    assertThat(filing.warnings()).contains("wires.cost is 1200 here, but Form 1 207.75.g is 2000");
    filing.with("data/cost.csv", "name,value,source\ncost,1200,\"Form 1 207.75.g, less land\"\n");
    assertThat(filing.figures()).contains(",cost,,1200\n");
  }

  @Test
  void explainAndTheWorkbookShowEachCell() throws IOException {
    citing("207.75.g + 112.18.c or 0");
    assertThat(filing.explain("wires.cost"))
        .isEqualTo(
            """
            wires.cost = $2,000  line 1, Cost
            |   input: Form 1 207.75.g + 112.18.c or 0  (data/report.xbrl)
            |   Example Light & Power, Inc., Form 1 for 2022
            |   207.75.g = 2,000  Plant in service, end of year: distribution  (data/report.xbrl:3)
            |   112.18.c is blank, taken as 0  Balance sheet, end of year: 221 bonds  (data/report.xbrl)
            """);
    filing.buildCleanly();
    byte[] bytes = Files.readAllBytes(filing.output().resolve("workpapers.xlsx"));
    try (XSSFWorkbook workbook = Workbooks.open(bytes)) {
      assertThat(Workbooks.cells(workbook).values().stream().map(Workbooks::value))
          .contains(
              "Form 1 207.75.g + 112.18.c",
              "data/report.xbrl (Example Light & Power, Inc., Form 1 for 2022);"
                  + " 207.75.g = 2,000; 112.18.c is blank, taken as 0");
    }
  }

  @Test
  void aFootnoteShowsWhereverItsCellDoes() throws IOException {
    String links =
        """
        <l:footnoteLink xmlns:l='http://www.xbrl.org/2003/linkbase'
            xmlns:x='http://www.w3.org/1999/xlink' x:type='extended'>
          <l:footnoteArc x:type='arc' x:from='a' x:to='one'/>
          <l:footnoteArc x:type='arc' x:from='b' x:to='two'/>
          <l:loc x:type='locator' x:label='a' x:href='#plant'/>
          <l:loc x:type='locator' x:label='b' x:href='#bonds'/>
          <l:footnote x:type='resource' x:label='one'><p>Includes <b>land</b>:</p>
            <table><tr><td>Owned</td><td/><td>$</td><td>70</td></tr></table></l:footnote>
          <l:footnote x:type='resource' x:label='two'>Retired in May.</l:footnote>
        </l:footnoteLink></xbrl>\
        """;
    citing("207.99.g + 112.18.c or 0")
        .edit("data/report.xbrl", "<f:GeneralPlant ", "<f:GeneralPlant id='plant' ")
        .edit("data/report.xbrl", "<f:Bonds ", "<f:Bonds id='bonds' ")
        .edit("data/report.xbrl", "</xbrl>", links);
    Path report = filing.folder().resolve("data/report.xbrl");

    assertThat(filing.explain("wires.cost"))
        .contains(":7)\n|   |   Footnote: Includes land:\n|   |   |   Owned | $70\n")
        .endsWith("|   |   Footnote: Retired in May.\n");
    assertThat(Form1Listing.of(report, Optional.empty(), List.of(), new Problems()).csv())
        .contains("general\",\"Includes land:\nOwned | $70\"\n", "221 bonds\",Retired in May.\n");
    assertThat(answer(report, "Form 1 112.18.c - 112.19.c"))
        .isEqualTo(new Form1.Answer(BigDecimal.ZERO, true, List.of("Retired in May.")));
    assertThat(answer(report, "Form 1 112.19.c - 207.99.g"))
        .isEqualTo(
            new Form1.Answer(new BigDecimal(-400), false, List.of("Includes land:\nOwned | $70")));
    filing.buildCleanly();
    byte[] bytes = Files.readAllBytes(filing.output().resolve("workpapers.xlsx"));
    try (XSSFWorkbook workbook = Workbooks.open(bytes)) {
      assertThat(Workbooks.cells(workbook).values().stream().map(Workbooks::value))
          .contains(
              "data/report.xbrl (Example Light & Power, Inc., Form 1 for 2022);"
                  + " 207.99.g = 400; 112.18.c is blank, taken as 0;"
                  + " Footnote to 207.99.g: Includes land: / Owned | $70;"
                  + " Footnote to 112.18.c: Retired in May.");
    }
  }

  private static Form1.Answer answer(Path file, String citation) {
    Form1 report = Form1.read(SourceFile.read(file), ConceptMap.standard());
    return report.answer(Form1Citation.parse(citation).orElseThrow(), report.place());
  }

  @Test
  void conflictingFactsStopOnlyWhatCitesThem() throws IOException {
    filing.edit("data/report.xbrl", "2000.00", "2001");
    String conflict = "report.xbrl:4: Form 1 207.75.g is 2001 here, but 2000 at ";
    assertThat(filing.problems()).contains(conflict);
    Problems problems = new Problems();
    Form1Listing listing =
        Form1Listing.of(
            filing.folder().resolve("data/report.xbrl"), Optional.empty(), List.of(), problems);
    assertThat(problems.hasErrors()).isTrue();
    assertThat(Reported.printed(problems)).contains(conflict);
    assertThat(listing.csv()).contains("\n207.99.g,,400,").doesNotContain("207.75.g");
    assertThat(citing("207.99.g").problems()).isEmpty();
  }

  @Test
  void theCompanyAndTheYearMustBeThoseExpected() throws IOException {
    assertThat(filing.edit("filing.yaml", "example light and power inc", "C999999").problems())
        .isEmpty();
    filing.edit("filing.yaml", "C999999", "Other Power").edit("filing.yaml", "2022", "2023");
    assertThat(filing.problems())
        .contains("of Example Light & Power, Inc. (C999999), not of Other Power")
        .contains("report.xbrl is the Form 1 for 2022, not for 2023");
    assertThat(
            filing.edit("filing.yaml", "    data:", "    form1_year: 2022\n    data:").problems())
        .doesNotContain("not for");
    filing.edit("filing.yaml", "form1:\n  company: Other Power\n  year: 2023\n", "");
    assertThat(filing.problems()).contains("does not say whose Form 1 this must be");
  }

  @Test
  void aFilingAddsToTheMap() throws IOException {
    citing("110.99.c + 207.99.g")
        .edit("filing.yaml", "  year:", "  concepts: cells.csv\n  year:")
        .with(
            "data/cells.csv",
            "id,description,concept,dimensions,period\n110.99.c,Goodwill,Goodwill,,end of year\n");
    assertThat(filing.figures()).contains(",cost,,455\n");
    Path data = filing.folder().resolve("data");
    assertThat(
            Form1Listing.of(
                    data.resolve("report.xbrl"),
                    Optional.empty(),
                    List.of(data.resolve("cells.csv")),
                    new Problems())
                .csv())
        .contains("\n110.99.c,,55,Goodwill,\n", "\n112.18.c,,,");
    assertThat(filing.edit("data/cells.csv", "end of year", "December").problems())
        .contains("cells.csv:2:5: \"December\" is not a period");
  }

  static Stream<Arguments> wrongFiles() {
    return Stream.of(
        Arguments.of("", "it is empty"),
        Arguments.of("%PDF-1.7", "it is a PDF"),
        Arguments.of("id,value", "it is not XML"),
        Arguments.of("PK\3\4\0\0", "it is a zip file"),
        Arguments.of("<html><body/></html>", "it starts with <html>"),
        Arguments.of(REPORT.substring(0, REPORT.length() / 2), "the file is cut short"),
        Arguments.of(REPORT.replace("</xbrl>", ""), "the file is cut short"),
        Arguments.of(REPORT.replace("</f:GeneralPlant>", ""), "the XML is damaged here"),
        Arguments.of(REPORT.replace(">1</f:FormType", ">714</f:FormType"), "it is a Form 714"),
        Arguments.of(REPORT.replace("Q4", "Q2"), "it reports on Q2"),
        Arguments.of(REPORT.replace("ferc.gov", "example.org"), "it states no FormType"),
        Arguments.of(REPORT.replace("id='end'", "id='other'"), "\"end\", which the file lacks"),
        Arguments.of(REPORT.replace("id='begin'", "id='end'"), "\"end\" is defined twice"),
        Arguments.of(REPORT.replaceFirst("ier>C9", "ier>C1"), "mixes the figures of C199999 and"),
        Arguments.of(
            "<!DOCTYPE xbrl [<!ENTITY rows SYSTEM 'demand.csv'>]>"
                + REPORT.replace(">400<", ">&rows;<"),
            "it has a DOCTYPE"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("wrongFiles")
  void aFileThatIsNotAWholeForm1IsOneError(String content, String message) throws IOException {
    assertThat(filing.with("data/report.xbrl", content).problems())
        .startsWith("data/report.xbrl")
        .contains(message)
        .containsOnlyOnce("hint:");
  }
}
