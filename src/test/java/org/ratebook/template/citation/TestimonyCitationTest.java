package org.ratebook.template.citation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;

/**
 * Builds the testimony that docs/guide/testimony.md shows, and checks citations against the PDF's
 * pages.
 */
class TestimonyCitationTest {
  private static final String FILLER =
      "Q. What else did you review?\n\nA. "
          + "I reviewed the books and records of the company for the year. ".repeat(5)
          + "\n\n";
  private static final Pattern NUMBERED_LINE = Pattern.compile("(?m)^(\\d+) (.*)$");

  @TempDir Path temp;

  private Path build(String text) throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "documents:\n",
                """
                exhibit_prefix: EE
                documents:
                  policy_testimony:
                    title: Direct Testimony of the Manager of Rates
                    exhibit: true
                    layout: testimony
                    witness: {role: Manager of Rates}
                    sponsors: [customer_impact]
                  customer_impact: {title: Impact on Customers, exhibit: true, worksheets: [wires]}
                """)
            .with("text/policy_testimony.md", text)
            .with(
                "text/notice.md",
                """
                See ${exhibits.policy_testimony} at ${pages("policy_testimony", "impact")};
                exactly ${pages_and_lines("policy_testimony", "impact")}.
                """);
    return filing.buildCleanly();
  }

  private record Spot(int page, int line) {}

  /** The page and line numbers that are printed around a word. */
  private static Spot find(Path pdf, String word) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSortByPosition(true);
      stripper.setPageEnd("\f");
      for (String page : stripper.getText(document).split("\f", -1)) {
        for (MatchResult line : NUMBERED_LINE.matcher(page).results().toList()) {
          if (line.group(2).contains(word)) {
            String number = page.replaceFirst("(?s).*Page (\\d+) of.*", "$1");
            return new Spot(Integer.parseInt(number), Integer.parseInt(line.group(1)));
          }
        }
      }
    }
    throw new AssertionError("No numbered line has " + word);
  }

  private Spot checkCitationAfter(int questions) throws IOException {
    Path out =
        build(
            "## Introduction\n\n"
                + FILLER.repeat(questions)
                + "## Effect on Customers\n\n"
                + "<@passage label=\"impact\">\n"
                + "Q. Firstly, who pays?\n\n"
                + "A. All do.\n\n"
                + FILLER.repeat(5)
                + "Q. Is that all?\n\nA. It is, finally.\n</@passage>\n\n"
                + FILLER);
    Path testimony = out.resolve("policy_testimony.pdf");
    Spot start = find(testimony, "Firstly");
    Spot end = find(testimony, "finally");
    assertThat(end.page).isGreaterThan(start.page);
    assertThat(Outputs.textOf(out.resolve("notice.pdf")))
        .contains(
            "Exhibit No. EE-0001 at " + start.page + "–" + end.page + ";",
            "exactly " + start.page + ":" + start.line + "–" + end.page + ":" + end.line + ".");
    assertThat(Outputs.pagesOf(testimony).get(1))
        .containsPattern("Effect on Customers[ .]+" + find(testimony, "Effect on").page + " ");
    return start;
  }

  @Test
  void aLettersCitationFollowsThePassageAsTheTestimonyGrows() throws IOException {
    Spot before = checkCitationAfter(1);
    Spot after = checkCitationAfter(14);
    assertThat(before.page).isOne();
    assertThat(after.page).isGreaterThan(2);
  }

  @Test
  void theManualsTestimonyHasEachKindOfPage() throws IOException {
    String manual = Files.readString(Path.of("docs/guide/testimony.md")).replace("\r\n", "\n");
    String text =
        manual
            .replaceFirst("(?s).*?```markdown\n(.*?)```.*", "$1")
            .replace("rates.charge", "wires.rate")
            .replace("impact.increase.total", "wires.charge.total")
            .replace("impact.current, impact.proposed, impact.increase", "wires.charge");
    assertThat(Outputs.pagesOf(build(text).resolve("policy_testimony.pdf")))
        .satisfiesExactly(
            cover ->
                assertThat(cover).contains("BEFORE THE", "Exhibit No. EE-0001", "On behalf of"),
            front -> assertThat(front).contains("CONTENTS", "EE-0002", "Impact on Customers"),
            summary -> assertThat(summary).contains("SUMMARY", "a charge of $3.00"),
            body ->
                assertThat(body)
                    .contains(
                        "Page 1 of 1", "Table 1 shows", "Table 1: Annual Charges", "discuss at 1.")
                    .doesNotContain("The witness explains"),
            affidavit -> assertThat(affidavit).contains("AFFIDAVIT", "I, ____", "Notary Public"));
  }
}
