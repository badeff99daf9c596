package org.ratebook.render.pdf;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.render.pdf.Samples.plain;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.Printout.Ink;

class WordsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "($1,234)",
        "ER19-404-000",
        "Line\u00A028",
        "§ 35.13",
        "March 1,",
        "non\u2011firm"
      })
  void noLineEndsWithin(String unit) {
    List<Block> paragraphs =
        IntStream.range(55, 75).mapToObj(n -> plain("x".repeat(n) + " " + unit)).toList();
    String[] parts = unit.replace('\u2011', '-').split("[ \u00A0]");
    List<Ink> words =
        Printout.of(Samples.document(paragraphs)).words().stream()
            .filter(word -> !word.text().startsWith("x"))
            .toList();

    assertThat(words).hasSize(paragraphs.size() * parts.length);
    for (int i = 0; i < words.size(); i++) {
      assertThat(words.get(i).text()).isEqualTo(parts[i % parts.length]);
      assertThat(words.get(i).baseline()).isEqualTo(words.get(i - i % parts.length).baseline());
    }
  }

  @Test
  void aLinkPrintsItsWords() {
    assertThat(Printout.of(Samples.paragraph("See ", new Inline.Link("a.pdf", "this"))).words())
        .map(Ink::text)
        .containsExactly("See", "this");
  }

  @Test
  void aWordLongerThanTheLineIsDividedWithinTheMargins() {
    String address = "https://example.com/" + "0123456789".repeat(30);
    List<Ink> pieces = Printout.of(plain(address)).words();

    assertThat(pieces.stream().map(Ink::text).collect(joining())).isEqualTo(address);
    assertThat(pieces).allMatch(piece -> piece.right() <= 540.1f);
  }

  @Test
  void aCharacterThatTheFontLacksIsPrintedAsItsEquivalent() {
    Printout pdf = Printout.of(plain("CO₂ 10¹⁶ m² 20℃ Pen\u0303asco\tco\u00ADop"));

    assertThat(pdf.text(0)).isEqualTo("CO 2 10 16 m² 20°C Peñasco coop");
    assertThat(pdf.find("2").baseline()).isGreaterThan(pdf.find("CO").baseline());
    assertThat(pdf.find("16").baseline()).isLessThan(pdf.find("10").baseline());
  }

  @Test
  void everyCharacterWithNoEquivalentIsAnErrorThatNamesIt() {
    Problems problems = new Problems();
    Document document =
        Samples.document(
            plain("Approved ✓"), plain("✓ 😀"), Samples.paragraph("a", Samples.note("א")));
    PdfFiling.layOut(List.of(document), problems);

    assertThat(problems.all())
        .allMatch(problem -> problem.isError() && problem.place().equals(Samples.SOURCE));
    assertThat(problems.all())
        .extracting(Problem::message)
        .containsExactly(
            "The PDF cannot print the character U+2713 (check mark) in \"Approved ✓\".",
            "The PDF cannot print the character U+1F600 (grinning face) in \"✓ 😀\".",
            "The PDF cannot print the character U+05D0 (hebrew letter alef) in \"א\".");
  }
}
