package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;
import org.ratebook.document.Table;
import org.ratebook.render.docx.BlockContext.Region;
import org.ratebook.render.docx.BlockContext.Trait;
import org.ratebook.render.docx.ParagraphFormat.Flag;
import org.ratebook.render.docx.ParagraphFormat.Indent;
import org.ratebook.render.docx.ParagraphFormat.Spacing;

/**
 * Converts a document's nested blocks to a flat list of Word blocks, with the indents and spaces of
 * the PDF.
 *
 * @param numbering gathers the lists that Word numbers
 * @param anchors gathers the names of the anchors that are met
 */
record BlockLayout(Numbering numbering, Set<String> anchors) {
  static final int LABEL_GAP = 160;
  private static final int TAB = WordStyle.TAB;

  /** A block with the marks around it taken off. */
  private record Placed(Block block, BlockContext context) {}

  BlockLayout() {
    this(new Numbering(), new HashSet<>());
  }

  List<WordBlock> of(List<Block> blocks, BlockContext context) {
    List<Placed> placed = new ArrayList<>();
    unwrap(blocks, context, placed);
    List<WordBlock> wordBlocks = new ArrayList<>();
    for (int i = 0; i < placed.size(); i++) {
      List<Placed> rest = placed.subList(i + 1, placed.size());
      Placed next = placed.get(i);
      wordBlocks.addAll(next.block().accept(new ByKind(this, next.context(), i == 0, rest)));
    }
    return wordBlocks;
  }

  /** The body of a list item or a footnote. */
  List<WordBlock> afterLabel(List<Block> body, BlockContext context) {
    boolean opensWithText = !body.isEmpty() && body.get(0) instanceof Block.Paragraph;
    return of(body, context.with(Trait.AFTER_LABEL, !opensWithText));
  }

  List<WordRun> runs(List<Inline> inlines, BlockContext context) {
    return new InlineLayout(this, context).runs(inlines);
  }

  private static void unwrap(List<Block> blocks, BlockContext context, List<Placed> placed) {
    for (Block block : blocks) {
      if (block instanceof Block.Marked marked) {
        unwrap(marked.body(), context.marked(marked.change()), placed);
      } else {
        placed.add(new Placed(block, context));
      }
    }
  }

  /** The version, if any, in which a paragraph is one with the next. */
  private static RevisionState runsOnIn(Block.Paragraph paragraph, List<Placed> rest) {
    if (paragraph.end() == Change.KEPT) {
      return RevisionState.NEITHER;
    }
    RevisionState joined = RevisionState.BOTH.without(RevisionState.of(paragraph.end()));
    return rest.stream()
        .filter(next -> next.context().versions().has(joined))
        .findFirst()
        .filter(next -> next.block() instanceof Block.Paragraph)
        .map(next -> joined)
        .orElse(RevisionState.NEITHER);
  }

  /** "As follows:" belongs with what follows, and a signature with some of what it signs. */
  private static boolean leadsInto(Block.Paragraph paragraph, Block next) {
    return next instanceof Block.Columns
        || (!(next instanceof Block.Heading)
            && Inline.plainText(paragraph.content()).endsWith(":"));
  }

