package org.ratebook.io.excel.evaluator;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * Random data, and formulas over it. Sheet Ours is for the evaluator, and Theirs for LibreOffice.
 */
final class RandomWorkbook {
  /** Saved with every formula, so that a value that was copied and not worked out cannot agree. */
  static final double WRONG = -987_654_321;

  private static final Pattern PLACE =
      Pattern.compile("<([nprdt])>|<(-?\\d+)\\.\\.(\\d+)>|‹([^›]*)›");
  private static final List<String> LABELS =
      List.of(
          "Gas", "gas", "Gas turbine", "Coal", "350 Land\nand rights", "350 Land", "Wind", "a*b");

  final XSSFWorkbook workbook = new XSSFWorkbook();
  private final Random random;
  private final Sheet ours = workbook.createSheet("Ours");
  private final Sheet theirs = workbook.createSheet("Theirs");
  private int rows;

  RandomWorkbook(long seed) {
    random = new Random(seed);
    fill(workbook.createSheet("Data"));
    Sheet more = workbook.createSheet("More");
    fill(more);
    more.getRow(2).setZeroHeight(true);
    Cells.formula(more, "B13", "SUBTOTAL(9,B1:B12)");
    Cells.name(workbook, "Tax", "Data!$C$2");
    Cells.name(workbook, "Amounts", "Data!$B$1:$B$12");
    Cells.name(workbook, "Doubled", "Tax*2");
    XSSFSheet sheet = workbook.createSheet("Table");
    Cells.at(sheet, "A1").setCellValue("Customer");
    Cells.at(sheet, "B1").setCellValue("Peak");
    for (int row = 2; row <= 4; row++) {
      Cells.at(sheet, "A" + row).setCellValue(label());
      Cells.at(sheet, "B" + row).setCellValue(amount());
    }
    XSSFTable table = sheet.createTable(new AreaReference("A1:B4", SpreadsheetVersion.EXCEL2007));
    table.setName("Loads");
    table.setDisplayName("Loads");
  }

  private void fill(Sheet sheet) {
    int rising = 0;
    for (int row = 1; row <= 12; row++) {
      rising += 1 + random.nextInt(5);
      Cells.at(sheet, "A" + row).setCellValue(label());
      Cells.at(sheet, "B" + row).setCellValue(amount());
      Cells.at(sheet, "C" + row).setCellValue(rising);
      Cells.at(sheet, "D" + row).setCellValue(44_500 + 200 * row + random.nextInt(150));
      Cells.at(sheet, "E" + row).setCellValue(row == 1 ? -1000 : 200 + random.nextInt(100));
      if (row % 3 == 1) {
        Cells.at(sheet, "F" + row).setCellValue(amount());
      } else if (random.nextBoolean()) {
        Cells.at(sheet, "F" + row).setCellValue("Gas");
      }
      Cells.at(sheet, "G" + row).setCellValue(48 - rising);
      Cells.at(sheet, "H" + row).setCellValue(350 + random.nextInt(4));
    }
  }

  private String label() {
    return LABELS.get(random.nextInt(LABELS.size()));
  }

  private double amount() {
    return random.nextInt(-10_000_000, 30_000_000) / 100.0;
  }

  /** Half of them end a month, where day counts differ. */
  private String date() {
    YearMonth month = YearMonth.of(2023, 1).plusMonths(random.nextInt(36));
    int day =
        random.nextBoolean() ? month.lengthOfMonth() : 1 + random.nextInt(month.lengthOfMonth());
    return "DATE(%d,%d,%d)".formatted(month.getYear(), month.getMonthValue(), day);
  }

  /** Adds a row for a line of proof.txt, and gives its formula for the evaluator. */
  Cell add(String line) {
    String[] forms = line.split(" => ", -1);
    List<String> fillings = new ArrayList<>();
    String formula = filled(forms[0], fillings);
    String other = forms.length == 1 ? formula : forms[1].replace("§1", fillings.get(0));
    String address = "A" + ++rows;
    Cells.formula(theirs, address, other).getCTCell().setV(Double.toString(WRONG));
    return Cells.formula(ours, address, formula);
  }

  private String filled(String form, List<String> fillings) {
    return PLACE
        .matcher(form)
        .replaceAll(
            place -> {
              String filling;
              if (place.group(4) != null) {
                String[] parts = place.group(4).split("¦", -1);
                filling = filled(parts[random.nextInt(parts.length)], new ArrayList<>());
              } else if (place.group(2) != null) {
                filling =
                    ""
                        + random.nextInt(
                            Integer.parseInt(place.group(2)), Integer.parseInt(place.group(3)) + 1);
              } else {
                filling = ofKind(place.group(1));
              }
              fillings.add(filling);
              return Matcher.quoteReplacement(filling);
            });
  }

  private String ofKind(String kind) {
    return switch (kind) {
      case "n" -> "(" + amount() + ")";
      case "p" -> "" + (1 + Math.abs((int) amount()));
      case "r" -> "" + random.nextInt(100, 1500) / 10_000.0;
      case "d" -> date();
      default -> '"' + label().replaceAll("[\n*]", " ") + '"';
    };
  }

  /** A data table of each kind over A1 and A2. LibreOffice is given the same. */
  void addDataTables() {
    Sheet sheet = workbook.createSheet("WhatIf");
    for (String address : List.of("A1", "A2", "C2", "C3", "G1", "H1", "K1", "L1", "J2", "J3")) {
      Cells.at(sheet, address).setCellValue(amount());
    }
    Cells.formula(sheet, "A3", "A1*3");
    List.of("D1", "F2", "J1").forEach(address -> Cells.formula(sheet, address, "A3-A2/7"));
    dataTable(sheet, "D2:D3");
    dataTable(sheet, "G2:H2").setDtr(true);
    CTCellFormula both = dataTable(sheet, "K2:L3");
    both.setDt2D(true);
    both.setDtr(true);
    both.setR2("A2");
  }

  private static CTCellFormula dataTable(Sheet sheet, String cells) {
    CellRangeAddress.valueOf(cells)
        .forEach(cell -> Cells.at(sheet, cell.formatAsString()).setCellValue(WRONG));
    CTCellFormula table = Cells.at(sheet, cells.substring(0, 2)).getCTCell().addNewF();
    table.setT(STCellFormulaType.DATA_TABLE);
    table.setRef(cells);
    table.setR1("A1");
    return table;
  }

  /** Rounded cells, each with another that shows what it holds. */
  void addPrecisionAsDisplayed() {
    workbook.getCTWorkbook().addNewCalcPr().setFullPrecision(false);
    Sheet sheet = workbook.createSheet("Shown");
    int row = 0;
    for (String format :
        List.of(
            "General",
            "0",
            "0.000",
            "#,##0.00",
            "0.0%",
            "\"$\"#,##0.00_);[Red]\\(\"$\"#,##0.00\\)",
            "_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"??_);_(@_)")) {
      for (String amount : List.of("<p>/7", "-<p>/7")) {
        Cells.format(Cells.formula(sheet, "A" + ++row, filled(amount, new ArrayList<>())), format);
        Cells.formula(sheet, "B" + row, "A" + row + "*1000");
      }
    }
  }
}
