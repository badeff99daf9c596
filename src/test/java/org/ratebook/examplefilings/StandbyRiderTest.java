package org.ratebook.examplefilings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.problem.Problems;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

/** The standby example, with its own bills and with others. */
class StandbyRiderTest {
  private static final String USAGE = "data/usage.csv";
  private static final String HEADINGS =
      "account,class,technology,month,produced_kwh,delivered_kwh,received_kwh,franchise_rate";
  private static final List<String> CLASSES =
      List.of("Residential", "Small General", "Irrigation", "Small Municipal and School");
  private static final List<String> TECHNOLOGIES = List.of("Solar", "Biomass", "Wind");

  // Fourth Revised Rate No. 59, in millionths of a dollar and in thousandths.
  private static final long[] PRODUCTION = {11_581, 9_675, 14_098, 8_643};
  private static final long[] DELIVERY = {34_777, 25_693, 37_218, 25_114};
  private static final long[] UNAVAILABILITY = {530, 300, 949};

  // The example's illustrative current rates.
  private static final long[] OLD_PRODUCTION = {10_900, 9_200, 13_100, 8_900};
  private static final long[] OLD_DELIVERY = {31_200, 23_800, 34_600, 25_400};

  @TempDir Path temp;
  private SmallFiling filing;

  @BeforeEach
  void copyTheExample() {
    filing = SmallFiling.example("standby-rider", temp);
  }

  @Test
  void aThousandSolarKilowattHoursAtHomeCostTheWorkedAmount() throws IOException {
    bills("", List.of("01,Residential,Solar,2025-03,1000,500,400,0"));

    assertThat(figures())
        .containsEntry("impact.proposed_production[Residential]", "6.14")
        .containsEntry("impact.proposed_delivery[Residential]", "34.78")
        .containsEntry("impact.proposed[total]", "40.92")
        .containsEntry("impact.proposed[Irrigation]", "0");
  }

  @Test
  void exportThatOffsetsNothingIsNotUsageAndTheFeeIsOnBothCharges() throws IOException {
    bills("", List.of("01,Residential,Solar,2025-03,1300,200,500,3%"));

    assertThat(figures())
        .containsEntry("impact.usage_kwh[total]", "1000")
        .containsEntry("impact.proposed_franchise[total]", "1.23")
        .containsEntry("impact.proposed[total]", "42.15");
  }

  @Test
  void totalsAgreeWithWholeCentArithmeticInAnyOrder() throws IOException {
    Random random = new Random(59);
    List<String> rows = new ArrayList<>();
    long[] current = new long[CLASSES.size()];
    long[] proposed = new long[CLASSES.size()];
    for (int bill = 0; bill < 3000; bill++) {
      int rate = bill / 12 % CLASSES.size();
      int system = random.nextInt(TECHNOLOGIES.size());
      int produced = random.nextInt(9000);
      int delivered = random.nextInt(3000);
      int received = random.nextInt(produced + 1);
      int percent = random.nextInt(5);
      long usage = produced - Math.max(0, received - delivered);
      long share = UNAVAILABILITY[system];
      current[rate] += cents(usage, OLD_PRODUCTION[rate] * share, OLD_DELIVERY[rate], percent);
      proposed[rate] += cents(usage, PRODUCTION[rate] * share, DELIVERY[rate], percent);
      rows.add(
          String.format(
              Locale.ROOT,
              "%06d,%s,%s,2024-%02d,%d,%d,%d,0.0%d",
              bill / 12,
              CLASSES.get(rate),
              TECHNOLOGIES.get(system),
              bill % 12 + 1,
              produced,
              delivered,
              received,
              percent));
    }
    bills("", rows);
    Map<String, String> figures = figures();

    for (int rate = 0; rate < CLASSES.size(); rate++) {
      assertThat(new BigDecimal(figures.get("impact.current[" + CLASSES.get(rate) + "]")))
          .isEqualByComparingTo(BigDecimal.valueOf(current[rate], 2));
      assertThat(new BigDecimal(figures.get("impact.proposed[" + CLASSES.get(rate) + "]")))
          .isEqualByComparingTo(BigDecimal.valueOf(proposed[rate], 2));
    }
    Collections.shuffle(rows, random);
    bills("", rows);
    assertThat(figures()).isEqualTo(figures);
  }

  private static long cents(long usage, long billionths, long millionths, int feePercent) {
    long charges =
        (usage * billionths + 5_000_000) / 10_000_000 + (usage * millionths + 5_000) / 10_000;
    return charges + (charges * feePercent + 50) / 100;
  }

