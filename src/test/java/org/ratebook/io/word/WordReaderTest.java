package org.ratebook.io.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.WordFiles.cell;
import static org.ratebook.testing.WordFiles.paragraph;
import static org.ratebook.testing.WordFiles.run;
import static org.ratebook.testing.WordFiles.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.Inlines;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.Table;
import org.ratebook.document.redline.RandomEdits;
import org.ratebook.document.redline.Redline;
import org.ratebook.document.redline.Relayout;
import org.ratebook.document.redline.TrackedChanges;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.render.docx.DocxWriter;
import org.ratebook.template.markdown.Markdown;
import org.ratebook.testing.WordFiles;

class WordReaderTest {
  private final Problems problems = new Problems();

  private List<Block> read(byte[] file, WordReader.Use use) {
    return problems
        .attempt(() -> WordReader.read(new SourceFile("a.docx", file), use, problems))
        .orElse(List.of());
  }

  private List<Block> read(String body, Map<String, String> parts) {
    return read(WordFiles.of(body, parts), WordReader.Use.FILING);
  }

  private static String stage(String type) {
    return "<w:r><w:fldChar w:fldCharType='" + type + "'/></w:r>";
  }

  private static String field(String instruction, String shown) {
    return stage("begin") + instruction + stage("separate") + shown + stage("end");
  }

  @Test
  void linksFieldsControlsAndSignsKeepTheirText() {
    String instruction = "<w:r><w:instrText>REF rate</w:instrText></w:r>";
    String body =
        paragraph(
            "",
            "<w:hyperlink w:anchor='x'>" + run("See ") + "</w:hyperlink>",
            field(instruction + field(instruction, run("inner")), run("Section 4")),
            "<w:fldSimple w:instr='DATE'>" + run(" today") + "</w:fldSimple>",
            "<w:sdt><w:sdtPr/><w:sdtContent>" + run(": kW") + "</w:sdtContent></w:sdt>",
            "<w:r><w:noBreakHyphen/><w:t>mon</w:t><w:softHyphen/><w:t>th</w:t><w:tab/>",
            "<w:sym w:font='Symbol' w:char='F0B3'/></w:r>",
            run("<w:rFonts w:ascii='Symbol'/>", " S"),
            run("<w:caps/>", " net"));
    List<Block> blocks = read("<w:sdt><w:sdtContent>" + body + "</w:sdtContent></w:sdt>", Map.of());
    assertThat(Inlines.wordsOf(blocks)).isEqualTo("See Section 4 today: kW-month ≥ Σ NET\n");
    assertThat(problems.all()).isEmpty();
  }

  @Test
  void headingsEmphasisAndFootnotesAreCarriedOver() {
    String styles =
        "<w:style w:styleId='H'><w:name w:val='heading 2'/><w:rPr><w:b/></w:rPr></w:style>"
            + "<w:style w:styleId='E'><w:rPr><w:i/></w:rPr></w:style>";
    String body =
        paragraph("<w:pStyle w:val='H'/><w:jc w:val='center'/>", run("Rate"))
            + paragraph(
                "",
                run("<w:rStyle w:val='E'/>", "Net"),
                run("<w:rStyle w:val='E'/><w:i w:val='0'/><w:vertAlign w:val='subscript'/>", "t"),
                "<w:r><w:footnoteReference w:id='2'/></w:r>");
    String notes = "<w:footnote w:id='2'>" + paragraph("", run(" Monthly.")) + "</w:footnote>";
    assertThat(read(body, Map.of("styles", styles, "footnotes", notes)))
        .containsExactly(
            new Block.Heading(2, "", Alignment.CENTER, Inline.of("Rate")),
            Block.Paragraph.of(
                Block.Paragraph.Style.BODY,
                List.of(
                    Inline.Text.of("Net", Emphasis.ITALIC),
                    Inline.Text.of("t", Emphasis.SUBSCRIPT),
                    new Inline.Footnote(
                        List.of(
                            Block.Paragraph.of(
                                Block.Paragraph.Style.SMALL, Inline.of("Monthly.")))))));
  }

