package org.ratebook.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.document.redline.Trees;

class PlainTextTest {
  private static List<String> paragraphs(String text) {
    return Trees.sketch(PlainText.read(text)).lines().toList();
  }

  @Test
  void wrappingATextAgainChangesNothing() {
    String sentence =
        "The Company shall bill each Transmission Customer monthly under Section 7 of the Tariff,"
            + " as paragraph (b) of that section and Attachment O provide. Payment is due in ten"
            + " days, and the Federal Energy Regulatory Commission sets the rate of interest.";
    for (int width = 30; width <= 120; width++) {
      String wrapped = sentence.replaceAll("(.{1," + width + "})(?: |$)", "$1\n");
      assertThat(paragraphs(wrapped + "\n" + wrapped))
          .as(wrapped)
          .containsExactly(sentence, sentence);
    }
  }

  @Test
  void aStatuteKeepsItsSubdivisionsAndIndents() {
    assertThat(
            paragraphs(
                """
                SEC. 2. FEES.
                    (a) In General.--The Secretary shall collect a fee from every
                person described in subsection (b), unless that person is one of--
                        (1) the owners of a facility that is listed in paragraph
                    (2) of section 7; or
                        (2) their agents.
                """))
        .containsExactly(
            "SEC. 2. FEES.",
            "    (a) In General.--The Secretary shall collect a fee from every person described in"
                + " subsection (b), unless that person is one of--",
            "        (1) the owners of a facility that is listed in paragraph (2) of section 7; or",
            "        (2) their agents.");
  }

  @Test
  void shortLinesColumnsAndUnwrappedParagraphsStayApart() {
    List<String> lines =
        List.of(
            "Office of the Secretary",
            "888 First Street, NE",
            "Primary     $4.10",
            "secondary\t$5.20",
            "A sentence on a line of its own may be as long as any wrapped line would be.",
            "So may the next, in a file where no line breaks off in the middle of one.",
            "Long. ".repeat(40).strip(),
            "*Stars* and ${x} are text.");
    assertThat(paragraphs(String.join("\r\n", lines))).isEqualTo(lines);
  }
}
