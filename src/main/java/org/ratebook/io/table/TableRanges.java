package org.ratebook.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Finds the part of a workbook that holds a table. */
final class TableRanges {
  private static final String BLOCK =
      "[A-Z]{1,3}:[A-Z]{1,3}|[A-Z]{1,3}[1-9]\\d{0,6}:[A-Z]{1,3}[1-9]\\d{0,6}";

  private TableRanges() {}

  /**
   * A sheet, a range on one, a defined name or an Excel table; by default, the one filled sheet.
   */
  static SheetRange find(Workbook workbook, String part, SourceFile file) {
    List<Sheet> sheets =
        IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetAt).toList();
    if (part.isEmpty()) {
      return only(sheets, file);
    }
    Map<String, Supplier<Optional<SheetRange>>> named =
        new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Name name : workbook.getAllNames()) {
      // Several sheets may each have a name of their own that is spelled the same.
      named.merge(
          name.getNameName(),
          () -> range(workbook, Objects.toString(name.getRefersToFormula(), "")),
          (one, other) -> Optional::empty);
    }
    for (Sheet sheet : sheets) {
      for (XSSFTable table :
          sheet instanceof XSSFSheet its ? its.getTables() : List.<XSSFTable>of()) {
        named.put(
            table.getDisplayName(),
            () -> Optional.of(SheetRange.of(sheet.getSheetName(), table.getCTTable().getRef())));
      }
    }
    sheets.forEach(sheet -> named.put(sheet.getSheetName(), () -> Optional.of(whole(sheet))));
    Optional<SheetRange> found = named.getOrDefault(part, () -> range(workbook, part)).get();
    if (found.isPresent()) {
      return found.get();
    }
    throw new ProblemException(
        file.place(),
        "\"" + part + "\" is not one sheet or one block of cells in this workbook",
        named.containsKey(part) || part.contains("!")
            ? "Name the sheet and the cells, as in Rates!A3:D20."
            : Spelling.hint(part, named.keySet()));
  }

  private static SheetRange only(List<Sheet> sheets, SourceFile file) {
    List<Sheet> filled =
        sheets.stream().filter(sheet -> sheet.getPhysicalNumberOfRows() > 0).toList();
    if (filled.size() > 1) {
      throw new ProblemException(
          file.place(),
          "the workbook has data on " + filled.size() + " sheets",
          "Name the one to read after the file, as in %s#%s."
              .formatted(file.name(), filled.get(0).getSheetName()));
    }
    if (filled.isEmpty()) {
      throw new ProblemException(
          file.place(), "the workbook is empty", "Put the table on a sheet.");
    }
    return whole(filled.get(0));
  }

  private static SheetRange whole(Sheet sheet) {
    return SheetRange.of(sheet.getSheetName(), "A:XFD");
  }

  private static Optional<SheetRange> range(Workbook workbook, String reference) {
    int mark = reference.lastIndexOf('!');
    String name = reference.substring(0, Math.max(0, mark));
    Sheet sheet = workbook.getSheet(name.replaceAll("^'|'$", "").replace("''", "'"));
    String cells = reference.substring(mark + 1).replace("$", "").toUpperCase(Locale.ROOT);
    return sheet != null && cells.matches(BLOCK)
        ? Optional.of(SheetRange.of(sheet.getSheetName(), cells))
        : Optional.empty();
  }
}