  @Test
  void mergedCellsKeepTheirColumns() {
    String right = "<w:jc w:val='right'/>";
    String body =
        table(
            cell("<w:gridSpan w:val='2'/>", paragraph("", run("<w:b/>", "Charges"))),
            cell(
                    "<w:vMerge w:val='restart'/>",
                    paragraph("", run("Peak")),
                    paragraph("", run("kW")))
                + cell("", paragraph(right, run("$4"))),
            cell("<w:vMerge/>", paragraph("")) + cell("", paragraph(right, run("$5"))),
            "<w:trPr><w:gridBefore w:val='1'/></w:trPr>" + cell("", paragraph(right, run("$6"))));
    Table table = (Table) read(body, Map.of()).get(0);
    assertThat(table.columns()).containsExactly(Table.Column.LABEL, Table.Column.FIGURE);
    assertThat(table.head().get(0).cells())
        .containsExactly(new Table.Cell(Inline.of("Charges"), 2, 0));
    assertThat(table.body().stream().flatMap(row -> row.cells().stream()))
        .containsExactlyElementsOf(
            Stream.of("Peak\nkW", "$4", "", "$5", "", "$6").map(Table.Cell::of).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <w:ins><w:r><w:t>x</w:t></w:r></w:ins>                  | a tracked change | true  | true
          <w:del><w:r><w:delText>x</w:delText></w:r></w:del>      | a tracked change | true  | true
          <w:r><w:rPr><w:strike/></w:rPr><w:t>x</w:t></w:r>       | struck-through   | true  | false
          <w:r><w:pict><w:txbxContent/></w:pict></w:r>            | a text box       | true  | false
          <m:oMath/>                                              | an equation      | true  | false
          <w:r><w:endnoteReference w:id='1'/></w:r>               | an endnote       | true  | false
          <w:r><w:object/></w:r>                                  | an embedded file | true  | false
          <w:r><w:sym w:font='Webdings' w:char='F021'/></w:r>     | a symbol         | true  | false
          <w:fldSimple w:instr='LISTNUM'/>                        | a field          | true  | false
          <w:r><w:fldChar w:fldCharType='begin'/></w:r>           | a field          | true  | false
          <w:r><w:footnoteReference w:id='9'/></w:r>              | a footnote       | true  | false
          <w:r><w:drawing/></w:r>                                 | a picture        | false | false
          <w:r><w:commentReference w:id='1'/></w:r>               | a comment        | false | false
          <w:r><w:rPr><w:vanish/></w:rPr><w:t>x</w:t></w:r>       | hidden text      | false | false
          """)
  void whatCannotBeCarriedOverIsReportedWithItsPlace(
      String xml, String kind, boolean stopsFiling, boolean stopsComparison) {
    byte[] file = WordFiles.of(paragraph("", run("Late bills"), xml), Map.of());
    assertThat(read(file, WordReader.Use.COMPARISON).isEmpty()).isEqualTo(stopsComparison);
    assertThat(read(file, WordReader.Use.FILING).isEmpty()).isEqualTo(stopsFiling);
    assertThat(problems.all())
        .isNotEmpty()
        .allSatisfy(
            problem -> assertThat(problem.message()).startsWith(kind).contains("at \"Late bills"));
  }

  @Test
  void aHeaderAndATrackedRowAreReported() {
    read(
        table("<w:trPr><w:del/></w:trPr>" + cell("", paragraph("", run("Peak")))),
        Map.of("header", paragraph("", run("Sheet No. 4"))));
    assertThat(problems.all())
        .extracting(Problem::message)
        .containsExactly(
            "a tracked change has been neither accepted nor rejected, at \"Peak\"",
            "a header or footer is left out, at \"Sheet No. 4\"");
  }

  @Test
  void ourOwnWordFilesReadBackToTheSameText() {
    for (int seed = 0; seed < 40; seed++) {
      List<Block> blocks = new RandomEdits(seed).old();
      Part part = new Part(PageLayout.PLAIN, blocks);
      byte[] file =
          DocxWriter.write(new Document("T", "A", LocalDate.EPOCH, Place.of("t"), List.of(part)));
      assertThat(words(read(file, WordReader.Use.FILING)))
          .as("seed %s", seed)
          .isEqualTo(words(blocks));
    }
  }

  @Test
  void layingAVersionOutAgainChangesNoWordOfIt() {
    for (int seed = 0; seed < 500; seed++) {
      RandomEdits edits = new RandomEdits(seed);
      assertThat(words(Relayout.like(edits.revised(), edits.old())))
          .as("seed %s", seed)
          .isEqualTo(words(edits.old()));
    }
  }

  @Test
  void deletingAnItemThatWordDidNotIndentLeavesItsNeighboursUnmarked() {
    String body =
        Stream.of("(a) Losses are:", "(i) metered;", "(ii) guessed;", "(iii) billed monthly.")
            .map(words -> paragraph("", run(words)))
            .collect(Collectors.joining());
    List<Block> revised =
        Markdown.asTyped("(a) Losses are:\n\n    (i) metered;\n\n    (iii) billed monthly.");
    List<Block> marked = Redline.of(Relayout.like(revised, read(body, Map.of())), revised);
    assertThat(TrackedChanges.count(marked)).isEqualTo(1);
    assertThat(Inlines.wordsOf(marked)).containsOnlyOnce("billed monthly");
  }

  private static String words(List<Block> blocks) {
    return Inlines.wordsOf(blocks).replaceAll("\\s+", " ").strip();
  }
}
