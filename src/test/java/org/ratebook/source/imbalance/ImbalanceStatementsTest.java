package org.ratebook.source.imbalance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Environment;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.Workbooks;

/** Statements, and a real year: see ../shared/README.md for whose hours these are. */
class ImbalanceStatementsTest {
  private static final Instant NEW_YEAR = Instant.parse("2017-01-01T00:00:00Z");
  private static final int HOURS_IN_YEAR = 8760;

  /** Until a midnight in Denver, since a resource may leave only then. */
  private static final int HOURS_OF_WIND = 21 * 24 + 7;

  /** The wind, and the months with the short day, the blank prices and the long day. */
  private static final List<String> RECALCULATED =
      List.of("BPA/2017-01", "PSCo/2017-03", "PSCo/2017-05", "PSCo/2017-11");

  @TempDir Path temp;

  private static List<String[]> reference(String name, Predicate<String> wanted)
      throws IOException {
    return Files.readAllLines(Environment.shared("reference/public/hourly/" + name)).stream()
        .skip(1)
        .filter(wanted)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static Instant hour(int ofYear) {
    return NEW_YEAR.plus(ofYear, ChronoUnit.HOURS);
  }

  /** Schedule 4's proposed charge in thousandths of a cent, apart from the models. */
  private static long charge(long scheduled, long quantity, long cents, boolean intermittent) {
    long size = Math.abs(quantity) * 1000;
    long pastFirst = Math.max(0, size - Math.max(2000, scheduled * 15));
    long pastSecond = intermittent ? 0 : Math.max(0, size - Math.max(10_000, scheduled * 75));
    return quantity * cents * 1000 + Math.abs(cents) * (pastFirst * 10 + pastSecond * 15) / 100;
  }

  @Test
  void settlesRealLoadAndWindAtRealPrices() throws IOException {
    List<String[]> load = reference("eia930-PSCO-2015-2020.csv", line -> line.startsWith("2017"));
    List<String[]> wind =
        reference("bpa-wind-forecast-actual-2012-2013.csv", it -> it.contains("/13 "));
    List<String[]> lambdas = reference("ferc714-nevada-power-2023.csv", line -> true);
    assertThat(load).hasSize(HOURS_IN_YEAR);
    assertThat(lambdas).filteredOn(row -> row[1].isEmpty()).hasSize(2);
    List<String> hours = new ArrayList<>();
    List<String> costs = new ArrayList<>();
    Map<String, Long> expected = new TreeMap<>();
    for (int i = 0; i < HOURS_IN_YEAR; i++) {
      // Each of the two blank prices is taken to be that of the hour before.
      long price = Long.parseLong(lambdas.get(lambdas.get(i)[1].isEmpty() ? i - 1 : i)[1]);
      costs.add(hour(i) + "," + price + "," + price);
      YearMonth month = month(hour(i));
      long forecast = Long.parseLong(load.get(i)[2]);
      long demand = Long.parseLong(load.get(i)[1]);
      hours.add(hour(i) + ",PSCo,System,load," + forecast + "," + demand + ",no");
      expected.merge(
          "PSCo/" + month, charge(forecast, demand - forecast, price * 100, false), Long::sum);
      if (i < HOURS_OF_WIND) {
        long scheduled = Long.parseLong(wind.get(i)[1]);
        long output = Long.parseLong(wind.get(i)[2]);
        hours.add(hour(i) + ",BPA,Wind,intermittent," + scheduled + "," + output + ",no");
        expected.merge(
            "BPA/" + month, charge(scheduled, scheduled - output, price * 100, true), Long::sum);
      }
    }
    ImbalanceFiling filing =
        new ImbalanceFiling(temp)
            .data("customers", "customer,loss_factor\nPSCo,0\nBPA,0\n")
            .hours(hours)
            .costs(costs);
    Map<String, BigDecimal> figures =
        ImbalanceFiling.parse(filing.files().load(new Problems()).figures());
    assertThat(expected).hasSize(15);
    expected.forEach(
        (key, amount) ->
            assertThat(figures.get("monthly.proposed[" + key + "]"))
                .as(key)
                .isEqualByComparingTo(
                    BigDecimal.valueOf(amount, 5).setScale(2, RoundingMode.HALF_UP)));
    assertRecalculates(filing, hours, figures);
  }

  /** Each month is made a customer of its own, so that only its statement has to be written. */
  private void assertRecalculates(
      ImbalanceFiling filing, List<String> hours, Map<String, BigDecimal> figures)
      throws IOException {
    List<String> rows = new ArrayList<>();
    for (String row : hours) {
      String[] cells = row.split(",", 3);
      String key = cells[1] + "/" + month(Instant.parse(cells[0]));
      if (RECALCULATED.contains(key)) {
        rows.add(cells[0] + "," + customer(key) + "," + cells[2]);
      }
    }
    String customers =
        RECALCULATED.stream().map(key -> customer(key) + ",0\n").collect(Collectors.joining());
    Path out =
        filing.hours(rows).data("customers", "customer,loss_factor\n" + customers).files().build();
    List<byte[]> statements = new ArrayList<>();
    for (String key : RECALCULATED) {
      String file = key.replaceFirst(".*/", "/statement-") + ".xlsx";
      statements.add(Files.readAllBytes(out.resolve("customers/" + customer(key) + file)));
    }
    List<byte[]> recalculated = LibreOffice.recalculate(statements);
    for (String key : RECALCULATED) {
      Workbook statement = Workbooks.open(recalculated.get(RECALCULATED.indexOf(key)));
      for (String rule : List.of("current", "proposed")) {
        assertThat(due(statement, rule))
            .as(key + ", " + rule)
            .isEqualTo(figures.get("monthly." + rule + "[" + key + "]").doubleValue());
      }
    }
  }

  private static String customer(String key) {
    return key.replace('/', '-');
  }

  private static YearMonth month(Instant hour) {
    return YearMonth.from(hour.atZone(ZoneId.of("America/Denver")));
  }

  private static double due(Workbook statement, String rule) {
    return Workbooks.amount(statement, "monthly", "Imbalance charge, " + rule)
        .getNumericCellValue();
  }

  @Test
  void aStatementFollowsItsReadingsAndHoldsNoOneElses() throws IOException {
    String noon = "2017-01-10 12:00,";
    Path out =
        new ImbalanceFiling(temp)
            .data(
                "customers",
                "customer,loss_factor,name,email\n"
                    + "Alder,0,Clerk,a@example.com\n"
                    + "Birch,0.0321,,\n")
            .costs(List.of(noon + "30,20"))
            .hours(
                List.of(
                    noon + "Birch,Sawmill,load,7654,7777,no",
                    noon + "Alder,City,load,100,115,no",
                    noon + "Alder,One,generator,100,140,no",
                    noon + "Alder,Two,generator,50,50,no"))
            .files()
            .build();
    byte[] statement = Files.readAllBytes(out.resolve("customers/Alder/statement-2017-01.xlsx"));
    assertThat(due(Workbooks.open(statement), "proposed")).isEqualTo(-288.50);
    assertThat(Workbooks.cells(Workbooks.open(statement)).values())
        .map(cell -> Workbooks.value(cell).toString())
        .noneMatch(text -> text.matches(".*(Birch|Sawmill|7654|7777|0\\.0321|\\.csv).*"));
    assertThat(Files.readString(out.resolve("customers/Alder/statement.eml")))
        .contains("a@example.com", "statement-2017-01.xlsx");

    // With a schedule of 155 the generator falls short by 15, and no longer offsets the load.
    byte[] edited =
        Workbooks.edited(
            statement,
            workbook -> {
              Workbooks.amount(workbook, "settlement_generator_1", "2017-01-10 12:00-07:00")
                  .setCellValue(155);
              workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            });
    // 511.50 for the load, and 450 + 30 x (10% x 9.3 + 25% x 3.375) for the generator.
    assertThat(due(Workbooks.open(edited), "proposed")).isEqualTo(1014.71);
  }

  @Test
  void hourlyDetailIsRefusedIfItWouldShowWhatIsWithheld() throws IOException {
    ImbalanceFiling filing =
        new ImbalanceFiling(temp)
            .costs(List.of("2017-01-10 12:00,30,20"))
            .hours(List.of("2017-01-10 12:00,Alder,City,load,100,115,no"));
    Files.writeString(
        filing.files().folder().resolve("filing.yaml"),
        "confidential: {privileged: [bands.third_penalty]}\n",
        StandardOpenOption.APPEND);
    assertThat(filing.files().problems()).contains("the hourly detail would give away");
  }

  @Test
  void theExampleTakesOtherCustomersAndAnotherPeriodWithNoStack() throws IOException {
    SmallFiling own =
        SmallFiling.example("imbalance-compliance", temp)
            .with("data/customers.csv", "customer,loss_factor\nAlder,0\n")
            .with(
                "data/costs.csv",
                "hour_beginning,incremental,decremental\n2024-02-29 12:00,30,20\n")
            .with(
                "data/hourly.csv",
                "hour_beginning,"
                    + ImbalanceFiling.HOURS
                    + "2024-02-29 12:00,Alder,City,load,100,115,no\n");
    Files.delete(own.folder().resolve("data/stack.csv"));

    assertThat(Outputs.textOf(own.buildCleanly().resolve("customers/Alder/statement.pdf")))
        .contains("2024-02", "$562.50", "$511.50");
  }
}
