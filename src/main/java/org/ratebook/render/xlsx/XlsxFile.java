package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.render.ooxml.OfficeFile;
import org.ratebook.render.ooxml.Xml;

/**
 * Saves grids as an XLSX file. The parts are written here rather than by Apache POI, whose object
 * model took about two fifths of the time of a build with 1,000 customers. The tests read the
 * result with POI and check it against the schema.
 */
final class XlsxFile {
  private XlsxFile() {}

  static byte[] of(List<CellGrid> grids, WorkbookCover cover) {
    OfficeFile file = OfficeFile.workbook();
    CellStyles styles = new CellStyles();
    SharedStrings strings = new SharedStrings();
    List<PageSetup> setups = new ArrayList<>();
    Xml workbook = Xml.spreadsheet("workbook");
    workbook.open("bookViews").empty("workbookView").close().open("sheets");
    for (CellGrid grid : grids) {
      Dimensions dimensions = new Dimensions(grid);
      PageSetup setup = new PageSetup(grid, dimensions);
      setups.add(setup);
      int number = setups.size();
      String id =
          file.addWorksheet(
              number,
              xml ->
                  new SheetPart(xml, grid, dimensions, styles, strings)
                      .write(setup, number == 1, cover.mark()));
      workbook.empty("sheet", "name", grid.name(), "sheetId", number, "r:id", id);
    }
    workbook.close();
    namePrintedRanges(workbook, setups);
    // These are complete only once the tabs, which are packed before them, have been written.
    file.addDeferred("styles", styles::xml);
    file.addDeferred("sharedStrings", strings::xml);
    return file.pack(workbook.finish(), cover.title(), cover.company(), cover.date());
  }

  private static void namePrintedRanges(Xml workbook, List<PageSetup> setups) {
    workbook.open("definedNames");
    for (int i = 0; i < setups.size(); i++) {
      int tab = i;
      PageSetup setup = setups.get(tab);
      name(workbook, "_xlnm.Print_Area", tab, setup.printed().from("", true));
      setup.titles().ifPresent(titles -> name(workbook, "_xlnm.Print_Titles", tab, titles));
    }
    workbook.close();
  }

  private static void name(Xml workbook, String name, int tab, String range) {
    workbook.open("definedName", "name", name, "localSheetId", tab).text(range).close();
  }
}