  @Test
  void aNoticeGivesItsOwnAccountsDueDatesAndLateCharges() throws IOException {
    bills(
        ",mailed,paid",
        List.of(
            "007,Residential,Solar,2025-05,1000,0,0,0,2025-06-14,2025-08-01",
            "007,Residential,Solar,2025-01,1000,0,0,0,2025-02-04,2025-02-24",
            "007,Residential,Solar,2025-02,1000,0,0,0,2025-03-02,",
            "007,Residential,Solar,2025-03,1000,0,0,0,,",
            "7,Small General,Solar,2025-01,1000,0,0,0,2025-02-07,2025-02-22",
            "7,Small General,Solar,2025-02,1000,0,0,0,2025-03-07,2025-03-23",
            "8,Small General,Wind,2025-02,1000,0,0,0,,"));
    filing.with("data/notice-requests.csv", "account\n007\n7\n");

    Path built = filing.buildCleanly();

    assertThat(Outputs.textOf(built.resolve("customers/007/notice.pdf")))
        .contains(
            "February 4, 2025 February 24, 2025 February 24, 2025 $0.00",
            // The twentieth day is a Saturday, and then Independence Day on a Friday.
            "March 2, 2025 March 24, 2025 Not recorded",
            "June 14, 2025 July 7, 2025 August 1, 2025 $0.00",
            "$163.68")
        .doesNotContain("$30.82");
    // $5.13 + $25.69 = $30.82, due on a Saturday all the same; 2% of it is $0.62.
    assertThat(Outputs.textOf(built.resolve("customers/7/notice.pdf")))
        .contains(
            "February 22, 2025 February 22, 2025 $0.00 $0.00",
            "March 22, 2025 March 23, 2025 $0.57 $0.62");
    assertThat(built.resolve("customers/8")).doesNotExist();
    assertThat(built.resolve("accounts.csv"))
        .content()
        .contains("007,Residential,4,147.92,163.68,15.76");
    assertThat(Outputs.textOf(built.resolve("customer_impact.pdf")))
        .contains("no Irrigation bills", "$0.62 at the proposed rates");
    LibreOffice.assertRecalculatesAsSaved(
        List.of(
            Files.readAllBytes(built.resolve("customers/007/notice.xlsx")),
            Files.readAllBytes(built.resolve("customers/7/notice.xlsx")),
            Files.readAllBytes(built.resolve("workpapers.xlsx"))));
  }

  @Test
  void otherBillsStillBuildAndAnUnmetRequestIsAWarning() throws IOException {
    bills("", List.of("A-1,Irrigation,Wind,2031-12,0,0,0,0"));

    Problems problems = filing.tryBuild();

    assertThat(Reported.printed(problems))
        .contains("notice-requests.csv:2", "account \"00009031\" has no bills")
        .doesNotContain("is not used");
    assertThat(problems.hasErrors()).isFalse();
    assertThat(Outputs.textOf(filing.output().resolve("advice_notice.pdf")))
        .contains("1 monthly bill of 1 account, for December 2031");
  }

  @Test
  void anUnknownClassAndANegativeReadingNameTheirRows() throws IOException {
    bills(
        "",
        List.of(
            "01,Residential,Solar,2025-03,1000,0,0,0",
            "02,Industrial,Solar,2025-03,1000,0,0,0",
            "03,Residential,Solar,2025-03,1000,-5,0,0"));

    assertThat(filing.errors())
        .containsPattern("usage.csv:3.*Industrial")
        .containsPattern("usage.csv:4.*delivered is not negative")
        .doesNotContain("usage.csv:2");
  }

  @Test
  void requestsNeedWorksheetsOfRowsAndRatesThatArePublic() throws IOException {
    filing.edit("filing.yaml", "[current_bills, proposed_bills]", "[current_bills, impact]");
    assertThat(filing.errors()).contains("worksheet impact has no rows by account");

    filing.edit("filing.yaml", "[current_bills, impact]", "[current_bills, proposed_bills]");
    filing.edit(
        "filing.yaml",
        "etariff: no",
        "etariff: no\nconfidential:\n  privileged: [current_rates.delivery_cost]\n"
            + "  released: [current_bills.*]");
    assertThat(filing.errors()).contains("an account's bills would give away");
  }

  @Test
  void theSheetOnFileStatesTheCurrentRates() throws IOException {
    String sheet = Files.readString(filing.folder().resolve("tariff/current/rate-59.md"));

    assertThat(
            Files.readAllLines(filing.folder().resolve("data/current-rates.csv")).stream().skip(1))
        .hasSize(CLASSES.size())
        .allSatisfy(
            row -> {
              List<String> cells = List.of(row.split(","));
              assertThat(sheet)
                  .contains(
                      cells.get(0) + " | $" + cells.get(1), cells.get(0) + " | $" + cells.get(2));
            });
  }

  @Test
  void aWorksheetAlreadyOnFilePrintsAsOneBillAndIsNotMarked() throws IOException {
    String proposed = Files.readString(filing.folder().resolve("tariff/proposed/rate-59.md"));
    String worksheet = proposed.substring(proposed.lastIndexOf("<@keep_together>"));
    filing.edit(
        "tariff/current/rate-59.md", "under this rider.\n", "under this rider.\n\n" + worksheet);
    for (String model : List.of("model/bill.yaml", "model/rates.yaml")) {
      filing.with("tariff/current/" + model, Files.readString(filing.folder().resolve(model)));
    }

    Path built = filing.buildCleanly();

    String sheet = Outputs.textOf(built.resolve("rate_sheet.pdf"));
    assertThat(sheet).contains("Net bill", "$0.011581").doesNotContain("total: sum");
    // One for each of the eight rates.
    assertThat(sheet.replace("MEXICO", "").chars().filter(letter -> letter == 'X')).hasSize(8);
  }

  private void bills(String moreHeadings, List<String> rows) throws IOException {
    filing.with(USAGE, HEADINGS + moreHeadings + "\n" + String.join("\n", rows) + "\n");
  }

  private Map<String, String> figures() {
    return filing
        .figures()
        .lines()
        .map(line -> line.split(",", -1))
        .collect(
            Collectors.toMap(
                cells -> cells[0] + "." + cells[2] + "[" + cells[3] + "]", cells -> cells[4]));
  }
}
