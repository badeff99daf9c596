package org.ratebook.render.pdf.paging;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.LineStyle;
import org.ratebook.document.PageLayout;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.PageLayout.Placement;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.pdf.paging.Page.Placed;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.typeset.BlockTypesetter;
import org.ratebook.render.pdf.typeset.InlineTypesetter;
import org.ratebook.render.pdf.typeset.PagePosition;

/** A page's size, header and footer, and the room that they leave for the body. */
final class PageFrame {

  /** The least space between the content and a header or footer. */
  private static final float CLEARANCE = 18;

  private static final float LEAST_ROOM = 200;
  private static final float NOTE_RULE = 144;

  /** Matter at the true middle of a page looks low. */
  private static final float OPTICAL_MIDDLE = 0.42f;

  private final PageSize paper;
  private final HeaderFooter headerFooter;
  private final InlineTypesetter inlines;
  private final List<Integer> notes = new ArrayList<>();
  private final float top;
  private final float height;

  PageFrame(PageSize paper, HeaderFooter headerFooter, InlineTypesetter inlines) {
    this.paper = paper;
    this.headerFooter = headerFooter;
    this.inlines = inlines;
    top = reserve(headerFooter.header());
    float room = paper.height - top - reserve(headerFooter.footer());
    if (room < LEAST_ROOM) {
      inlines
          .problems()
          .error(
              inlines.source(),
              "The header and footer leave too little room on the page.",
              "Shorten them, or move some of their text into the document.");
    }
    height = Math.max(room, LEAST_ROOM);
  }

  /** The room for the body and its footnotes. */
  float height() {
    return height;
  }

  /** The footnotes whose markers are in the header or footer. */
  List<Integer> notes() {
    return notes;
  }

  Page page(Paginator.Fill fill, PageLayout layout, PagePosition position) {
    List<Strip> footnotes = new ArrayList<>(fill.notes());
    float notesTop = top + height - StripStack.height(footnotes);
    List<Placed> placedNotes = new ArrayList<>();
    float bottom = notesTop;
    if (!footnotes.isEmpty()) {
      // By custom a rule across the page shows that a note continues from the last.
      TextColumn rule = fill.continuesNote() ? TextColumn.of(paper) : new TextColumn(0, NOTE_RULE);
      float y = notesTop - Paginator.NOTE_SEPARATION / 3;
      placedNotes.add(new Placed(y, Strip.rule(rule, PlacedItem.Rule.THIN)));
      placedNotes.addAll(Placed.from(notesTop, footnotes));
      bottom -= Paginator.NOTE_SEPARATION;
    }
    float spare = Math.max(0, bottom - top - StripStack.height(fill.body()));
    StripStack footer = set(headerFooter.footer(), position);
    return new Page(
        paper,
        layout.lines(),
        Placed.from(PageSize.HEADER_MARGIN, set(headerFooter.header(), position).strips()),
        Placed.from(
            top + (layout.placement() == Placement.MIDDLE ? spare * OPTICAL_MIDDLE : 0),
            fill.body()),
        placedNotes,
        Placed.from(paper.height - PageSize.HEADER_MARGIN - footer.height(), footer.strips()));
  }

  private float reserve(List<Block> blocks) {
    StripStack stack = set(blocks, PagePosition.WIDEST);
    stack.strips().forEach(strip -> notes.addAll(strip.notes()));
    float needed = stack.isEmpty() ? 0 : PageSize.HEADER_MARGIN + stack.height() + CLEARANCE;
    return Math.max(paper.otherMargins, needed);
  }

  private StripStack set(List<Block> blocks, PagePosition position) {
    return new BlockTypesetter(
            inlines.onPage(position),
            BlockTypesetter.Region.HEADER_FOOTER,
            LineStyle.PLAIN,
            paper.height)
        .set(blocks, TextColumn.of(paper));
  }
}
