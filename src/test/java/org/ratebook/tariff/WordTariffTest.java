package org.ratebook.tariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.WordFiles.cell;
import static org.ratebook.testing.WordFiles.level;
import static org.ratebook.testing.WordFiles.numbered;
import static org.ratebook.testing.WordFiles.paragraph;
import static org.ratebook.testing.WordFiles.run;
import static org.ratebook.testing.WordFiles.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.publish.redline.FileRedline;
import org.ratebook.testing.Environment;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.WordFiles;

class WordTariffTest {
  private static final String ON_FILE =
      "title: Schedule 4\nversion: 0.1.0\neffective: 2024-06-01\n";
  private static final String PROPOSED = "title: Schedule 4\nversion: 0.2.0\n";
  private static final String MARKDOWN =
      """
      # SCHEDULE 4

      The Customer's rate under Section 4 is %s per kW-month. It is "firm".

      (a) Demand is metered hourly.
          (i) Losses are added.

      (b) Bills are due monthly.

      1.1 Reserved.

      ---

      | Service | Days |
      |---|---|
      | Firm service | |
      | Notice | 30 |
      """;

  @TempDir Path temp;
  private SmallFiling filing;

  private static byte[] word(String rate) {
    String body =
        paragraph("<w:jc w:val='center'/>", run("<w:b/>", "SCHEDULE 4"))
            + paragraph("")
            + paragraph(
                "<w:jc w:val='both'/>",
                run("The Customer’s rate under Section 4 is " + rate + " per\u00a0kW"),
                "<w:r><w:noBreakHyphen/></w:r>",
                run("month.  It is \"firm\". "))
            + paragraph(numbered(1, 0), run("Demand is metered hourly."))
            + paragraph("", run("(i)"), "<w:r><w:tab/></w:r>", run("Losses are added."))
            + paragraph(numbered(1, 0), run("Bills are due monthly."))
            + paragraph(numbered(2, 0), run("Reserved."))
            + table(
                cell("", paragraph("", run("Service"))) + cell("", paragraph("", run("Days"))),
                cell("<w:gridSpan w:val='2'/>", paragraph("", run("Firm service"))),
                cell("", paragraph("", run("Notice"))) + cell("", paragraph("", run("30"))));
    String scheme = "<w:abstractNum w:abstractNumId='%s'>%s</w:abstractNum>";
    String list = "<w:num w:numId='%1$s'><w:abstractNumId w:val='%1$s'/></w:num>";
    return WordFiles.of(
        body,
        Map.of(
            "numbering",
            scheme.formatted(1, level(0, "lowerLetter", "(%1)", ""))
                + scheme.formatted(2, level(0, "decimal", "1.%1", ""))
                + list.formatted(1)
                + list.formatted(2)));
  }

