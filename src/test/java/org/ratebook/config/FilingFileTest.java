package org.ratebook.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.testing.SmallFiling;

class FilingFileTest {
  @TempDir private Path temp;
  private SmallFiling filing;

  @BeforeEach
  void write() throws IOException {
    filing = SmallFiling.in(temp);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          format: 1             | format: 2             | 1:9: this release of Ratebook does not read format 2
          format: 1             | # none                | 2:1: "format" is missing
          title: Wires Rate     | titel: Wires Rate     | 2:1: "titel" means nothing here
          title: Wires Rate     | kind: informationl    | 2:7: "informationl" is not one of the choices
          title: Wires Rate     | example: perhaps      | 2:10: "perhaps" is neither yes nor no
          title: Wires Rate     | waivers: [notise]     | 2:11: "notise" is not one of the choices
          name: Example Electric | short_name: EE       | 4:3: "name" is missing
          role: Counsel         | address: Main Street  | 8:5: this person has no name or role
          filed: 2026-01-01     | posted: 2026-01-01    | 10:3: the day of filing is missing
          effective: 2026-04-01 | effective: 2026-02-30 | 11:14: "2026-02-30" is not a date
          `  wires:`            | `  dates:`            | 13:3: "dates" is the name of the filing's own dates
          demand.csv            | demnad.csv            | 15:22: there is no file data/demnad.csv
          demand.csv            | ../../secret.csv      | 15:22: "data/../../secret.csv" leads outside
          notice:               | filing:               | 17:3: a document cannot be written as filing.pdf
          title: Notice         | layout: report        | 18:5: "title" is missing
          """)
  void aMistakeIsReportedWhereItStands(String from, String to, String expected) throws IOException {
    filing.edit("filing.yaml", from, to);

    assertThat(filing.errors()).contains("filing.yaml:" + expected).contains("\n  hint: ");
  }

  @Test
  void oneRunReportsMistakesInEveryKindOfFile() throws IOException {
    filing
        .edit("filing.yaml", "service:", "servise:")
        .edit("data/cost.csv", "1200", "twelve")
        .edit("text/notice.md", "dates.effective", "dates.efective");

    assertThat(filing.problems())
        .contains(
            "filing.yaml:7:1: \"servise\" means nothing here\n  hint: Did you mean \"service\"?")
        .contains("data/cost.csv:2:2: \"twelve\" is not a number")
        .containsPattern("text/notice.md:1:\\d+: .*efective");
  }

  @Test
  void theManualsExampleHasNoProblems() throws IOException {
    String manual = Files.readString(Path.of("docs/reference/filing-folder.md"));
    int start = manual.indexOf("format: 1");
    filing.with("filing.yaml", manual.substring(start, manual.indexOf("```", start)));

    assertThat(filing.problems()).isEmpty();
  }

  @Test
  void twoExhibitsCannotShareANumber() throws IOException {
    filing.edit(
        "filing.yaml",
        "title: Notice",
        "title: Notice\n"
            + "    exhibit: EE-1\n"
            + "  rate: {title: Rate, exhibit: EE-1, worksheets: wires}");

    assertThat(filing.problems()).contains("20:3: rate has the same exhibit number as notice");
  }

  @Test
  void aFileThatNothingReadsIsAWarningButOfficeLitterIsNot() throws IOException {
    filing.with("data/old.csv", "name,value\n").with("data/~$cost.csv", "");

    assertThat(filing.warnings())
        .startsWith("data/old.csv: warning: this file is not used")
        .doesNotContain("~$");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege")
  void aLinkCannotLeadOutOfTheFolder() throws IOException {
    Path outside = Files.writeString(temp.resolve("private.md"), "Private words.");
    Files.delete(filing.folder().resolve("text/notice.md"));
    Files.createSymbolicLink(filing.folder().resolve("text/notice.md"), outside);

    assertThat(filing.problems()).contains("\"text/notice.md\" leads outside the filing's folder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<#include \"../../private.md\">",
        "${\"freemarker.template.utility.Execute\"?new()(\"echo\")}"
      })
  void aTemplateThatReachesOutsideIsRefused(String text) throws IOException {
    Files.writeString(temp.resolve("private.md"), "Private words.");
    filing.with("text/notice.md", text);

    assertThat(filing.buildErrors()).isEqualTo(filing.problems());
    assertThat(filing.problems()).startsWith("text/notice.md:1:").doesNotContain("Private words");
    assertThat(filing.output()).doesNotExist();
  }
}
