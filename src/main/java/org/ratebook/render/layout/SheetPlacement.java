package org.ratebook.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.SheetPage;
import org.ratebook.document.SheetPage.Box;

/**
 * Puts a sheet's page on letter paper, between the lines that the document prints in its margins.
 * The page is moved or reduced only if its own paper is larger, or it would touch those lines.
 *
 * @param above the document's header, with one line for each of its blocks
 * @param below the page's notes and the document's footer, likewise
 */
public record SheetPlacement(
    SheetPage page, List<Block.Paragraph> above, List<Block.Paragraph> below) {
  /** From the paper's edge to anything that is printed. Most printers can reach this far. */
  public static final int EDGE = 16;

  private static final double CLEARANCE = 3;

  public static SheetPlacement of(SheetPage page, HeaderFooter margins) {
    List<Block> footer = Stream.concat(page.notes().stream(), margins.footer().stream()).toList();
    return new SheetPlacement(page, lines(margins.header()), lines(footer));
  }

  public PageSize paper() {
    return page.width() > page.height() ? PageSize.LANDSCAPE : PageSize.PORTRAIT;
  }

  public double lineWidth() {
    return paper().width - 2.0 * EDGE;
  }

  /** The page at its place on the paper, given the heights of the lines above and below it. */
  public SheetPage between(double heightAbove, double heightBelow) {
    PageSize paper = paper();
    Box all = page.bounds();
    double top = EDGE + heightAbove + CLEARANCE;
    double bottom = Math.max(top + EDGE, paper.height - EDGE - heightBelow - CLEARANCE);
    double scale =
        Math.min(
            Math.min(1, Math.min(paper.width / page.width(), paper.height / page.height())),
            Math.min(lineWidth() / all.width(), (bottom - top) / all.height()));
    double right = (paper.width - scale * page.width()) / 2;
    return page.transformed(
        scale,
        within(right, EDGE - scale * all.left(), paper.width - EDGE - scale * all.right()),
        within(0, top - scale * all.top(), bottom - scale * all.bottom()));
  }

  private static double within(double wanted, double least, double most) {
    return Math.max(least, Math.min(wanted, most));
  }

  private static List<Block.Paragraph> lines(List<Block> blocks) {
    return blocks.stream()
        .map(SheetPlacement::inOneLine)
        .filter(line -> !line.isEmpty())
        .map(line -> new Block.Paragraph(Block.Paragraph.Style.SMALL, Alignment.CENTER, line))
        .toList();
  }

  private static List<Inline> inOneLine(Block block) {
    List<Inline> line = new ArrayList<>();
    new DocumentRewriter() {
      @Override
      protected List<Inline> inlines(List<Inline> inlines) {
        boolean parted = true;
        for (Inline inline : inlines) {
          if (!(inline instanceof Inline.LineBreak)) {
            line.addAll(
                parted && !line.isEmpty()
                    ? List.of(Inline.Text.of(" · "), inline)
                    : List.of(inline));
          }
          parted = inline instanceof Inline.LineBreak;
        }
        return inlines;
      }
    }.blocks(List.of(block));
    return line;
  }
}
