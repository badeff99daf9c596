package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.document.Block;
import org.ratebook.document.Inline.PageField;
import org.ratebook.document.LineStyle;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.SheetPage;
import org.ratebook.document.redline.TrackedChanges;
import org.ratebook.render.docx.BlockContext.Region;
import org.ratebook.render.docx.BlockContext.Trait;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.layout.SheetGrid;

/**
 * One of Word's sections: a part, or as much of it as has one orientation.
 *
 * @param firstPage present where the section opens a part whose first page differs
 */
record WordSection(
    PageLayout layout,
    PageSize paper,
    List<WordBlock> body,
    Optional<HeaderFooter> firstPage,
    HeaderFooter otherPages) {

  /** A header and a footer, either of which may have no blocks. */
  record HeaderFooter(List<WordBlock> header, List<WordBlock> footer) {
    static HeaderFooter of(PageLayout.HeaderFooter given, PageSize paper, BlockLayout blocks) {
      return new HeaderFooter(
          story(given.header(), Region.HEADER, paper, blocks),
          story(given.footer(), Region.FOOTER, paper, blocks));
    }

    private static List<WordBlock> story(
        List<Block> given, Region region, PageSize paper, BlockLayout blocks) {
      int width = WordStyle.twips(paper.textWidth());
      List<WordBlock> wordBlocks =
          blocks.of(given, BlockContext.of(region, width, RevisionState.BOTH));
      if (wordBlocks.isEmpty()) {
        return wordBlocks;
      }
      // Word lets the text come right up to a header or footer that outgrows its margin.
      List<WordBlock> story = WordBlocks.trimmed(WordBlocks.of(wordBlocks, RevisionState.BOTH));
      if (region == Region.HEADER) {
        WordBlocks.reformat(story, story.size() - 1, f -> f.spacedAfter(CLEARANCE));
      } else {
        WordBlocks.reformat(story, 0, f -> f.spacedBefore(CLEARANCE));
      }
      return story;
    }
  }

  private static final int CLEARANCE = 280;

  static List<WordSection> of(Part part, BlockLayout blocks) {
    List<WordSection> sections = new ArrayList<>();
    for (List<Block> run : part.dividedAtSheetPages()) {
      if (run.get(0) instanceof SheetPage page) {
        sections.add(SheetSection.of(page, part.layout(), sections.isEmpty(), blocks));
      } else {
        sections.addAll(ofText(new Part(part.layout(), run), sections.isEmpty(), blocks));
      }
    }
    return sections.isEmpty() ? ofText(part, true, blocks) : sections;
  }

  private static List<WordSection> ofText(Part given, boolean opensPart, BlockLayout blocks) {
    boolean marginX = given.layout().lines().marking() == LineStyle.Marking.MARGIN_X;
    Part part = marginX ? TrackedChanges.accept(given) : given;
    PageLayout layout = part.layout();
    List<Block> marked = marginX ? given.blocks() : List.of();
    MarginMarks marks =
        new MarginMarks(new BlockLayout().of(marked, context(layout, PageSize.LANDSCAPE)));
    List<WordSection> sections = new ArrayList<>();
    for (LandscapeSections.Stretch stretch : LandscapeSections.of(part)) {
      PageSize paper = stretch.paper();
      List<WordBlock> body =
          WordBlocks.of(blocks.of(stretch.blocks(), context(layout, paper)), stretch.versions());
      WordBlocks.reformat(body, 0, format -> format.spacedBefore(0));
      HeaderFooter running = HeaderFooter.of(layout.otherPages(), paper, blocks);
      boolean firstDiffers =
          !layout.firstPage().equals(layout.otherPages())
              || layout.fields().contains(PageField.OVERFLOW_LETTER);
      Optional<HeaderFooter> first =
          opensPart && sections.isEmpty() && firstDiffers
              ? Optional.of(HeaderFooter.of(layout.firstPage(), paper, blocks))
              : Optional.empty();
      List<WordBlock> shown = marginX ? marks.addTo(body, paper) : body;
      sections.add(new WordSection(layout, paper, shown, first, running));
    }
    return sections;
  }

  private static BlockContext context(PageLayout layout, PageSize paper) {
    return BlockContext.mainText(paper)
        .with(Trait.DOUBLE_SPACED, layout.lines().spacing() == LineStyle.Spacing.DOUBLE);
  }

  /** Once one section numbers its lines, LibreOffice numbers every paragraph that allows it. */
  WordSection besideNumberedLines() {
    if (layout.lines().numbered()) {
      return this;
    }
    List<WordBlock> wordBlocks = new ArrayList<>(body);
    for (int i = 0; i < wordBlocks.size(); i++) {
      WordBlocks.reformat(
          wordBlocks, i, format -> format.with(ParagraphFormat.Flag.NO_LINE_NUMBERS));
    }
    return new WordSection(layout, paper, wordBlocks, firstPage, otherPages);
  }

  /** The page of a workbook's sheet, if that is what it holds. */
  Optional<SheetGrid> sheet() {
    return body.get(0) instanceof WordBlock.Sheet sheet
        ? Optional.of(sheet.grid())
        : Optional.empty();
  }
}
