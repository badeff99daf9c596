package org.ratebook.render.docx;

import java.util.EnumSet;
import java.util.Set;
import org.ratebook.document.Change;
import org.ratebook.render.layout.PageSize;

/**
 * The page region, margins and revision state in which blocks are laid out.
 *
 * @param full the width of the page's text, or of the cell
 * @param left how far the blocks are set in from that, like {@code right}
 */
record BlockContext(
    Region region, int full, int left, int right, RevisionState versions, Set<Trait> traits) {
  /** Deep nesting stops indenting at this width, so that there is always room for words. */
  private static final int NARROWEST = 1440;

  /** Decides the style of ordinary paragraphs and the space between them. */
  enum Region {
    BODY(WordStyle.FLUSH_TEXT, 240),
    QUOTATION(WordStyle.QUOTE, 240),
    LIST(WordStyle.LIST_PARAGRAPH, 120),
    FOOTNOTE(WordStyle.FOOTNOTE_TEXT, 60),
    TABLE_NOTES(WordStyle.TABLE_NOTE, 60),
    HEADER(WordStyle.HEADER, 40),
    FOOTER(WordStyle.FOOTER, 40);

    final WordStyle style;
    final int gap;

    Region(WordStyle style, int gap) {
      this.style = style;
      this.gap = gap;
    }

    boolean isProse() {
      return this == BODY || this == QUOTATION || this == LIST;
    }

    boolean isHeaderOrFooter() {
      return this == HEADER || this == FOOTER;
    }
  }

  /** What holds for everything further in. */
  enum Trait {
    DOUBLE_SPACED,
    /** Word allows footnotes and page breaks in the main text alone. */
    MAIN_TEXT,
    /** Word would print a list's number before the label that already opens its paragraph. */
    AFTER_LABEL
  }

  static BlockContext of(Region region, int width, RevisionState versions) {
    return new BlockContext(region, width, 0, 0, versions, Set.of());
  }

  static BlockContext mainText(PageSize paper) {
    return of(Region.BODY, WordStyle.twips(paper.textWidth()), RevisionState.BOTH)
        .with(Trait.MAIN_TEXT, true);
  }

  int width() {
    return full - left - right;
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  BlockContext with(Trait trait, boolean holds) {
    Set<Trait> all = EnumSet.of(trait);
    all.addAll(traits);
    if (!holds) {
      all.remove(trait);
    }
    return new BlockContext(region, full, left, right, versions, all);
  }

  /** Notes, headers and footers keep their own small type, whatever is nested in them. */
  BlockContext in(Region other) {
    return region.isProse() ? new BlockContext(other, full, left, right, versions, traits) : this;
  }

  BlockContext inCell(int width) {
    return new BlockContext(region, width, 0, 0, versions, traits).with(Trait.DOUBLE_SPACED, false);
  }

  BlockContext inset(int fromLeft, int fromRight) {
    int room = Math.max(0, width() - NARROWEST);
    int wanted = Math.max(1, fromLeft + fromRight);
    int given = Math.min(room, wanted);
    int newLeft = left + fromLeft * given / wanted;
    int newRight = right + fromRight * given / wanted;
    return new BlockContext(region, full, newLeft, newRight, versions, traits);
  }

  BlockContext marked(Change change) {
    return within(RevisionState.of(change));
  }

  BlockContext within(RevisionState some) {
    return new BlockContext(region, full, left, right, versions.and(some), traits);
  }

  /** A style's format, between this context's margins. */
  ParagraphFormat format(WordStyle style) {
    return style.format().indented(ParagraphFormat.Indent.of(left, left, right));
  }
}
