package org.ratebook.template.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.calc.PrintedWorkbook.Cell;
import org.ratebook.calc.PrintedWorkbook.Extent;
import org.ratebook.calc.PrintedWorkbook.HeaderFooter;
import org.ratebook.calc.PrintedWorkbook.Page;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;
import org.ratebook.document.SheetPage.Border;
import org.ratebook.document.SheetPage.Box;
import org.ratebook.document.SheetPage.Fill;
import org.ratebook.document.SheetPage.Level;

/** Places the cells, header and footer of a workbook's page on its paper. */
public final class SheetPages {
  private static final double GRIDLINE = 0.2;

  /** How bright a fill must be, out of 255, for black text to be read on a photocopy. */
  private static final double DARKEST_FILL = 190;

  private final Page page;
  private final double scale;
  private final double[] across;
  private final double[] down;

  private SheetPages(Page page) {
    this.page = page;
    this.scale = page.setup().scale();
    this.across = edges(page.columns(), page.setup().across());
    this.down = edges(page.rows(), page.setup().down());
  }

  /** A block for each page, and one for each note that stands in for pages. */
  public static List<Block> of(PrintedWorkbook workbook) {
    List<Block> blocks = new ArrayList<>();
    String previous = "";
    for (Page page : workbook.pages()) {
      blocks.add(new SheetPages(page).placed(page.sheet().equals(previous) ? "" : page.sheet()));
      previous = page.sheet();
    }
    blocks.addAll(notes(workbook.notes()));
    return blocks;
  }

  private static List<Block> notes(List<String> notes) {
    return notes.stream().<Block>map(note -> PanelTable.note(Inline.of(note))).toList();
  }

  private double[] edges(List<Double> sizes, Extent extent) {
    double spare = extent.room() - scale * sizes.stream().mapToDouble(size -> size).sum();
    double[] edges = new double[sizes.size() + 1];
    edges[0] = extent.before() + (extent.centered() ? Math.max(0, spare / 2) : 0);
    for (int i = 0; i < sizes.size(); i++) {
      edges[i + 1] = edges[i] + scale * sizes.get(i);
    }
    return edges;
  }

  private SheetPage placed(String bookmark) {
    List<SheetPage.Text> texts = new ArrayList<>(header());
    List<Fill> fills = new ArrayList<>();
    List<Border> borders = new ArrayList<>();
    Extent width = page.setup().across();
    TextRoom room = new TextRoom(page, across, width.paper() - width.after());
    for (Cell cell : page.cells()) {
      Box box =
          new Box(
              across[cell.column()],
              down[cell.row()],
              across[cell.column() + cell.columnSpan()],
              down[cell.row() + cell.rowSpan()]);
      if (!cell.text().runs().isEmpty()) {
        texts.add(SheetTexts.ofCell(cell, room.own(cell, box), room.widest(cell, box), scale));
      }
      cell.fill().ifPresent(color -> fills.add(new Fill(box, lightened(color))));
      cell.borders().forEach((side, line) -> borders.add(border(box, side, line)));
    }
    if (page.setup().gridlines()) {
      borders.addAll(0, gridlines(texts));
    }
    texts.addAll(footer());
    return new SheetPage(
        bookmark,
        width.paper(),
        page.setup().down().paper(),
        texts,
        fills,
        borders,
        notes(page.remarks()));
  }

  private Border border(Box box, PrintedWorkbook.Side side, PrintedWorkbook.Border line) {
    Box along =
        switch (side) {
          case TOP -> new Box(box.left(), box.top(), box.right(), box.top());
          case BOTTOM -> new Box(box.left(), box.bottom(), box.right(), box.bottom());
          case LEFT -> box.between(box.left(), box.left());
          case RIGHT -> box.between(box.right(), box.right());
        };
    return new Border(along, line.weight() * scale, line.doubled());
  }

  /** No gridline crosses a merged cell, or words that run on. */
  private List<Border> gridlines(List<SheetPage.Text> texts) {
    List<Box> covered = texts.stream().map(SheetTexts::roughlyCovered).toList();
    List<Border> lines = new ArrayList<>();
    for (int row = 0; row < down.length; row++) {
      double top = down[row];
      double bottom = down[Math.min(row + 1, down.length - 1)];
      List<Box> near =
          covered.stream().filter(box -> box.top() <= top && box.bottom() > top).toList();
      for (int column = 0; column < across.length; column++) {
        double left = across[column];
        double right = across[Math.min(column + 1, across.length - 1)];
        List<Box> over =
            near.stream().filter(box -> box.left() <= left && box.right() > left).toList();
        if (right > left && over.stream().noneMatch(box -> box.top() < top)) {
          lines.add(new Border(new Box(left, top, right, top), GRIDLINE, false));
        }
        if (bottom > top && over.stream().noneMatch(box -> box.left() < left)) {
          lines.add(new Border(new Box(left, top, left, bottom), GRIDLINE, false));
        }
      }
    }
    return lines;
  }

  /** All text is black, so a dark fill is mixed with white. */
  private static int lightened(int color) {
    int[] parts = {color >> 16, color >> 8 & 0xFF, color & 0xFF};
    double brightness = 0.299 * parts[0] + 0.587 * parts[1] + 0.114 * parts[2];
    double white =
        brightness >= DARKEST_FILL ? 0 : (DARKEST_FILL - brightness) / (255 - brightness);
    int mixed = 0;
    for (int part : parts) {
      mixed = mixed << 8 | (int) Math.round(part + white * (255 - part));
    }
    return mixed;
  }

  /** Where Excel would print a header over the cells, it is raised clear of them. */
  private List<SheetPage.Text> header() {
    double height = height(page.header());
    return parts(page.header(), Math.min(page.header().margin(), down[0] - height), Level.TOP);
  }

  private List<SheetPage.Text> footer() {
    double top = page.setup().down().paper() - page.footer().margin() - height(page.footer());
    return parts(page.footer(), Math.max(top, down[down.length - 1]), Level.BOTTOM);
  }

  private double height(HeaderFooter margin) {
    return scale
        * Stream.of(margin.left(), margin.center(), margin.right())
            .mapToDouble(SheetTexts::height)
            .max()
            .orElseThrow();
  }

  /** The parts share the width by their lengths, and the middle one stays in the middle. */
  private List<SheetPage.Text> parts(HeaderFooter margin, double top, Level level) {
    double left = SheetTexts.roughWidth(margin.left());
    double center = SheetTexts.roughWidth(margin.center());
    double right = SheetTexts.roughWidth(margin.right());
    if (left + center + right == 0) {
      return List.of();
    }
    if (center > 0) {
      left = Math.max(left, right);
      right = left;
    }
    Extent width = page.setup().across();
    double share = width.room() / (left + center + right);
    Box all = new Box(width.before(), top, width.before() + width.room(), top + height(margin));
    Box middle = all.between(all.left() + left * share, all.right() - right * share);
    return Stream.of(
            SheetTexts.ofMargin(
                margin.left(),
                all.between(all.left(), middle.left()),
                Alignment.LEFT,
                level,
                scale),
            SheetTexts.ofMargin(margin.center(), middle, Alignment.CENTER, level, scale),
            SheetTexts.ofMargin(
                margin.right(),
                all.between(middle.right(), all.right()),
                Alignment.RIGHT,
                level,
                scale))
        .filter(text -> !text.content().isEmpty())
        .toList();
  }
}
