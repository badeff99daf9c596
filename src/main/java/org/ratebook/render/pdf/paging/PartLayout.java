package org.ratebook.render.pdf.paging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ratebook.document.Block;
import org.ratebook.document.LineStyle;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.SheetPage;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.layout.SheetPlacement;
import org.ratebook.render.pdf.paging.Paginator.Fill;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.typeset.BlockTypesetter;
import org.ratebook.render.pdf.typeset.InheritedChanges;
import org.ratebook.render.pdf.typeset.InlineTypesetter;
import org.ratebook.render.pdf.typeset.PagePosition;
import org.ratebook.render.pdf.typeset.SheetTypesetter;
import org.ratebook.render.pdf.typeset.TableSeries;

/** Lays out one part of a document, turning the pages of tables that are too wide for portrait. */
public final class PartLayout {

  /** Matter that fills less of a portrait page than this joins the landscape pages beside it. */
  private static final float NEARLY_EMPTY = 0.3f;

  /** The most that is moved to landscape pages to save a nearly empty portrait one. */
  private static final float MOST_MOVED = 0.45f;

  private final Part part;
  private final InlineTypesetter inlines;
  private final List<Block> blocks;
  private final boolean runOpensPart;
  private final PageSize[] papers;
  private final Map<PageSize, PageFrame> firstFrames = new EnumMap<>(PageSize.class);
  private final Map<PageSize, PageFrame> otherFrames = new EnumMap<>(PageSize.class);

  private PartLayout(Part part, List<Block> run, boolean opensPart, InlineTypesetter inlines) {
    this.runOpensPart = opensPart;
    this.part = part;
    this.inlines = inlines.showing(part.layout().lines().marking());
    this.blocks = InheritedChanges.singly(run);
    this.papers = new PageSize[blocks.size()];
    Arrays.fill(papers, usualPaper());
  }

  public static List<Page> pages(Part part, InlineTypesetter inlines) {
    List<Function<PagePosition, Page>> unnumbered = new ArrayList<>();
    for (List<Block> run : part.dividedAtSheetPages()) {
      boolean opensPart = unnumbered.isEmpty();
      if (run.get(0) instanceof SheetPage sheet) {
        SheetPlacement placement =
            SheetPlacement.of(
                sheet, opensPart ? part.layout().firstPage() : part.layout().otherPages());
        unnumbered.add(position -> sheetPage(placement, inlines.onPage(position)));
      } else {
        unnumbered.addAll(new PartLayout(part, run, opensPart, inlines).pages());
      }
    }
    if (unnumbered.isEmpty()) {
      PartLayout empty = new PartLayout(part, List.of(), true, inlines);
      unnumbered.add(
          empty.page(empty.usualPaper(), true, new Fill(0, List.of(), List.of(), false)));
    }
    List<Page> pages = new ArrayList<>();
    for (Function<PagePosition, Page> page : unnumbered) {
      pages.add(page.apply(new PagePosition(pages.size() + 1, unnumbered.size())));
    }
    return pages;
  }

  private static Page sheetPage(SheetPlacement placement, InlineTypesetter inlines) {
    PageSize paper = placement.paper();
    SheetTypesetter typesetter = new SheetTypesetter(inlines, paper);
    StripStack above = typesetter.margin(placement.above());
    StripStack below = typesetter.margin(placement.below());
    return new Page(
        paper,
        LineStyle.PLAIN,
        Page.Placed.from(SheetPlacement.EDGE, above.strips()),
        List.of(
            new Page.Placed(0, typesetter.set(placement.between(above.height(), below.height())))),
        List.of(),
        Page.Placed.from(paper.height - SheetPlacement.EDGE - below.height(), below.strips()));
  }

  private PageSize usualPaper() {
    boolean upright = part.layout().orientation() == PageLayout.Orientation.PORTRAIT;
    return upright ? PageSize.PORTRAIT : PageSize.LANDSCAPE;
  }

  /** Each page, once it is told its number. */
  private List<Function<PagePosition, Page>> pages() {
    if (part.layout().orientation() == PageLayout.Orientation.PORTRAIT) {
      turnWideTables();
      turnShortRuns();
    }
    List<Function<PagePosition, Page>> pages = new ArrayList<>();
    for (int start = 0; start < blocks.size(); start = endOfRun(start)) {
      for (Fill fill : paginate(start, endOfRun(start), runOpensPart && pages.isEmpty())) {
        pages.add(page(papers[start], runOpensPart && pages.isEmpty(), fill));
      }
    }
    return pages;
  }

