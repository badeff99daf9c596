package org.ratebook.document;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
    HeaderFooter firstPage,
    HeaderFooter otherPages) {

  public PageLayout(
      Orientation orientation,
      Placement placement,
      HeaderFooter firstPage,
      HeaderFooter otherPages) {
    this(orientation, placement, LineStyle.PLAIN, firstPage, otherPages);
  }

  /** Upright pages with nothing in their margins. */
  public static final PageLayout PLAIN =
      new PageLayout(Orientation.PORTRAIT, Placement.TOP, HeaderFooter.NONE, HeaderFooter.NONE);

  /** The same pages, with other headers and footers. */
  public PageLayout with(HeaderFooter first, HeaderFooter others) {
    return new PageLayout(orientation, placement, lines, first, others);
  }

  /** The page numbers and counts in its headers and footers. */
  public Set<Inline.PageField> fields() {
    Set<Inline.PageField> fields = EnumSet.noneOf(Inline.PageField.class);
    new DocumentRewriter() {
      @Override
      public Inline visit(Inline.PageField field) {
        fields.add(field);
        return field;
      }
    }.layout(this);
    return fields;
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
  public record HeaderFooter(List<Block> header, List<Block> footer) {
    public static final HeaderFooter NONE = new HeaderFooter(List.of(), List.of());

    public HeaderFooter {
      header = List.copyOf(header);
      footer = List.copyOf(footer);
    }

    HeaderFooter under(List<Block> top) {
      return new HeaderFooter(Stream.concat(top.stream(), header.stream()).toList(), footer);
    }
  }
}
