package org.ratebook.calc.party;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.problem.Place;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.Workbooks;

class PartyViewsTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          by: customer, formula: max(demand_kw)                    | false
          by: customer, formula: sum(demand_kw)                    | false
          by: customer, formula: "demand_kw[South] * rate"         | false
          formula: "demand_kw - demand_kw[South]"                  | false
          formula: demand_kw / max(demand_kw)                      | false
          formula: "demand_kw[South] * rate"                       | false
          formula: max(demand_kw) * rate                           | false
          formula: demand_kw / sum(demand_kw)                      | true
          formula: "split(cost, demand_kw)"                        | true
          by: customer, formula: cost / sum(demand_kw)             | true
          """)
  void aLineIsShownUnlessItGivesAwayAnotherCustomerOrATotal(String line, boolean shown)
      throws IOException {
    Calculation calculation = with(line).calculation();
    Calculation view = new PartyViews(calculation, calculation, customers(calculation)).of("North");

    assertThat(view.figure(FigureName.of("wires", "extra")).isPresent()).isEqualTo(shown);
  }

  @Test
  void releasingAnotherCustomersFigureToThePublicDoesNotPutItInACustomersFiles()
      throws IOException {
    SmallFiling filing =
        with("formula: \"demand_kw[South] * cost\"")
            .edit(
                "filing.yaml",
                "documents:",
                """
                confidential: {privileged: [wires.cost], released: [wires.extra]}
                customers: {title: Summary, worksheets: wires}
                documents:\
                """)
            .with("text/customer-summary.md", "${wires.extra}\n");

    assertThat(filing.problems()).contains("has no line \"extra\"");
  }

  @Test
  void aWorkbooksGreatestIsLeftOutThoughItsShareIsShown() throws IOException {
    SmallFiling filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "[cost.csv, demand.csv]", "demand.csv\n    workbook: wires.xlsx")
            .with("data/demand.csv", "customer,demand_kw\nNorth,40414\nSouth,50525\n")
            .with(
                "model/wires.yaml",
                """
                title: Wires
                format: number
                keys: {customer: "Loads!A1:A2"}
                lines:
                  - {id: demand_kw, label: Demand, by: customer, cell: "Loads!B1:B2", input: Meters}
                  - {id: largest, label: Largest, by: customer, cell: "Loads!C1:C2"}
                  - {id: share, label: Share, by: customer, cell: "Loads!D1:D2"}
                """);
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(filing.folder().resolve("model/wires.xlsx"))) {
      Sheet sheet = book.createSheet("Loads");
      for (String customer : List.of("North", "South")) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        row.createCell(0).setCellValue(customer);
        row.createCell(1).setCellValue(1);
        row.createCell(2).setCellFormula("MAX(B1:B2)");
        row.createCell(3).setCellFormula("B" + (row.getRowNum() + 1) + "/SUM(B1:B2)");
      }
      book.write(out);
    }
    Calculation calculation = filing.calculation();
    Calculation view = new PartyViews(calculation, calculation, customers(calculation)).of("North");

    assertThat(view.worksheet("wires").orElseThrow().lines().stream().map(Line::id))
        .containsExactly("demand_kw", "share");
  }

  @Test
  void aRequestedNoticeHasNoOtherAccountsContractRate() throws IOException {
    Path out =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "documents:",
                """
                  contracts: {model: contracts, data: contracts.csv}
                  bills: {model: bill, rows: usage.csv, key: [account, month], sum_by: month}
                customers: {title: Notice, by: account, worksheets: bills, requests: asked.csv}
                documents:\
                """)
            .with(
                "model/contracts.yaml",
                "title: Contracts\n"
                    + "lines:\n"
                    + "- {id: price, label: Price, by: account, input: Contract, format: number}\n")
            .with(
                "model/bill.yaml",
                """
                title: Bill
                format: number
                lines:
                  - {id: kwh, label: Energy, input: Meter, total: sum}
                  - {id: amount, label: Amount, formula: kwh * contracts.price, total: sum}
                """)
            .with("data/contracts.csv", "account,price\nA1,613\nB2,727\n")
            .with("data/usage.csv", "account,month,kwh\nA1,2025-01,10\nB2,2025-01,20\n")
            .with("data/asked.csv", "account\nA1\n")
            .with("text/customer-summary.md", "You owe ${bills.amount.total}.\n")
            .build();

    Workbook book = Workbooks.open(Files.readAllBytes(out.resolve("customers/A1/summary.xlsx")));
    assertThat(Workbooks.cells(book).values().stream().map(Workbooks::value))
        .contains(613.0, 6130.0)
        .doesNotContain(727.0, "B2");
  }

  private SmallFiling with(String line) throws IOException {
    return SmallFiling.in(temp)
        .edit(
            "model/wires.yaml",
            "  - {id: charge,",
            "  - {id: extra, label: Extra, format: dollars 2, " + line + "}\n  - {id: charge,");
  }

  private static Axis customers(Calculation calculation) {
    return calculation.requireLine(FigureName.of("wires", "demand_kw"), Place.of("")).axes().get(0);
  }
}
