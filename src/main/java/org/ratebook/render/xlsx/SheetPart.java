package org.ratebook.render.xlsx;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.render.ooxml.Xml;

/** One tab's part of the file. The schema fixes the order of its elements, and Excel insists. */
final class SheetPart {
  /** Excel counts a column's width in these parts of a digit. */
  private static final double WIDTH_STEPS = 256;

  /** All that a spreadsheet's binary numbers can tell apart. */
  private static final MathContext SAVED_DIGITS = new MathContext(17);

  private static final int USUAL_ROW_POINTS = 15;

  private final CellGrid grid;
  private final CellStyles styles;
  private final SharedStrings strings;
  private final Dimensions dimensions;
  private final Xml xml;
  private final List<CellRange> merged = new ArrayList<>();
  private final Map<CellRange, CellRange> links = new LinkedHashMap<>();

  SheetPart(
      Xml xml, CellGrid grid, Dimensions dimensions, CellStyles styles, SharedStrings strings) {
    this.xml = xml;
    this.grid = grid;
    this.styles = styles;
    this.strings = strings;
    this.dimensions = dimensions;
  }

  /** Writes the part, which can be done once. */
  void write(PageSetup pageSetup, boolean selected, String mark) {
    xml.open("sheetPr").empty("pageSetUpPr", "fitToPage", true).close();
    xml.empty("dimension", "ref", grid.used().address());
    xml.open("sheetViews").open("sheetView", "tabSelected", selected, "workbookViewId", 0);
    freeze(grid.frame().rows(), grid.frame().columns());
    xml.close().close().empty("sheetFormatPr", "defaultRowHeight", USUAL_ROW_POINTS);
    writeColumns();
    writeRows();
    writeMerged();
    grid.verdicts().ifPresent(this::highlightFailures);
    writeLinks();
    pageSetup.write(xml, mark);
    // Line numbers, and keys such as 2019, are text on purpose.
    xml.open("ignoredErrors");
    xml.empty("ignoredError", "sqref", pageSetup.printed().address(), "numberStoredAsText", true);
  }

  private void freeze(int rows, int columns) {
    if (rows == 0 && columns == 0) {
      return;
    }
    String moving = (rows > 0 ? "bottom" : "top") + (columns > 0 ? "Right" : "Left");
    xml.empty("pane", "xSplit", columns, "ySplit", rows, "state", "frozen", "activePane", moving)
        .with("topLeftCell", CellRange.cell(grid.name(), rows, columns).address());
    xml.empty("selection", "pane", moving);
  }

  private void writeColumns() {
    xml.open("cols");
    for (Map.Entry<Integer, Double> width : dimensions.widths().entrySet()) {
      xml.empty("col", "min", width.getKey() + 1, "max", width.getKey() + 1, "customWidth", true)
          .with("width", Math.ceil(width.getValue() * WIDTH_STEPS) / WIDTH_STEPS);
    }
    xml.close();
  }

  private void writeRows() {
    xml.open("sheetData");
    for (int row = 0; row < grid.rowCount(); row++) {
      xml.open("row", "r", row + 1, "ht", dimensions.height(row), "customHeight", 1);
      for (CellGrid.Cell cell : grid.row(row)) {
        write(row, cell);
      }
      xml.close();
    }
    xml.close();
  }

  private void write(int row, CellGrid.Cell cell) {
    CellRange place = CellRange.cell(grid.name(), row, cell.column());
    CellContent content = cell.content();
    boolean looksLikeFormula =
        content instanceof CellContent.Text words && "=+-@'".indexOf(words.text().charAt(0)) >= 0;
    xml.open("c", "r", place.address(), "s", styles.of(cell.style(), looksLikeFormula));
    if (content instanceof CellContent.Text words) {
      writeShared(words.text());
    } else if (content instanceof CellContent.Link link) {
      writeShared(link.tab());
      links.put(place, CellRange.cell(link.tab(), 0, 0));
    } else if (content instanceof CellContent.Amount amount) {
      writeValue(digits(amount));
    } else if (content instanceof CellContent.Live live) {
      writeFormula(live);
    }
    xml.close();
    if (cell.lastColumn() > cell.column()) {
      merged.add(new CellRange(grid.name(), row, cell.column(), row, cell.lastColumn()));
    }
  }

  private void writeShared(String text) {
    xml.with("t", "s");
    writeValue(Integer.toString(strings.numberOf(text)));
  }

  private void writeFormula(CellContent.Live live) {
    String saved;
    if (live.saved() instanceof CellContent.Amount amount) {
      saved = digits(amount);
    } else if (live.saved() instanceof CellContent.NoAnswer) {
      xml.with("t", "e");
      saved = "#DIV/0!";
    } else {
      xml.with("t", "str");
      saved =
          live.saved() instanceof CellContent.Text words ? SharedStrings.escaped(words.text()) : "";
    }
    xml.open("f").text(live.formula()).close();
    writeValue(saved);
  }

  private void writeValue(String value) {
    xml.open("v").text(value).close();
  }

  private static String digits(CellContent.Amount amount) {
    return amount.value().round(SAVED_DIGITS).stripTrailingZeros().toPlainString();
  }

  private void writeMerged() {
    if (!merged.isEmpty()) {
      xml.open("mergeCells", "count", merged.size());
      merged.forEach(area -> xml.empty("mergeCell", "ref", area.address()));
      xml.close();
    }
  }

  private void highlightFailures(CellRange verdicts) {
    xml.open("conditionalFormatting", "sqref", verdicts.address());
    xml.open("cfRule", "type", "cellIs", "operator", "equal", "priority", 1)
        .with("dxfId", CellStyles.FAILURE);
    xml.open("formula").text(FormulaText.quoted(CheckCells.FAILS).text()).close().close().close();
  }

  private void writeLinks() {
    if (!links.isEmpty()) {
      xml.open("hyperlinks");
      links.forEach(
          (from, to) ->
              xml.empty("hyperlink", "ref", from.address(), "location", to.from("", false)));
      xml.close();
    }
  }
}
