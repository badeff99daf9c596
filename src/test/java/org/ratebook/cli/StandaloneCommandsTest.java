package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.source.network.Triangle;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.SmallForm1;

/** The commands that need no filing: their arguments, exit status and streams. */
class StandaloneCommandsTest {
  @TempDir private Path temp;

  @Test
  void auditListsFindingsAndCountsThemOnStandardError() throws IOException {
    assertThat(Run.of("audit", workbookOf("1+1"))).isEqualTo(new Run(0, "", "no findings\n"));

    Run broken = Run.of("audit", workbookOf("1/0"));
    assertThat(broken.status()).isOne();
    assertThat(broken.out()).startsWith("Rates!A1: error: =1/0 shows #DIV/0!").hasLineCount(1);
    assertThat(broken.err()).isEqualTo("1 finding\n");
    assertThat(Run.of("audit", temp.resolve("missing.xlsx")).status()).isOne();
  }

  @Test
  void calendarPrintsOrSavesDeadlines() throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "documents:", "calendar: {year: 2026}\ndocuments:")
            .with("data/calendar.yaml", "events:\n  post: {description: Post, date: 5/22}\n");
    Path saved = temp.resolve("own.ics");

    assertThat(Run.cleanly("calendar", 2027, "--filing", filing))
        .isEqualTo("event,date,description\npost,2027-05-22,Post\n");
    assertThat(Run.cleanly("calendar", "--clock", "challenge_notice=2026-10-09"))
        .contains("challenge_notice,2026-10-19,");
    assertThat(Run.cleanly("calendar", "--filing", filing, "-o", saved))
        .isEqualTo("1 event written to " + saved + "\n");
    assertThat(saved).content().contains("DTSTART;VALUE=DATE:20260522");
    assertFails(Run.of("calendar", 1900), "is not a year");
  }

  /** The amounts are those of RefundScheduleTest, and ten days at 7.3%. */
  @Test
  void interestTakesEachOption() throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp).with("data/interest-rates.csv", "quarter,annual_rate\n2007Q4,7.3%\n");

    assertThat(Run.cleanly("interest", "100000", "2025-02-15", "2025-08-10", "--monthly-factors"))
        .contains("Interest:  $3,736.76");
    assertThat(Run.cleanly("interest", "-36500", "2026-09-30", "2026-10-01", "--hold-last-rate"))
        .contains("Interest:  -$6.75");
    assertThat(Run.cleanly("interest", "1000", "2007-10-01", "2007-10-11", "--filing", filing))
        .contains("Interest:  $2.00");
  }

  @Test
  void form1ListsWhatItCanBesideAConflict() throws IOException {
    Path report =
        file(
            "report.xbrl",
            SmallForm1.with(
                SmallForm1.fact("GeneralPlant", "end", "400"),
                SmallForm1.fact("GeneralPlant", "end", "401"),
                SmallForm1.fact("Goodwill", "end", "55")));
    Path cells =
        file(
            "cells.csv",
            "id,description,concept,dimensions,period\n110.99.c,Goodwill,Goodwill,,end of year\n");

    Run run = Run.of("form1", report, "--concepts", cells);

    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("\n110.99.c,,55,Goodwill,\n");
    assertThat(run.err()).contains("Form 1 for 2022", "207.99.g is 401 here");
  }

  /** The amounts are those of MwMileListingTest. */
  @Test
  void mwMileTakesEachOption() throws IOException {
    Path folder = Triangle.in(temp).folder();
    Path network = folder.resolve(Triangle.CASE);
    Path miles = folder.resolve(Triangle.MILES);
    Path owners = file("owners.csv", "kind,from,to,owner,share\nbranch,3,4,Co-op,100%\n");

    assertThat(Run.cleanly("mw-mile", network, "--flows")).startsWith("from,to,circuit,mw\n");
    assertThat(Run.cleanly("mw-mile", network, "--miles", miles, "--signed", "--seller", 1))
        .contains("impact,1>2,1,11.250000\n")
        .doesNotContain("2>1");
    assertThat(
            Run.cleanly(
                "mw-mile",
                network,
                "--miles",
                miles,
                "--upgrades",
                folder.resolve(Triangle.UPGRADES),
                "--exclude-own-miles"))
        .contains("benefit,Direct,1,1750.000000\n");
    assertThat(Run.cleanly("mw-mile", network, "--miles", miles, "--owners", owners))
        .contains("impact,1>2,Co-op,1.250000\n");
    assertFails(Run.of("mw-mile", network, "--miles", owners), "no column \"miles\"");
  }

  @Test
  void redlineCountsItsChanges() throws IOException {
    Path old = file("old.md", "");
    Path page = temp.resolve("marked.html");

    Run run = Run.of("redline", old, file("new.md", "New"), "-o", page);

    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo("1 change marked in " + page + "\n");
    assertThat(run.err()).contains("old.md: warning: this file is empty");
    assertFails(Run.of("redline", old, page, "-o", page), "one of the files being read");
  }

  private static void assertFails(Run run, String message) {
    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(temp.resolve(name), text);
  }

  private Path workbookOf(String formula) throws IOException {
    Path file = temp.resolve("book.xlsx");
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      workbook.createSheet("Rates").createRow(0).createCell(0).setCellFormula(formula);
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      workbook.write(out);
    }
    return file;
  }
}
