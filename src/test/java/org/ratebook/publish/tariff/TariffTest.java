package org.ratebook.publish.tariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

class TariffTest {
  private static final String CURRENT = "tariff/current/schedule-4.md";
  private static final String PROPOSED = "tariff/proposed/schedule-4.md";
  private static final String TEXT =
      """
      # 4. Wires Service

      The Customer shall pay %s per kW-month.[^late]

      (a) Demand is metered hourly.

      [^late]: A late bill rises by 2%%.
      """;

  @TempDir Path temp;
  private SmallFiling filing;

  @BeforeEach
  void aRateRisesFromTwoFiftyToThreeDollars() throws IOException {
    filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "documents:\n",
                """
                exhibit_prefix: EE
                etariff: no
                tariff:
                  title: Electric Tariff
                  style: sections
                  issuer: {role: Director of Rates}
                  advice_notice: 272
                documents:
                  marked: {title: Marked Tariff, exhibit: true, tariff: marked}
                  clean: {title: Clean Tariff, exhibit: true, tariff: clean}
                """)
            .with("text/notice.md", "See ${exhibits.clean}.\n\n<@revised_records/>\n")
            .with(CURRENT, onFile("Schedule 4", TEXT.formatted("$2.50")))
            .with(PROPOSED, proposed("Schedule 4", TEXT.formatted("${wires.rate}")));
  }

  private static String onFile(String title, String text) {
    return "---\ntitle: %s\nversion: 0.9.0\nsheet: 163\nrevision: 2\neffective: 2024-06-01\n---\n%s"
        .formatted(title, text);
  }

  private static String proposed(String title, String text) {
    return "---\ntitle: %s\nversion: 0.10.0\nsheet: 163\nrevision: 3\n---\n%s"
        .formatted(title, text);
  }

  @Test
  void eachRecordInAnExhibitHasABookmarkAndItsOwnFootnoteNumbers() throws IOException {
    filing.with(
        "tariff/proposed/schedule-5.md",
        proposed("Schedule 5", "Meters.[^m]\n\n[^m]: Read monthly."));
    try (PDDocument pdf = Loader.loadPDF(filing.buildCleanly().resolve("clean.pdf").toFile())) {
      assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
          .extracting(PDOutlineItem::getTitle)
          .containsExactly("Schedule 4", "Schedule 5");
      assertThat(new PDFTextStripper().getText(pdf)).containsPattern("1\\s*Read monthly");
    }
  }

  /** What a Word file's tracked changes of one kind hold, in its body or its headers. */
  private static List<String> tracked(Path docx, String part, String kind) throws IOException {
    List<String> changes = new ArrayList<>();
    try (ZipFile zip = new ZipFile(docx.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().startsWith("word/" + part)) {
          Pattern.compile("<w:%s [^>]*[^/]>(.*?)</w:%s>".formatted(kind, kind))
              .matcher(new String(zip.getInputStream(entry).readAllBytes(), UTF_8))
              .results()
              .forEach(
                  found ->
                      changes.add(
                          found.group(1).replaceAll("<[^>]+>", "").replace('\u00a0', ' ').strip()));
        }
      }
    }
    return changes;
  }

  @Test
  void aRecordsPagesNameTheirExhibitAndSoDoesItsBookmark() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(filing.buildCleanly().resolve("filing.pdf").toFile())) {
      assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
          .extracting(PDOutlineItem::getTitle)
          .contains("Exhibit No. EE-0001: Marked Tariff");
      assertThat(new PDFTextStripper().getText(pdf))
          .containsPattern("Exhibit No. EE-0001.*\\s+Electric Tariff");
    }
  }

  @Test
  void onlyTheRateTheVersionAndTheDateAreMarked() throws IOException {
    Path out = filing.buildCleanly();
    Path marked = out.resolve("tariff/schedule-4-marked.docx");
    assertThat(tracked(marked, "document", "del")).containsExactly("$2.50");
    assertThat(tracked(marked, "document", "ins")).containsExactly("$3.00");
    assertThat(tracked(marked, "header", "del")).containsOnly("0.9.0", "June 1, 2024");
    assertThat(tracked(marked, "header", "ins")).containsOnly("0.10.0", "April 1, 2026");
    assertThat(tracked(out.resolve("tariff/schedule-4.docx"), "", "ins")).isEmpty();
    List<String> clean = Outputs.pagesOf(out.resolve("clean.pdf"));
    assertThat(clean).hasSize(2);
    assertThat(clean.get(0)).contains("Exhibit No. EE-0002");
    assertThat(clean.get(1))
        .contains("Version 0.10.0", "Page 1 of 1", "4. Wires Service", "pay $3.00 per")
        .doesNotContain("$2.50", "I. ");
  }

  @Test
  void theLetterListsWhatTheComparisonFound() throws IOException {
    filing
        .with("tariff/current/schedule-9.md", onFile("Schedule 9", "Old service.\n"))
        .with(
            "tariff/proposed/schedule-9.md",
            proposed("Schedule 9", "").replace("sheet:", "cancelled: true\nsheet:"))
        .with(
            "tariff/proposed/schedule-10.md",
            "---\ntitle: Schedule 10\nversion: 0.0.0\n---\nNew service.\n")
        .with("tariff/current/schedule-2.md", onFile("Schedule 2", "Untouched.\n"));
    Path out = filing.buildCleanly();
    assertThat(Outputs.textOf(out.resolve("notice.pdf")))
        .contains(
            "Schedule 4 Revised Version 0.9.0 Version 0.10.0 Schedule 9 Cancelled Version 0.9.0"
                + " Version 0.10.0 Schedule 10 New None Version 0.0.0");
    assertThat(Outputs.textOf(out.resolve("filing.pdf"))).doesNotContain("Schedule 2");
    assertThat(tracked(out.resolve("tariff/schedule-9-marked.docx"), "document", "del"))
        .containsExactly("Old service.");
    assertThat(tracked(out.resolve("tariff/schedule-10-marked.docx"), "document", "ins"))
        .containsExactly("New service.");
  }

  @Test
  void aSheetSupersedesTheOneOnFileAndOverflowsToLetteredSheets() throws IOException {
    filing
        .edit("filing.yaml", "style: sections", "style: sheets")
        .edit(PROPOSED, "(a) Demand", "<@page_break/>\n\n(a) Demand");
    List<String> pages = Outputs.pagesOf(filing.buildCleanly().resolve("clean.pdf"));
    assertThat(pages.get(1))
        .contains(
            "Third Revised Sheet No. 163 Superseding Second Revised Sheet No. 163",
            "Issued by: Director of Rates",
            "Issued on: January 1, 2026");
    assertThat(pages.get(2)).contains("Original Sheet No. 163A").doesNotContain("Superseding");
  }

  @Test
  void anOriginalOverflowSheetIsMarkedAsNew() throws IOException {
    filing
        .edit("filing.yaml", "style: sections", "style: sheets")
        .edit(PROPOSED, "(a) Demand", "<@page_break/>\n\n(a) Demand");
    assertThat(markedOverflowSheet())
        .containsOnlyOnce("Original Sheet")
        .doesNotContain("June 1, 2024");
    assertThat(
            String.join(
                "",
                tracked(
                    filing.buildCleanly().resolve("tariff/schedule-4-marked.docx"),
                    "header",
                    "ins")))
        .contains("Original Sheet No. 163");

    filing
        .edit(CURRENT, "revision: 2", "revision: 2\noverflow_revision: 0")
        .edit(PROPOSED, "revision: 3", "revision: 3\noverflow_revision: 1");
    assertThat(markedOverflowSheet())
        .contains("Superseding Original Sheet No. 163A", "June 1, 2024")
        .doesNotContain("←");
  }

  @Test
  void aLineBreakAddedWithoutWordsHasASign() throws IOException {
    filing.edit(PROPOSED, "(a) Demand ", "(a) Demand<br>");
    assertThat(Outputs.textOf(filing.buildCleanly().resolve("marked.pdf"))).contains("←");
  }

  private String markedOverflowSheet() throws IOException {
    return Outputs.pagesOf(filing.buildCleanly().resolve("marked.pdf")).get(2);
  }

  @Test
  void aCleanStateSheetHasTheNewTextAndAnX() throws IOException {
    filing.edit("filing.yaml", "style: sections", "style: state");
    assertThat(Outputs.pagesOf(filing.buildCleanly().resolve("clean.pdf")).get(1))
        .contains(
            "THIRD REVISED RATE NO. 163 CANCELING SECOND REVISED RATE NO. 163",
            "Advice Notice No. 272",
            "$3.00")
        .endsWith("X")
        .doesNotContain("$2.50");
  }

  @Test
  void aChangedModelShowsItsLinesAndTheReferencesThatMoved() throws IOException {
    filing
        .with(CURRENT, onFile("Schedule 4", "<@blank_worksheet name=\"wires\"/>\n"))
        .with(PROPOSED, proposed("Schedule 4", "<@blank_worksheet name=\"wires\"/>\n"));
    assertThat(filing.problems())
        .contains(
            CURRENT + ":8:1", "tariff/current/model has no model for the worksheet \"wires\"");

    filing.with(
        "tariff/current/model/wires.yaml",
        """
        title: Wires
        lines:
          - {id: fee, label: Franchise fee, format: dollars, input: Invoice}
          - {id: cost, label: Cost, format: dollars, input: Ledger}
          - {id: demand_kw, label: Demand, format: number, by: customer, input: Meters, total: sum}
          - {id: rate, label: Rate, format: dollars 2, formula: cost / sum(demand_kw)}
        """);
    Path out = filing.buildCleanly();
    Path marked = out.resolve("tariff/schedule-4-marked.docx");
    assertThat(tracked(marked, "document", "del"))
        .contains("Franchise fee", "Invoice")
        .doesNotContain("Cost", "Rate");
    assertThat(tracked(marked, "document", "ins"))
        .contains("Charge", "Line 3 × Line 2; total: sum")
        .doesNotContain("Cost", "Rate");
    assertThat(Outputs.pagesOf(out.resolve("clean.pdf")).get(1))
        .contains("2 Demand, by customer Meters; total: sum 3 Rate Line 1 ÷ (sum of Line 2)")
        .doesNotContain("$", "North");
  }

  @Test
  void aModelThatChangedWithoutARecordIsAWarning() throws IOException {
    filing.with(
        "tariff/current/model/wires.yaml",
        Files.readString(filing.folder().resolve("model/wires.yaml")));
    assertThat(filing.problems()).isEmpty();
    filing.edit("model/wires.yaml", "cost / sum", "2 * cost / sum");
    assertThat(filing.problems()).contains("the model of wires differs from the one on file");
  }

  @Test
  void nothingIsStruckFromANewStateSheet() throws IOException {
    filing
        .edit("filing.yaml", "style: sections", "style: state")
        .edit(PROPOSED, "revision: 3", "revision: 0")
        .edit(PROPOSED, "2%", "a late fee");
    Files.delete(filing.folder().resolve(CURRENT));
    Path marked = filing.buildCleanly().resolve("tariff/schedule-4-marked.docx");
    assertThat(tracked(marked, "", "del")).isEmpty();
    assertThat(tracked(marked, "header", "ins")).containsOnly("ORIGINAL");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "proposed | version: 0.10.0 | version: 0.9.0 | :3:10: | its version does not rise",
        "proposed | version: 0.10.0 | version: 0.8.11 | :3:10: | The one on file is 0.9.0",
        "proposed | revision: 3 | revision: 2 | :5:11: | its revision does not rise",
        "proposed | version: 0.10.0 | version: 1.0 | :3:10: | is not a version",
        "proposed | sheet: | shet: | :4:1: | Did you mean \"sheet\"",
        "proposed | --- | === | :1:1: | does not start with its title",
        "proposed | wires.rate | wires.rat | :9: | has no line \"rat\"",
        "proposed | ${wires.rate} | $3.00 | :9:24: | ${wires.rate} prints the same",
        "proposed | wires.rate | pages(\"a\") | :9: | cannot cite pages",
        "current | $2.50 | ${wires.rate} | :10: | its change would go unmarked",
        "current | effective: | issued: | :2: | \"effective\" is missing"
      })
  void aMistakeInARecordIsPlaced(
      String folder, String from, String to, String place, String message) throws IOException {
    String file = "tariff/" + folder + "/schedule-4.md";
    assertThat(filing.edit(file, from, to).problems()).contains(file + place, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "style: sections | style: section | Did you mean \"sections\"",
        "tariff: clean | tariff: clean, records: [schedule-5] | no record named \"schedule-5\"",
        "tariff: marked | tariff: clean | a change that is not marked is not filed",
        "tariff: clean | tariff: clean, sponsors: [notice] | no document named \"notice\" has an"
            + " exhibit number",
        "exhibit: true, tariff: clean | exhibit: EE-0001, tariff: clean | clean has the same"
            + " exhibit number as marked"
      })
  void aMistakeInFilingYamlIsNamed(String from, String to, String message) throws IOException {
    assertThat(filing.edit("filing.yaml", from, to).problems()).contains(message);
  }

  @Test
  void aCopyThatWasNeverEditedIsNotFiled() throws IOException {
    filing
        .with("tariff/current/schedule-2.md", onFile("Schedule 2", "Untouched.\n"))
        .with("tariff/proposed/schedule-2.md", onFile("Schedule 2", "Untouched.\n"));
    assertThat(filing.problems()).contains("the same as the one on file").doesNotContain("error");
  }

  @Test
  void aRevisionUnderAnotherFileNameIsNotTakenForNewInSilence() throws IOException {
    Files.move(
        filing.folder().resolve(PROPOSED), filing.folder().resolve("tariff/proposed/schedule4.md"));
    assertThat(filing.problems()).contains("filed as a new record, but looks like " + CURRENT);
    filing.edit("tariff/proposed/schedule4.md", "sheet:", "cancelled: true\nsheet:");
    assertThat(filing.problems()).contains("there is no tariff/current/schedule4.md to cancel");
  }
}
