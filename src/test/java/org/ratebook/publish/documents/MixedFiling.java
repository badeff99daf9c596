package org.ratebook.publish.documents;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.ratebook.testing.SmallFiling;

/** A filing with many kinds of worksheet and of output, whose inputs a test chooses. */
final class MixedFiling {
  /** Each input, with a value that no other has. */
  static final Map<String, Integer> INPUTS =
      new TreeMap<>(
          Map.of(
              "wires.cost", 913_579,
              "wires.kw[Alder]", 40_414,
              "wires.kw[Birch]", 50_525,
              "wires.kw[Cedar]", 30_343,
              "rates.mills[Home]", 6_871,
              "rates.mills[Mill]", 5_393,
              "bills.kwh[Mill]", 47_117,
              "own.plant", 771_233,
              "refund.principal", 318_457));

  private static final String SETTINGS =
      """
      format: 1
      title: Wires Rate
      kind: informational
      company: {name: Example Power}
      commission: {name: Example Commission}
      signer: {role: Counsel}
      service: [{role: Counsel}]
      dates: {filed: 2026-01-05, effective: 2026-04-01}
      worksheets:
        wires: {model: wires, data: [cost.csv, kw.csv]}
        settled:
          model: wires
          data: kw.csv
          feeds: {cost: own.carrying + refund.owed}
          stated: {rate: {value: 2.25, reason: Settlement}}
        rates: {model: rates, data: rates.csv}
        old_rates: {model: rates, data: old-rates.csv}
        bills: {model: bill, rows: usage.csv, key: account, sum_by: class}
        old_bills: {model: bill, uses: {rates: old_rates}, rows: usage.csv, key: account, sum_by: class}
        listed: {model: bill, rows: usage.csv, key: account}
        spread:
          model: spread
          spread: {across: account, current: old_bills.amount, proposed: bills.amount}
        own: {model: own, workbook: own.xlsx, data: plant.csv}
        refund: {model: refund, data: refund.csv}
      customers: {title: Summary, worksheets: wires}
      posting: {worksheets: [wires, spread]}
      notice: {service_list: parties.csv, text: text/letter.md}
      tariff: {title: Tariff}
      etariff: no
      documents:
        letter: {title: Letter, worksheets: [settled, bills, listed, spread]}
        marked: {title: Marked Tariff, tariff: marked}
      """;

  private static final Map<String, String> MODELS =
      Map.of(
          "wires",
          """
          - {id: cost, label: Cost, input: Ledger}
          - {id: kw, label: Demand, by: customer, input: Meters, format: number, total: sum}
          - {id: rate, label: Rate, formula: cost / 100000}
          - {id: charge, label: Charge, formula: rate * kw, total: sum}
          - {id: largest, label: Largest, by: customer, formula: max(kw)}
          - {id: before, label: Before, formula: "previous(kw, 0)"}
          - {id: lead, label: Lead, formula: "kw - kw[Birch]"}
          """,
          "rates",
          """
          - {id: mills, label: Mills, by: class, input: Contract}
          - {id: discount, label: Discount, formula: 37%, format: percent 0}
          """,
          "bill",
          """
          - {id: kwh, label: Energy, input: Meter, format: number, total: sum}
          - {id: price, label: Price, formula: rates.mills / 100000, format: dollars 5}
          - {id: amount, label: Amount, formula: kwh * price, total: sum}
          """,
          "own",
          """
          - {id: plant, label: Plant, cell: Rate!A1, input: Ledger}
          - {id: carrying, label: Carrying cost, cell: Rate!C1}
          """,
          "refund",
          """
          - {id: principal, label: Principal, input: Ledger}
          - {id: first, label: From, input: Order, format: date}
          - {id: last, label: Through, input: Order, format: date}
          - {id: held, label: Rates known on, input: Order, format: date}
          - {id: month_start, label: Month, by: interest_month, input: Calendar, format: date}
          - {id: ferc_rate, label: Annual rate, by: interest_month, input: FERC, format: percent}
          - {id: owed, label: Owed, formula: principal * (1 + sum(ferc_rate) / 12)}
          interest_months: {from: first, through: last, hold_after: held}
          """);

  private MixedFiling() {}

  static SmallFiling in(Path parent, String marks) throws IOException {
    return in(parent, marks, INPUTS);
  }

  /** The marks are what goes under "confidential", and may be none. */
  static SmallFiling in(Path parent, String marks, Map<String, Integer> inputs) throws IOException {
    SmallFiling filing = new SmallFiling(parent.resolve("mixed"));
    for (Map.Entry<String, String> model : MODELS.entrySet()) {
      filing.with(
          "model/" + model.getKey() + ".yaml",
          "title: The " + model.getKey() + "\nformat: dollars 2\nlines:\n" + model.getValue());
    }
    Map<String, String> tables =
        Map.of(
            "cost", "name,value\ncost,{wires.cost}\n",
            "kw",
                "customer,kw\n"
                    + "Alder,{wires.kw[Alder]}\n"
                    + "Birch,{wires.kw[Birch]}\n"
                    + "Cedar,{wires.kw[Cedar]}\n",
            "rates", "class,mills\nHome,{rates.mills[Home]}\nMill,{rates.mills[Mill]}\n",
            "old-rates", "class,mills\nHome,6000\nMill,5000\n",
            "usage", "account,class,kwh\n1,Home,1100\n2,Mill,{bills.kwh[Mill]}\n3,Home,900\n",
            "plant", "name,value\nplant,{own.plant}\n",
            "refund",
                "name,value\n"
                    + "principal,{refund.principal}\n"
                    + "first,2020-01-01\n"
                    + "last,2020-06-30\n"
                    + "held,2020-02-01\n",
            "parties", "name,email\nStaff,staff@example.com\n");
    for (Map.Entry<String, String> table : tables.entrySet()) {
      String text = table.getValue();
      for (Map.Entry<String, Integer> input : inputs.entrySet()) {
        text = text.replace("{" + input.getKey() + "}", input.getValue().toString());
      }
      filing.with("data/" + table.getKey() + ".csv", text);
    }
    writeWorkbook(filing.folder().resolve("model/own.xlsx"));
    return filing
        .with("filing.yaml", SETTINGS + (marks.isEmpty() ? "" : "confidential: {" + marks + "}\n"))
        .with(
            "text/letter.md",
            """
            Cost is ${millions(wires.cost)}, and bills ${direction(spread.total_change)}.

            <@chart lines="wires.charge"/>
            <@chart lines="old_bills.amount, bills.amount"/>
            """)
        .with("text/customer-summary.md", "You pay ${wires.charge} for ${wires.kw} kW.\n")
        .with(
            "tariff/proposed/rates.md",
            "---\ntitle: Rates\nversion: 0.1.0\n---\n<@blank_worksheet name=\"old_rates\"/>\n");
  }

  private static void writeWorkbook(Path file) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Row row = book.createSheet("Rate").createRow(0);
      row.createCell(0).setCellValue(1);
      row.createCell(1).setCellFormula("A1/8");
      row.createCell(2).setCellFormula("B1+500");
      XSSFFormulaEvaluator.evaluateAllFormulaCells(book);
      book.write(out);
    }
  }
}
