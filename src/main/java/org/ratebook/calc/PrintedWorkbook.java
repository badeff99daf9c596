package org.ratebook.calc;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.ratebook.problem.Problem;

/**
 * Sheets of a workbook, divided into pages as Excel would print them. Lengths are in points.
 *
 * @param notes what a reader must be told in place of pages, such as that they are withheld
 * @param warnings where this may differ from what Excel prints
 */
public record PrintedWorkbook(List<Page> pages, List<String> notes, List<Problem> warnings) {

  /**
   * One page.
   *
   * @param columns the width of each, before scaling. Print titles are among them, and hidden
   *     columns are not.
   * @param rows the height of each, likewise
   * @param cells those that have a value, a border or a fill, row by row
   * @param remarks what must be said of its cells, such as that one was set on the command line
   */
  public record Page(
      String sheet,
      Setup setup,
      List<Double> columns,
      List<Double> rows,
      List<Cell> cells,
      HeaderFooter header,
      HeaderFooter footer,
      List<String> remarks) {}

  /**
   * What Excel's Page Setup says of a sheet.
   *
   * @param scale 1 for full size; the scale that was found, if the sheet is fitted to its pages
   */
  public record Setup(Extent across, Extent down, double scale, boolean gridlines) {}

  /**
   * The paper's width or height, and the margins at its ends.
   *
   * @param centered whether the cells stand midway between the margins
   */
  public record Extent(double paper, double before, double after, boolean centered) {
    public double room() {
      return paper - before - after;
    }
  }

  /**
   * The three parts of a header or a footer, any of which may have no runs.
   *
   * @param margin from the edge of the paper
   */
  public record HeaderFooter(double margin, Text left, Text center, Text right) {}

  /**
   * A cell, or as much of a merged one as is on the page.
   *
   * @param row counted from 0 among the page's rows, like {@code column}
   * @param occupied whether it stops a neighbor's text from running on
   * @param fill its red, green and blue, as 0xRRGGBB
   */
  public record Cell(
      int row,
      int column,
      int rowSpan,
      int columnSpan,
      boolean occupied,
      Text text,
      Layout layout,
      Map<Side, Border> borders,
      OptionalInt fill) {}

  /**
   * Words in one font, with their spaces and line ends.
   *
   * @param lead what an accounting format sets apart at the left edge, such as "$"
   */
  public record Text(String lead, List<Run> runs, String font, double size) {}

  /** Some of a text, all of which is set in one way. */
  public record Run(String text, Set<Style> styles) {}

  /** A way to set words apart. */
  public enum Style {
    BOLD,
    ITALIC,
    UNDERLINE,
    SUPERSCRIPT,
    SUBSCRIPT,
    STRIKETHROUGH
  }

  /**
   * Where text stands in its cell.
   *
   * @param indent from the side at which it is aligned
   */
  public record Layout(Horizontal horizontal, Vertical vertical, double indent, Flow flow) {}

  /** Excel's horizontal alignments, with General settled by the kind of value. */
  public enum Horizontal {
    LEFT,
    CENTER,
    RIGHT,
    /** Center Across Selection: over the empty cells to its right that are aligned in this way. */
    ACROSS
  }

  /** Excel's vertical alignments. */
  public enum Vertical {
    TOP,
    MIDDLE,
    BOTTOM
  }

  /** What becomes of text that is longer than its cell. */
  public enum Flow {
    RUNS_ON,
    /** As a number does, or the text of a merged cell. */
    STAYS,
    WRAPS,
    /** It is turned to read from the bottom up. */
    UPWARD
  }

  /** A side of a cell. */
  public enum Side {
    TOP,
    BOTTOM,
    LEFT,
    RIGHT
  }

  /** A line along a side of a cell. */
  public record Border(double weight, boolean doubled) {}
}