  /** Lays out one block, which {@code rest} follows. */
  private record ByKind(
      BlockLayout layout, BlockContext context, boolean isFirst, List<Placed> rest)
      implements Block.Visitor<List<WordBlock>> {
    @Override
    public List<WordBlock> visit(Block.Heading heading) {
      return List.of(new HeadingLayout(layout).heading(heading, context));
    }

    @Override
    public List<WordBlock> visit(Block.Paragraph paragraph) {
      ParagraphFormat format = format(paragraph, context, isFirst);
      boolean leads = !rest.isEmpty() && leadsInto(paragraph, rest.get(0).block());
      return List.of(
          new WordBlock.Paragraph(
              layout.runs(paragraph.content(), context),
              context.versions().without(runsOnIn(paragraph, rest)),
              leads ? format.with(Flag.KEEP_WITH_NEXT) : format));
    }

    @Override
    public List<WordBlock> visit(Block.ItemList list) {
      return new ListLayout(layout, list, context).wordBlocks();
    }

    @Override
    public List<WordBlock> visit(Block.Quotation quotation) {
      BlockContext inner = context.in(Region.QUOTATION).with(Trait.DOUBLE_SPACED, false);
      return layout.of(quotation.body(), inner.inset(TAB, TAB));
    }

    @Override
    public List<WordBlock> visit(Block.Columns columns) {
      return new ColumnsLayout(layout).wordBlocks(columns.columns(), context);
    }

    @Override
    public List<WordBlock> visit(Block.KeepTogether group) {
      return WordBlocks.keptTogether(layout.of(group.body(), context));
    }

    @Override
    public List<WordBlock> visit(Block.Rule rule) {
      ParagraphFormat format = context.format(WordStyle.RULE).spacedAfter(context.region().gap);
      return List.of(new WordBlock.Paragraph(List.of(), context.versions(), format));
    }

    @Override
    public List<WordBlock> visit(Block.PageBreak pageBreak) {
      return context.is(Trait.MAIN_TEXT)
          ? List.of(new WordBlock.PageBreak(context.versions()))
          : List.of();
    }

    @Override
    public List<WordBlock> visit(Block.Contents contents) {
      HeadingLayout headings = new HeadingLayout(layout);
      return contents.entries().stream().map(entry -> headings.entry(entry, context)).toList();
    }

    @Override
    public List<WordBlock> visit(Block.Marked marked) {
      return layout.of(marked.body(), context.marked(marked.change()));
    }

    @Override
    public List<WordBlock> visit(SheetPage page) {
      throw new IllegalArgumentException("A sheet's page must stand directly in a part.");
    }

    @Override
    public List<WordBlock> visit(Chart chart) {
      return ChartLayout.wordBlocks(chart, context);
    }

    @Override
    public List<WordBlock> visit(Table table) {
      return new TableLayout(layout, table, context).wordBlocks();
    }
  }

  private static ParagraphFormat format(
      Block.Paragraph paragraph, BlockContext context, boolean isFirst) {
    WordStyle style = styleOf(paragraph.style(), context.region());
    boolean flush = paragraph.alignment() == Alignment.LEFT;
    ParagraphFormat format =
        (style == WordStyle.FORMULA && flush ? context.inset(TAB, 0) : context)
            .format(style)
            .aligned(paragraph.alignment());
    // Between double-spaced lines, only an indent shows where an answer's next paragraph starts.
    boolean answerGoesOn = style == WordStyle.ANSWER && !isFirst && context.is(Trait.DOUBLE_SPACED);
    if ((style == WordStyle.BODY_TEXT || answerGoesOn) && flush) {
      format =
          format.indented(Indent.of(context.inset(TAB, 0).left(), context.left(), context.right()));
    }
    return style.points < WordStyle.NORMAL.points ? format : spaced(format, context);
  }

  private static ParagraphFormat spaced(ParagraphFormat format, BlockContext context) {
    int gap = context.region().gap;
    return format.spaced(
        context.is(Trait.DOUBLE_SPACED) ? new Spacing(0, 0, true) : Spacing.single(gap, gap));
  }

  private static WordStyle styleOf(Style style, Region region) {
    if (!region.isProse() && !region.isHeaderOrFooter()) {
      return region.style;
    }
    WordStyle ordinary = region.isHeaderOrFooter() ? WordStyle.FLUSH_TEXT : region.style;
    return switch (style) {
      case BODY -> region == Region.BODY ? WordStyle.BODY_TEXT : ordinary;
      case PLAIN -> ordinary;
      case SMALL -> region.isHeaderOrFooter() ? region.style : WordStyle.SMALL_TEXT;
      case TITLE -> WordStyle.TITLE;
      case FORMULA -> WordStyle.FORMULA;
      case QUESTION -> WordStyle.QUESTION;
      case ANSWER -> WordStyle.ANSWER;
    };
  }
}
