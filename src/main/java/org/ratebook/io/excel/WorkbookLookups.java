package org.ratebook.io.excel;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Looks up a workbook's sheets, defined names and date system. */
public final class WorkbookLookups {
  private static final int DAYS_FROM_1900_TO_1904 = 1462;

  private WorkbookLookups() {}

  /** A sheet that the user has named, in any capitals. It is a problem if there is none. */
  public static Sheet sheet(String name, String file, Workbook workbook, Place asked) {
    if (workbook.getSheet(name) == null) {
      List<String> sheets =
          IntStream.range(0, workbook.getNumberOfSheets())
              .mapToObj(workbook::getSheetName)
              .toList();
      throw new ProblemException(
          asked, file + " has no sheet \"" + name + "\"", Spelling.hint(name, sheets));
    }
    return workbook.getSheet(name);
  }

  /**
   * The name that a formula on a sheet means: the sheet's own, or else the workbook's. For sheet
   * -1, only the workbook's.
   */
  public static Optional<Name> definedName(String word, int sheet, Workbook workbook) {
    return workbook.getNames(word).stream()
        .filter(name -> name.getSheetIndex() == sheet || name.getSheetIndex() < 0)
        .filter(name -> !name.isFunctionName() && name.getRefersToFormula() != null)
        .map(Name.class::cast)
        .max(Comparator.comparingInt(Name::getSheetIndex));
  }

  /** What must be added to one of a workbook's dates to count it from 1900, as figures are. */
  public static BigDecimal firstDay(Workbook workbook) {
    return BigDecimal.valueOf(countsFrom1904(workbook) ? DAYS_FROM_1900_TO_1904 : 0);
  }

  public static boolean countsFrom1904(Workbook workbook) {
    return workbook instanceof HSSFWorkbook xls
        ? xls.getInternalWorkbook().isUsing1904DateWindowing()
        : ((Date1904Support) workbook).isDate1904();
  }
}
