package org.ratebook.source.bills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.testing.SmallFiling;

/** Starts from the example in docs/guide/billing.md. */
class RerunsTest {
  private static final Pattern FILE = Pattern.compile("(?s)`([\\w/.]+)`:\n\n```\\w+\n(.*?)```");
  private static final Pattern RESULT = Pattern.compile("\\| `(\\w+\\.[^`]+)` \\| (.+) \\|");
  private static final String MANUAL = SourceFile.read(Path.of("docs/guide/billing.md")).text();
  private static final String USAGE = "data/usage.csv";
  private static final String HEADINGS = "account,class,month,paperless,kwh\n";

  @TempDir Path temp;
  private SmallFiling filing;

  @BeforeEach
  void copyTheManual() throws IOException {
    filing = SmallFiling.in(temp);
    for (Matcher file = FILE.matcher(MANUAL); file.find(); ) {
      if (file.group(1).equals("filing.yaml")) {
        filing.edit("filing.yaml", "worksheets:\n", file.group(2));
      } else {
        filing.with(file.group(1), file.group(2));
      }
    }
  }

  @Test
  void everyFigureInTheManualPrintsAsItSays() {
    assertThat(RESULT.matcher(MANUAL.substring(0, MANUAL.indexOf("## The spread"))).results())
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(filing.explain(row.group(1)))
                    .contains(row.group(1) + " = " + row.group(2)));
  }

  @Test
  void aSumIsExplainedDownToItsRows() {
    assertThat(filing.explain("current_bills.amount[total]"))
        .contains("Sum of 2 rows of data/usage.csv", "Sum of 1 row of data/usage.csv");
  }

  @Test
  void settingARateRerunsTheBills() {
    assertThat(filing.figures("rates.energy[Commercial/Summer]=0.2"))
        .contains("proposed_bills,3,amount,Commercial,1000\n", "spread,7,change,100,550\n");
  }

  @Test
  void aBuildListsTheAccountsAndRecordsTheTable() throws Exception {
    filing.buildCleanly();
    assertThat(filing.output().resolve("accounts.csv"))
        .hasContent(
            """
            account,class,rows,current,proposed,change
            00017,Residential,2,182.00,194.00,12.00
            00204,Commercial,1,450.00,500.00,50.00
            """);
    byte[] digest =
        MessageDigest.getInstance("SHA-256")
            .digest(Files.readAllBytes(filing.folder().resolve(USAGE)));
    assertThat(Files.readString(filing.output().resolve("manifest.json")))
        .containsPattern("data/usage.csv\" ?: \"" + HexFormat.of().formatHex(digest));
  }

  @Test
  void everyBadRowIsNamed() throws IOException {
    filing.with(
        USAGE,
        HEADINGS
            + """
            1,Residential,2025-01,no,5
            1,Residential,2025-01,no,6
            2,Residental,2025-01,no,5
            3,Residential,2025-01,no,-5
            4,Residential,2025-01,no,
            5,Residential,Jnu-25,no,5
            6,Residential,2025-01,maybe,5
            7,Residential,2025-01,no,1,200
            8,Residential,2025-01
            ,Residential,2025-01,no,5
            9,Residential,2025-01,no,lots
            """);
    assertThat(filing.problems())
        .contains(
            "usage.csv:3:1: account \"1\", month \"2025-01\" has a row already",
            "usage.csv:4:2: there is no class \"Residental\"",
            "usage.csv:5:5: check \"No reading is negative\" failed: the left side is -5",
            "usage.csv:6:5: kwh is empty",
            "usage.csv:7:3: \"Jnu-25\" is not a month",
            "usage.csv:8:4: there is no paperless \"maybe\"",
            "usage.csv:9:6: \"200\" is in a column with no heading",
            "usage.csv:10:3: this row ends before the last column",
            "usage.csv:11:1: this row has no account",
            "usage.csv:12:5: \"lots\" is not a number")
        .hasLineCount(20);
  }

  @Test
  void aListedRowIsGuardedToo() throws IOException {
    filing.edit("data/typical.csv", ",500", ",-500");
    assertThat(filing.problems())
        .contains("typical.csv:2:5: check \"No reading is negative\" failed");
  }

  @Test
  void manyLikeErrorsAreCounted() throws IOException {
    filing.with(USAGE, HEADINGS + rows(2000, n -> n + ",Residential,2025-01,no,-1"));
    assertThat(filing.problems())
        .contains("usage.csv:7:5: 1,995 more like those above, from here to data/usage.csv:2001:5")
        .hasLineCount(12);
  }

  @Test
  void aRepeatIsFoundAmongManyMonths() throws IOException {
    IntFunction<String> bill =
        n -> "7,Residential," + YearMonth.of(2000, 1).plusMonths(n) + ",no,1";
    filing.with(USAGE, HEADINGS + rows(300, bill) + bill.apply(250));
    assertThat(filing.problems()).contains("usage.csv:302:1: account \"7\"").hasLineCount(2);
  }

  @Test
  void aRateMayRestOnOtherSumsButNotOnItsOwn() throws IOException {
    filing
        .edit("model/rates.yaml", "lines:\n", "lines:\n  - {id: fee, label: Fee, input: Order}\n")
        .edit("model/bill.yaml", "- credit", "- credit + rates.fee")
        .edit("filing.yaml", "data: current.csv", "data: current.csv\n    feeds: {fee: 0}")
        .edit(
            "filing.yaml",
            "data: proposed.csv",
            "data: proposed.csv\n    feeds:\n      fee: 30 / current_bills.rows[total]");
    assertThat(filing.figures()).contains("amount,total,724\n", "total_change,,92\n");
    filing.edit("filing.yaml", "30 / current_bills", "30 / proposed_bills");
    assertThat(filing.problems()).contains("circular reference: proposed_bills.rows");
  }

  /** July 4, 2025 is a Friday; June 14 plus 20 days falls on it. */
  @Test
  void anOptionalDateGivesTheNextWorkday() throws IOException {
    filing
        .edit(
            "model/bill.yaml",
            "checks:",
            """
              - {id: mailed, label: Mailed, input: Records, format: date}
              - {id: due, label: Due, formula: "workday(mailed + 19, 1)", format: date}
              - {id: days, label: Days, formula: due - mailed, format: number, total: sum}
            checks:\
            """)
        .edit("filing.yaml", "model: bill\n", "model: bill\n    optional: mailed\n")
        .with(
            "data/typical.csv",
            "example,class,season,paperless,kwh,mailed\n"
                + "A,Residential,Summer,no,1,2025-06-14\n"
                + "B,Residential,Summer,no,1,\n")
        .with(
            USAGE,
            "mailed,"
                + HEADINGS
                + "6/14/2025,1,Residential,2025-06,no,1\n,2,Residential,2025-06,no,1\n");
    assertThat(filing.explain("typical.due[A]")).contains("July 7, 2025");
    assertThat(filing.figures()).contains("days,B,\n", "current_bills,6,days,total,23\n");
  }

  @Test
  void theWayATableIsSavedAndOrderedMakesNoDifference() throws IOException {
    String plain =
        rows(9000, n -> "0" + n + ",Residential,2025-0" + (1 + n % 9) + ",yes," + n + ".5");
    filing.with(USAGE, HEADINGS + plain);
    String expected = filing.figures();
    List<String> shuffled = new ArrayList<>(plain.lines().toList());
    Collections.shuffle(shuffled, new Random(1));
    String quoted = HEADINGS + String.join("\n", shuffled).replaceAll("[^,\n]+", " \"$0\u00a0\" ");
    for (String saved :
        List.of("\ufeff" + quoted.replace("\n", ",\r\n\r\n"), quoted.replace('\n', '\r'))) {
      filing.with(USAGE, saved);
      assertThat(filing.figures()).isEqualTo(expected);
    }
    for (Charset encoding : List.of(StandardCharsets.UTF_16, Charset.forName("windows-1252"))) {
      Files.writeString(filing.folder().resolve(USAGE), quoted, encoding);
      assertThat(filing.figures()).isEqualTo(expected);
    }
  }

  @Test
  void anOpenQuoteCannotSwallowRows() throws IOException {
    filing.edit(USAGE, "00017,Residential,2025-07", "\"00017,Residential,2025-07");
    assertThat(filing.problems()).contains("usage.csv:3: a double quote is left open");
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }
}
