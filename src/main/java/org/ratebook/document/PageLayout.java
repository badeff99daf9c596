package org.ratebook.document;

import java.util.List;
import java.util.stream.Stream;

/**
 * The orientation, line style, headers and footers of a part's pages. The paper is US letter (18
 * CFR 385.2003).
 *
 * @param firstPage the first page's header and footer: a letterhead, for one
 * @param otherPages the running head and footer
 */
public record PageLayout(
    Orientation orientation,
    Placement placement,
    LineStyle lines,
    Furniture firstPage,
    Furniture otherPages) {

  public PageLayout(
      Orientation orientation, Placement placement, Furniture firstPage, Furniture otherPages) {
    this(orientation, placement, LineStyle.PLAIN, firstPage, otherPages);
  }

  /** Upright pages with nothing in their margins. */
  public static final PageLayout PLAIN =
      new PageLayout(Orientation.PORTRAIT, Placement.TOP, Furniture.NONE, Furniture.NONE);

  /** The same pages, with other headers and footers. */
  public PageLayout with(Furniture first, Furniture others) {
    return new PageLayout(orientation, placement, lines, first, others);
  }

  /** How the paper is turned. A table too wide for portrait pages turns its own pages. */
  public enum Orientation {
    PORTRAIT,
    LANDSCAPE
  }

  /** Where content sits on a page that it does not fill. */
  public enum Placement {
    TOP,
    /** As on an exhibit's cover. */
    MIDDLE
  }

  /** What is printed above and below a page's content. */
  public record Furniture(List<Block> header, List<Block> footer) {
    public static final Furniture NONE = new Furniture(List.of(), List.of());

    public Furniture {
      header = List.copyOf(header);
      footer = List.copyOf(footer);
    }

    Furniture under(List<Block> top) {
      return new Furniture(Stream.concat(top.stream(), header.stream()).toList(), footer);
    }
  }
}
