package org.ratebook.source.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.SmallFiling;

/** A workbook that spreads a cost of 1,200, plus a tenth, over 400 kW: $3.30 for each. */
abstract class WorkbookFiling {
  static final String BOOK = "model/rates.xlsx";
  static final String DELIVERED = "wires-workbook.xlsx";

  @TempDir Path temp;
  SmallFiling filing;

  @BeforeEach
  void writeFiling() throws IOException {
    filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "model: wires", "model: wires\n    workbook: rates.xlsx")
            .with("data/demand.csv", "customer,demand_kw\nSouth,300\nNorth,100\n")
            .with("text/notice.md", "The rate is ${wires.rate}.\n\n<@sheet name=\"Rates\"/>\n")
            .with(
                "model/wires.yaml",
                """
                title: Wires
                format: dollars 2
                keys: {customer: Rates!A6:A7}
                lines:
                  - {id: cost, label: Cost, cell: Rates!B1, input: Ledger}
                  - {id: loaded, label: Loaded cost, cell: Rates!B3}
                  - {id: rate, label: Rate, cell: Rates!B4}
                  - {id: demand_kw, label: Demand, by: customer, cell: Rates!B6:B7, input: Meters}
                  - {id: charge, label: Charge, by: customer, cell: Rates!C6:C7, total: sum}
                """);
    save(new XSSFWorkbook(), BOOK, sheet -> {});
  }

  void save(Workbook workbook, String name, Consumer<Sheet> change) throws IOException {
    Sheet sheet = workbook.createSheet("Rates");
    Map.of(
            "A1", "Cost", "A2", "Loading", "A3", "Loaded", "A4", "Rate", "A6", "North", "A7",
            "South")
        .forEach((at, text) -> cell(sheet, at).setCellValue(text));
    Map.of("B1", 500.0, "B2", 0.1, "B6", 10.0, "B7", 10.0)
        .forEach((at, number) -> cell(sheet, at).setCellValue(number));
    Map.of("B3", "B1*(1+B2)", "B4", "B3/SUM(B6:B7)", "C6", "B6*B4", "C7", "B7*B4")
        .forEach((at, formula) -> cell(sheet, at).setCellFormula(formula));
    Map.of(
            "B2",
            "0.0%",
            "B3",
            "_(\"$\"* #,##0_);_(\"$\"* \\(#,##0\\);_(\"$\"* \"-\"_);_(@_)",
            "B4",
            "0.0000")
        .forEach(
            (at, format) -> {
              CellStyle style = workbook.createCellStyle();
              style.setDataFormat(workbook.createDataFormat().getFormat(format));
              cell(sheet, at).setCellStyle(style);
            });
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    change.accept(sheet);
    try (workbook;
        OutputStream out = Files.newOutputStream(filing.folder().resolve(name))) {
      workbook.write(out);
    }
  }

  static Cell cell(Sheet sheet, String address) {
    CellAddress at = new CellAddress(address);
    return CellUtil.getCell(CellUtil.getRow(at.getRow(), sheet), at.getColumn());
  }

  void saveFormula(String address, String formula, double saved) throws IOException {
    save(
        new XSSFWorkbook(),
        BOOK,
        sheet -> {
          cell(sheet, address).setCellFormula(formula);
          cell(sheet, address).setCellValue(saved);
        });
  }
}