  @BeforeEach
  void aRateIsOnFileInWord() throws IOException {
    filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "documents:\n",
                """
                exhibit_prefix: EE
                etariff: no
                tariff: {title: Electric Tariff}
                documents:
                  marked: {title: Marked Tariff, exhibit: true, tariff: marked}
                  clean: {title: Clean Tariff, exhibit: true, tariff: clean}
                """)
            .with("text/notice.md", "See ${exhibits.clean}.\n\n<@revised_records/>\n")
            .with("tariff/current/s4.yaml", ON_FILE);
    Files.write(file("current/s4.docx"), word("$2.50"));
  }

  private Path file(String name) {
    return Path.of(filing.toString(), "tariff", name);
  }

  private void proposeInWord(String rate) throws IOException {
    filing.with("tariff/proposed/s4.yaml", PROPOSED);
    Files.write(file("proposed/s4.docx"), word(rate));
  }

  private List<String> changes() throws IOException {
    filing.buildCleanly();
    return marks();
  }

  private List<String> marks() throws IOException {
    try (ZipFile marked = new ZipFile(filing.output().resolve("tariff/s4-marked.docx").toFile())) {
      String xml =
          new String(
              marked.getInputStream(marked.getEntry("word/document.xml")).readAllBytes(), UTF_8);
      return Pattern.compile("<w:(ins|del) [^>]*?(?:/>|>(.*?)</w:\\1>)")
          .matcher(xml)
          .results()
          .map(mark -> mark.group(1) + " " + String.valueOf(mark.group(2)).replaceAll("<.*?>", ""))
          .toList();
    }
  }

  @Test
  void aMarkdownProposalMarksOnlyItsRealChange() throws IOException {
    filing.with(
        "tariff/proposed/s4.md",
        "---\n" + PROPOSED + "---\n" + MARKDOWN.formatted("${wires.rate}"));
    assertThat(changes()).containsExactly("del $2.50", "ins $3.00");
  }

  @Test
  void soDoesAWordProposalOfAMarkdownRecord() throws IOException {
    Files.delete(file("current/s4.docx"));
    Files.delete(file("current/s4.yaml"));
    filing.with("tariff/current/s4.md", "---\n" + ON_FILE + "---\n" + MARKDOWN.formatted("$2.50"));
    proposeInWord("$3.00");
    assertThat(changes()).containsExactly("del $2.50", "ins $3.00");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTableThatATagPrintsMarksOnlyItsRealChangesAgainstWord(boolean wordIsOnFile)
      throws IOException {
    String record =
        """
        <@blank_worksheet name="wires"/>

        <@table title="Table 2">
        | Service | Days |
        |---|--:|
        | Notice | 30 |
        </@table>
        """;
    filing.with("tariff/proposed/s4.md", "---\n" + PROPOSED + "---\n" + record);
    changes();
    byte[] printed = Files.readAllBytes(filing.output().resolve("tariff/s4.docx"));
    String model = Files.readString(filing.folder().resolve("model/wires.yaml"));
    String edited =
        model.replace("title: Wires", "title: Wires Service").replace("Demand,", "Demand billed,");
    if (wordIsOnFile) {
      Files.write(file("current/s4.docx"), printed);
      filing.with("model/wires.yaml", edited);
    } else {
      Files.delete(file("current/s4.docx"));
      Files.delete(file("current/s4.yaml"));
      Files.delete(file("proposed/s4.md"));
      Files.write(file("proposed/s4.docx"), printed);
      filing
          .with("tariff/proposed/s4.yaml", PROPOSED)
          .with("tariff/current/s4.md", "---\n" + ON_FILE + "---\n" + record)
          .with("tariff/current/model/wires.yaml", edited);
    }
    String mark = wordIsOnFile ? "ins" : "del";

    filing.build();
    assertThat(marks())
        .map(change -> change.replaceAll(" +", " ").strip())
        .containsExactly(mark + " Service", mark + " billed");
  }

  @Test
  void wordTextIsNeverRunAsATemplateOrReadAsMarkdown() throws IOException {
    proposeInWord("${wires.rate} &lt;#if x&gt; *so* [^1]");
    changes();
    assertThat(Outputs.textOf(filing.output().resolve("clean.pdf")))
        .contains("${wires.rate} <#if x> *so* [^1]");
  }

  @Test
  void aNewAmountThatTheFilingDoesNotCalculateIsAWarning() throws IOException {
    proposeInWord("$3.10");
    assertThat(filing.problems()).contains("s4.docx: warning: $3.10 is new in this record");
  }

  @Test
  void aRecordNeedsItsTitleAndVersionAndOneText() throws IOException {
    proposeInWord("$3.00");
    filing.with("tariff/proposed/s4.md", "---\n" + PROPOSED + "---\n");
    Files.delete(file("current/s4.yaml"));
    assertThat(filing.errors())
        .contains(
            "current/s4.docx: this record has no s4.yaml",
            "title, version, effective",
            "both in Markdown and in Word");
  }

  @Test
  void twoFilesFromWordRedlineExactly() throws IOException {
    Path old = Environment.shared("reference/public/office/original.docx");
    Path revised = old.resolveSibling("modified.docx");
    Path marked = temp.resolve("marked.html");
    Reported.cleanly(
        problems -> FileRedline.write(old, revised, marked, FileRedline.Format.HTML, problems));
    List<byte[]> texts =
        LibreOffice.convert(
            "docx", "txt", List.of(Files.readAllBytes(old), Files.readAllBytes(revised)));
    String main = Files.readString(marked).replaceAll("(?s).*<main[^>]*>|</main>.*", "");
    assertThat(without("ins", main)).isEqualTo(spaced(new String(texts.get(0), UTF_8)));
    assertThat(without("del", main)).isEqualTo(spaced(new String(texts.get(1), UTF_8)));
  }

  private static String without(String mark, String html) {
    return spaced(
        html.replaceAll("(?s)<" + mark + "\\b.*?</" + mark + ">", "")
            .replaceAll("</?(?:ins|del)\\b.*?>", "")
            .replaceAll("<.*?>", " "));
  }

  /** A bullet is left out, since a web page draws its own. */
  private static String spaced(String text) {
    return text.replaceAll("[\\s\\ufeff•]+", " ").strip();
  }
}
