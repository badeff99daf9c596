package org.ratebook.io.word;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.WordFiles.level;
import static org.ratebook.testing.WordFiles.numbered;
import static org.ratebook.testing.WordFiles.paragraph;
import static org.ratebook.testing.WordFiles.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratebook.document.NestedBlock;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Problems;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.WordFiles;

class ListNumberingTest {
  private static final String NUMBERING =
      scheme(
              1,
              level(0, "upperRoman", "Article %1", "<w:pStyle w:val='Article'/>"),
              level(1, "decimalZero", "%1.%2", "<w:pStyle w:val='Section'/>"),
              level(2, "lowerLetter", "(%3)", ""),
              level(3, "lowerRoman", "(%3)(%4)", ""))
          + scheme(
              2,
              level(0, "decimal", "%1.", ""),
              level(1, "upperLetter", "%1.%2", ""),
              level(2, "ordinal", "%3", ""),
              level(3, "decimal", "%1.%2.%4", ""))
          + scheme(
              3,
              level(0, "decimal", "%1.", ""),
              level(1, "upperRoman", "R%2", "<w:lvlRestart w:val='0'/>"),
              level(2, "lowerLetter", "%2.%3", "<w:isLgl/>"))
          + scheme(4, "<w:numStyleLink w:val='Outline'/>")
          + list(1, 1, "")
          + list(2, 2, "")
          + list(3, 2, "<w:lvlOverride w:ilvl='0'><w:startOverride w:val='7'/></w:lvlOverride>")
          + list(4, 2, "")
          + list(5, 3, "")
          + list(6, 4, "");
  private static final String STYLES =
      style("Article", "<w:pPr><w:numPr><w:numId w:val='1'/></w:numPr></w:pPr>")
          + style("Section", "<w:pPr>" + numbered(1, 1) + "</w:pPr>")
          + style("Proviso", "<w:basedOn w:val='Section'/>")
          + "<w:style w:type='numbering' w:styleId='Outline'><w:name w:val='Outline'/>"
          + "<w:pPr><w:numPr><w:numId w:val='5'/></w:numPr></w:pPr></w:style>";

  private static String scheme(int id, String... levels) {
    return "<w:abstractNum w:abstractNumId='%s'>%s</w:abstractNum>"
        .formatted(id, String.join("", levels));
  }

  private static String list(int id, int scheme, String overrides) {
    return "<w:num w:numId='%s'><w:abstractNumId w:val='%s'/>%s</w:num>"
        .formatted(id, scheme, overrides);
  }

  private static String style(String id, String xml) {
    return "<w:style w:type='paragraph' w:styleId='%s'><w:name w:val='%s'/>%s</w:style>"
        .formatted(id, id, xml);
  }

  private static String styled(String id) {
    return "<w:pStyle w:val='" + id + "'/>";
  }

  private static byte[] file(List<String> formats) {
    return WordFiles.of(
        formats.stream()
            .map(format -> paragraph(format, run("text")))
            .collect(Collectors.joining()),
        Map.of("numbering", NUMBERING, "styles", STYLES));
  }

  private static List<NestedBlock> lines(byte[] file) {
    return NestedBlock.flatten(
        WordReader.read(new SourceFile("a.docx", file), WordReader.Use.FILING, new Problems()));
  }

  @Test
  void numbersComeThroughStylesAndNestByLevel() {
    List<String> formats =
        List.of(
            styled("Article"),
            styled("Section"),
            numbered(1, 2),
            styled("Proviso"),
            styled("Section") + numbered(0, 0),
            styled("Article"),
            styled("Section"));
    assertThat(lines(file(formats)))
        .extracting(line -> line.depth() + " " + line.label())
        .containsExactly(
            "1 Article I", "2 I.01", "3 (a)", "2 I.02", "0 ", "1 Article II", "2 II.01");
  }

  @Test
  void aLevelThatNeverRestartsCountsOnEvenThroughAListStyle() {
    assertThat(lines(file(List.of(numbered(5, 0), numbered(5, 1), numbered(6, 0), numbered(6, 1)))))
        .extracting(NestedBlock::label)
        .containsExactly("1.", "RI", "2.", "RII");
  }

  @Test
  void legalNumberingPutsEveryLevelInDigits() {
    assertThat(lines(file(List.of(numbered(5, 1), numbered(5, 2)))))
        .extracting(NestedBlock::label)
        .containsExactly("RI", "1.1");
  }

  @Test
  void seededOutlinesAreNumberedAsLibreOfficeNumbersThem() {
    List<byte[]> files = IntStream.range(0, 6).mapToObj(seed -> file(outline(seed))).toList();
    List<byte[]> texts = LibreOffice.convert("docx", "txt", files);
    for (int i = 0; i < files.size(); i++) {
      assertThat(
              lines(files.get(i)).stream().map(line -> (line.label() + " text").strip()).toList())
          .containsExactlyElementsOf(
              new String(texts.get(i), UTF_8)
                  .replace("\ufeff", "")
                  .lines()
                  .map(String::strip)
                  .toList());
    }
  }

  private static List<String> outline(int seed) {
    Random random = new Random(seed);
    List<String> formats = new ArrayList<>();
    for (int passage = 0; passage < 30; passage++) {
      int list = 1 + random.nextInt(4);
      formats.add(list == 1 ? styled("Article") : numbered(list, 0));
      for (int item = random.nextInt(8); item > 0; item--) {
        int level = random.nextInt(4);
        String format = list == 1 && level == 1 ? styled("Proviso") : numbered(list, level);
        formats.addAll(Collections.nCopies(random.nextInt(40) == 0 ? 30 : 1, format));
      }
      formats.add("");
    }
    return formats;
  }
}