  private Function<PagePosition, Page> page(PageSize paper, boolean first, Fill fill) {
    PageFrame frame = frame(paper, first);
    return position -> frame.page(fill, part.layout(), position);
  }

  private void turnWideTables() {
    BlockTypesetter typesetter = typesetter(PageSize.PORTRAIT);
    int start = 0;
    while (start < blocks.size()) {
      int end = start + 1 + untitledAfter(start);
      if (typesetter.anyTooWide(blocks.subList(start, end), TextColumn.of(PageSize.PORTRAIT))) {
        turn(start, end);
      }
      start = end;
    }
  }

  /** How many tables go by the caption of the one at an index, and so must share its paper. */
  private int untitledAfter(int index) {
    return (int)
        TableSeries.at(blocks, index).stream()
            .skip(1)
            .takeWhile(table -> table.caption().isEmpty())
            .count();
  }

  /** Turns the few lines that would otherwise have a portrait page to themselves. */
  private void turnShortRuns() {
    int start = 0;
    while (start < blocks.size()) {
      int end = endOfRun(start);
      if (papers[start] == PageSize.PORTRAIT && end - start < blocks.size()) {
        turnShortRun(start, end);
      }
      start = end;
    }
  }

  private void turnShortRun(int start, int end) {
    List<Fill> fills = paginate(start, end, runOpensPart && start == 0);
    if (fills.isEmpty()) {
      return;
    }
    float page = frame(PageSize.PORTRAIT, false).height();
    Fill last = fills.get(fills.size() - 1);
    if (StripStack.height(last.body()) > page * NEARLY_EMPTY) {
      return;
    }
    boolean joinsPrevious = start > 0 && fills.size() == 1 && !isPageBreak(start);
    boolean joinsNext = end < blocks.size() && !isPageBreak(end - 1);
    if (joinsPrevious) {
      turn(start, end);
    } else if (joinsNext) {
      int strips = set(start, end).strips().size() - last.first();
      int from = end - 1;
      while (from > start && set(from, end).strips().size() < strips) {
        from--;
      }
      if (set(from, end).height() <= page * MOST_MOVED) {
        turn(from, end);
      }
    }
  }

  /** Turns some blocks, and the headings directly before them. */
  private void turn(int start, int end) {
    int from = start;
    while (from > 0 && isHeading(InheritedChanges.unwrapped(blocks.get(from - 1)))) {
      from--;
    }
    Arrays.fill(papers, from, end, PageSize.LANDSCAPE);
  }

  private static boolean isHeading(Block block) {
    return block instanceof Block.Heading
        || (block instanceof Block.Paragraph paragraph
            && paragraph.style() == Block.Paragraph.Style.TITLE);
  }

  private boolean isPageBreak(int index) {
    return blocks.get(index) instanceof Block.PageBreak;
  }

  /** The end of the blocks that share their paper with a given one. */
  private int endOfRun(int start) {
    int end = start;
    while (end < papers.length && papers[end] == papers[start]) {
      end++;
    }
    return end;
  }

  private List<Fill> paginate(int start, int end, boolean opensPart) {
    PageSize paper = papers[start];
    BlockTypesetter typesetter = typesetter(paper);
    Paginator paginator =
        new Paginator(
            set(start, end).strips(),
            note -> typesetter.footnote(note, TextColumn.of(paper)).strips());
    if (opensPart) {
      paginator.begin(frame(paper, true).notes());
      paginator.begin(frame(paper, false).notes());
    }
    return paginator.pages(frame(paper, opensPart).height(), frame(paper, false).height());
  }

  private StripStack set(int start, int end) {
    return typesetter(papers[start]).set(blocks.subList(start, end), TextColumn.of(papers[start]));
  }

  private BlockTypesetter typesetter(PageSize paper) {
    return new BlockTypesetter(
        inlines, BlockTypesetter.Region.BODY, part.layout().lines(), frame(paper, false).height());
  }

  private PageFrame frame(PageSize paper, boolean first) {
    PageLayout.HeaderFooter headerFooter =
        first ? part.layout().firstPage() : part.layout().otherPages();
    return (first ? firstFrames : otherFrames)
        .computeIfAbsent(paper, unused -> new PageFrame(paper, headerFooter, inlines));
  }
}
