package org.ratebook.io.excel.print;

import java.util.Collection;
import java.util.List;
import org.ratebook.io.excel.CellList;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.problem.Problem;

/** A way in which a printed cell may differ from what Excel shows. It never quotes the value. */
record PrintWarning(String message, String hint) {
  private static final int MOST_CELLS_LISTED = 30;

  static final PrintWarning INVISIBLE =
      new PrintWarning(
          "text in the color of its background is not printed",
          "To print it, give it another color. To hide it, give the cell the number format ;;; and"
              + " the automatic font color.");

  static final PrintWarning CONDITIONAL =
      new PrintWarning(
          "a conditional format may hide, strike or reformat this cell in Excel, and is not"
              + " applied in print",
          "Format the cell itself, and remove the rule under Conditional Formatting > Manage"
              + " Rules.");

  static final PrintWarning DRAWING =
      new PrintWarning(
          "a chart, picture, text box or shape here is not printed",
          "Put any words that it has in cells, and delete it or move it out of the print area. Or"
              + " save the sheet as a PDF in Excel, and attach that.");

  static final PrintWarning HEADER_PICTURE =
      new PrintWarning(
          "the picture in this sheet's header or footer is not printed",
          "Remove it under Page Layout > Page Setup > Header/Footer.");

  static final PrintWarning PICTURE_FONT =
      new PrintWarning(
          "text in a font of signs, such as Symbol or Wingdings, is printed as ordinary letters",
          "Choose an ordinary font, and enter the sign with Insert > Symbol.");

  static PrintWarning unsupported(String code, String reason) {
    return new PrintWarning(
        "the number format %s %s, so the value is printed as General".formatted(code, reason),
        "Choose another format under Format Cells > Number.");
  }

  static PrintWarning negativeByColor(String code) {
    return new PrintWarning(
        "the number format %s marks a negative number only by color, so a minus sign is printed"
            .formatted(code),
        "Colors are not printed. Choose a format with a minus sign or parentheses.");
  }

  /** One warning for all the cells, placed at the first. */
  Problem at(String file, Collection<SheetRange> cells) {
    List<SheetRange> listed = cells.stream().limit(MOST_CELLS_LISTED).toList();
    int more = cells.size() - listed.size();
    String all = " (" + CellList.of(listed) + (more > 0 ? " and " + more + " more)" : ")");
    return Problem.warning(
        listed.get(0).place(file), message + (cells.size() > 1 ? all : ""), hint);
  }
}
