package org.ratebook.io.excel.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.ratebook.calc.PrintedSheet;
import org.ratebook.calc.PrintedSheet.Script;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.calc.PrintedWorkbook.Style;

/** Some of a cell's text, and its font. */
record FontRun(String text, Font font) {

  static Font fontOf(Cell cell) {
    return cell.getSheet().getWorkbook().getFontAt(cell.getCellStyle().getFontIndex());
  }

  /** In points. A run's font that gives no size has POI's default. */
  static double size(Font font) {
    return Math.max(1, font.getFontHeight() / (double) Font.TWIPS_PER_POINT);
  }

  /** A cell's text, divided where its font changes. Only typed text can have several fonts. */
  static List<FontRun> in(Cell cell, String text) {
    if (cell.getCellType() == CellType.STRING && cell.getStringCellValue().equals(text)) {
      RichTextString rich = cell.getRichStringCellValue();
      if (rich.numFormattingRuns() > 0) {
        return rich instanceof XSSFRichTextString xlsx
            ? runs(xlsx, fontOf(cell))
            : runs((HSSFRichTextString) rich, fontOf(cell), cell.getSheet().getWorkbook());
      }
    }
    return List.of(new FontRun(text, fontOf(cell)));
  }

  private static List<FontRun> runs(XSSFRichTextString rich, Font usual) {
    List<FontRun> runs = new ArrayList<>();
    for (int i = 0; i < rich.numFormattingRuns(); i++) {
      // POI's positions of runs count an escape such as _x000D_ as seven characters.
      String text = new XSSFRichTextString(rich.getCTRst().getRArray(i).getT()).getString();
      Font own = rich.getFontOfFormattingRun(i);
      runs.add(new FontRun(text == null ? "" : text, own == null ? usual : own));
    }
    return runs;
  }

  private static List<FontRun> runs(HSSFRichTextString rich, Font usual, Workbook workbook) {
    List<FontRun> runs = new ArrayList<>();
    Font font = usual;
    int start = 0;
    for (int i = 0; i < rich.numFormattingRuns(); i++) {
      int end = Math.min(rich.length(), rich.getIndexOfFormattingRun(i));
      runs.add(new FontRun(rich.getString().substring(start, end), font));
      font = workbook.getFontAt(rich.getFontOfFormattingRun(i));
      start = end;
    }
    runs.add(new FontRun(rich.getString().substring(start), font));
    return runs;
  }

  PrintedSheet.Run printed() {
    Script script =
        switch (font.getTypeOffset()) {
          case Font.SS_SUPER -> Script.SUPERSCRIPT;
          case Font.SS_SUB -> Script.SUBSCRIPT;
          default -> Script.NONE;
        };
    return new PrintedSheet.Run(text, script, font.getStrikeout());
  }

  PrintedWorkbook.Run styled() {
    Map<Style, Boolean> has =
        Map.of(
            Style.BOLD,
            font.getBold(),
            Style.ITALIC,
            font.getItalic(),
            Style.UNDERLINE,
            font.getUnderline() != Font.U_NONE,
            Style.SUPERSCRIPT,
            font.getTypeOffset() == Font.SS_SUPER,
            Style.SUBSCRIPT,
            font.getTypeOffset() == Font.SS_SUB,
            Style.STRIKETHROUGH,
            font.getStrikeout());
    return new PrintedWorkbook.Run(
        text, has.keySet().stream().filter(has::get).collect(Collectors.toSet()));
  }
}
