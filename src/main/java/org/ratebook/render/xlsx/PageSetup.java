package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.document.Ordinals;
import org.ratebook.render.ooxml.Xml;

/** How a tab prints: on letter paper, fitted to its width, with its headings on every page. */
final class PageSetup {
  // In digits, as column widths are. Type shrinks to about 7 points at these widths.
  private static final double WIDEST_PORTRAIT = 130;
  private static final double WIDEST_LANDSCAPE = 190;

  private static final double SIDE_MARGIN_INCHES = 0.5;
  private static final double END_MARGIN_INCHES = 0.75;
  private static final double SHORT_EDGE_INCHES = 8.5;
  private static final double LONG_EDGE_INCHES = 11;
  private static final double POINTS_PER_INCH = 72;

  /** On the low side, so that a page is never thought to hold more than it does. */
  private static final double POINTS_PER_DIGIT = 5.25;

  /** Excel refuses a footer of more than 255 characters. */
  private static final int LONGEST_MARK = 200;

  /** A longer mark would run into the tab's name and the page number, and goes at the top. */
  private static final int WIDEST_IN_FOOTER = 50;

  private static final double HEADER_MARGIN_INCHES = 0.3;
  private static final int LETTER_PAPER = 1;
  private static final int LAST_COLUMN = 16_383;

  /** As many page breaks as Excel reads. Past the last, it breaks pages where they are full. */
  private static final int MOST_BREAKS = 1023;

  private final CellGrid grid;
  private final Dimensions dimensions;
  private final double width;
  private final int pagesWide;
  private final boolean landscape;

  PageSetup(CellGrid grid, Dimensions dimensions) {
    this.grid = grid;
    this.dimensions = dimensions;
    width = dimensions.width(0, grid.frame().printedColumns() - 1);
    double side = Math.min(WIDEST_LANDSCAPE / 2, dimensions.width(0, grid.frame().columns() - 1));
    pagesWide = (int) Math.max(1, Math.ceil((width - side) / (WIDEST_LANDSCAPE - side)));
    landscape = width > WIDEST_PORTRAIT;
  }

  CellRange printed() {
    return new CellRange(grid.name(), 0, 0, grid.rowCount() - 1, grid.frame().printedColumns() - 1);
  }

  /** The columns and rows that every page repeats, as a formula names them. */
  Optional<String> titles() {
    CellGrid.Frame frame = grid.frame();
    String tab = "'" + grid.name() + "'!";
    List<String> titles = new ArrayList<>();
    if (pagesWide > 1 && frame.columns() > 0) {
      titles.add(tab + "$A:$" + Ordinals.columnLetters(frame.columns()));
    }
    if (frame.rows() > 0) {
      titles.add(tab + "$1:$" + frame.rows());
    }
    return titles.isEmpty() ? Optional.empty() : Optional.of(String.join(",", titles));
  }

  void write(Xml xml, String mark) {
    xml.empty("pageMargins", "left", SIDE_MARGIN_INCHES, "right", SIDE_MARGIN_INCHES)
        .with("top", END_MARGIN_INCHES, "bottom", END_MARGIN_INCHES)
        .with("header", HEADER_MARGIN_INCHES, "footer", HEADER_MARGIN_INCHES);
    xml.empty("pageSetup", "paperSize", LETTER_PAPER, "fitToWidth", pagesWide, "fitToHeight", 0)
        .with("orientation", landscape ? "landscape" : "portrait");
    String centre = mark.isEmpty() ? "" : "&C" + SharedStrings.escaped(inMargin(mark));
    boolean atTop = mark.length() > WIDEST_IN_FOOTER;
    xml.open("headerFooter");
    if (atTop) {
      xml.open("oddHeader").text(centre).close();
    }
    xml.open("oddFooter").text("&L&A" + (atTop ? "" : centre) + "&RPage &P of &N").close().close();
    List<Integer> breaks = pageStarts();
    if (!breaks.isEmpty()) {
      xml.open("rowBreaks", "count", breaks.size(), "manualBreakCount", breaks.size());
      breaks.forEach(row -> xml.empty("brk", "id", row, "max", LAST_COLUMN, "man", true));
      xml.close();
    }
  }

  private static String inMargin(String mark) {
    String escaped = mark.replace("&", "&&");
    return escaped.length() <= LONGEST_MARK
        ? escaped
        : escaped.substring(0, LONGEST_MARK).replaceFirst("&+$", "");
  }

  /** In the points that rows are measured in, once the page has been shrunk to fit its width. */
  private double pageHeight() {
    double across = (landscape ? LONG_EDGE_INCHES : SHORT_EDGE_INCHES) - 2 * SIDE_MARGIN_INCHES;
    double down = (landscape ? SHORT_EDGE_INCHES : LONG_EDGE_INCHES) - 2 * END_MARGIN_INCHES;
    return down * Math.max(POINTS_PER_INCH, width / pagesWide * POINTS_PER_DIGIT / across);
  }

  /** A table that ran on to the next page would leave its column headings behind. */
  private List<Integer> pageStarts() {
    List<Integer> breaks = new ArrayList<>();
    int headRows = grid.frame().rows();
    double room = pageHeight() - dimensions.height(0, headRows);
    List<Integer> starts = grid.blockStarts();
    double used = 0;
    for (int i = 0; i < starts.size() && breaks.size() < MOST_BREAKS; i++) {
      int end = i + 1 < starts.size() ? starts.get(i + 1) : grid.rowCount();
      double height = dimensions.height(Math.max(headRows, starts.get(i)), end);
      if (used > 0 && used + height > room && height <= room) {
        breaks.add(starts.get(i));
        used = 0;
      }
      // Where a block of several pages ends is too uncertain to break a page on.
      used = height > room ? 0 : used + height;
    }
    return breaks;
  }
}
