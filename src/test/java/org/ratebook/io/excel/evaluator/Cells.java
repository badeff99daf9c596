package org.ratebook.io.excel.evaluator;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * Writes cells for tests, without POI's parser, which refuses some formulas and rewrites others.
 */
final class Cells {
  private Cells() {}

  static XSSFCell at(Sheet sheet, String address) {
    CellReference place = new CellReference(address);
    return (XSSFCell) CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getCol());
  }

  /** A formula in braces is an array formula. */
  static XSSFCell formula(Sheet sheet, String address, String text) {
    XSSFCell cell = at(sheet, address);
    CTCellFormula formula = cell.getCTCell().addNewF();
    formula.setStringValue(text.startsWith("{") ? text.substring(1, text.length() - 1) : text);
    if (text.startsWith("{")) {
      formula.setT(STCellFormulaType.ARRAY);
      formula.setRef(address);
    }
    return cell;
  }

  static void name(Workbook workbook, String name, String meaning) {
    Name defined = workbook.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(meaning);
  }

  static void format(Cell cell, String format) {
    Workbook workbook = cell.getSheet().getWorkbook();
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    cell.setCellStyle(style);
  }

  static byte[] bytes(Workbook workbook) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (workbook) {
      workbook.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
