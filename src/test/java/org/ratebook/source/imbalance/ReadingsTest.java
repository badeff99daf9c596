package org.ratebook.source.imbalance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.SmallFiling;

/** Tariff services and negative readings, at $30 a MWh and the bands of Schedules 4 and 9. */
class ReadingsTest {
  private static final String HEADINGS =
      "hour_beginning,customer,resource,kind,scheduled_mwh,actual_mwh,directed,service\n";

  private SmallFiling filing;

  @BeforeEach
  void writeTheFiling(@TempDir Path temp) throws IOException {
    filing =
        new SmallFiling(temp.resolve("imbalance"))
            .with(
                "filing.yaml",
                """
                format: 1
                title: Imbalance
                kind: informational
                company: {name: Example Power}
                commission: {name: Example Commission}
                dates: {filed: 2026-02-15}
                worksheets:
                  monthly: {model: imbalance-month}
                  bands: {model: imbalance-bands, data: bands.csv}
                  settlement:
                    model: imbalance-hour
                    imbalance:
                      time_zone: America/Denver
                      hours: hourly.csv
                      costs: costs.csv
                      customers: customers.csv
                      resource_model: imbalance-resource
                customers:
                  title: Statement
                  name: statement
                  worksheets: monthly
                  text: text/statement.md
                  hourly_detail: settlement
                """)
            .with("text/statement.md", "Your statement is enclosed.\n")
            .with(
                "data/bands.csv",
                Files.readString(Path.of("inputs/imbalance-compliance/data/bands.csv")))
            .with("data/customers.csv", "customer,loss_factor\nAlder,0\n")
            .with(
                "data/costs.csv",
                "hour_beginning,incremental,decremental\n"
                    + "2026-01-05 14:00,30,30\n2026-01-05 15:00,30,30\n");
  }

  /** Each row is written from its hour on, without the customer. */
  private BigDecimal charge(String... rows) throws IOException {
    StringBuilder table = new StringBuilder(HEADINGS);
    for (String row : rows) {
      table.append("2026-01-05 ").append(row.replaceFirst(",", ":00,Alder,")).append('\n');
    }
    return filing.with("data/hourly.csv", table.toString()).figure("monthly.proposed[total/total]");
  }

  /** Each bears $30 × (10% × 8 + 25% × 5). */
  @Test
  void eachServiceIsSettledByItself() throws IOException {
    assertThat(charge("14,Town,load,100,115,no,Network", "14,Mill,load,100,85,no,Point-to-point"))
        .isEqualByComparingTo("123");
    assertThat(filing.problems()).doesNotContain("hourly.csv");
    assertThat(filing.build()).isDirectoryRecursivelyContaining("glob:**/statement-2026-01.xlsx");
  }

  @Test
  void loadsOfOneServiceAreAdded() throws IOException {
    assertThat(charge("14,Town,load,100,115,no,Network", "14,Mill,load,100,85,no,NETWORK"))
        .isZero();
  }

  @Test
  void oneGeneratorMayHaveTwoServicesInAnHour() throws IOException {
    assertThat(charge("14,Unit,generator,100,115,no,Network", "14,Unit,generator,100,85,no,Firm"))
        .isEqualByComparingTo("123");
  }

  @Test
  void aServiceLeftOutOfSomeRowsGetsAWarning() throws IOException {
    charge("14,Town,load,100,100,no,Network", "15,Town,load,100,100,no,");

    assertThat(filing.problems()).contains("\"Network\" in only 1 of its 2 hours");
  }

  /** 21 MWh at $30, and $30 × (10% × 8 + 25% × 11). */
  @Test
  void aGeneratorMayDrawPower() throws IOException {
    assertThat(charge("14,Unit,generator,20,-1.4,no,")).isEqualByComparingTo("736.50");
    assertThat(filing.problems()).doesNotContain("hourly.csv");
  }

  @Test
  void aLoadThatExportsIsSettledWithAWarning() throws IOException {
    assertThat(charge("14,Town,load,20,-1.4,no,")).isEqualByComparingTo("-523.50");
    assertThat(filing.problems()).contains("hourly.csv:2", "negative for the load \"Town\"");
  }

  @Test
  void aColumnThatIsNotReadGetsAWarning() throws IOException {
    charge("14,Town,load,100,100,no,Network");
    filing.edit("data/hourly.csv", "service", "contract");
    filing.with(
        "data/costs.csv",
        "hour_beginning,incremental,decremental,zone,note\n2026-01-05 14:00,30,30,North,Cold\n");

    assertThat(filing.problems())
        .contains("the column \"contract\" is not used", "the column \"zone\" is not used")
        .doesNotContain("the column \"note\"");
  }
}
