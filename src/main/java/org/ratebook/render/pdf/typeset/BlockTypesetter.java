package org.ratebook.render.pdf.typeset;

import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.LineStyle;
import org.ratebook.document.LineStyle.Spacing;
import org.ratebook.document.SheetPage;
import org.ratebook.document.Table;
import org.ratebook.render.layout.WideTableFinder;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;

/**
 * Typesets blocks as strips, with the sizes, indents and spaces of a legal filing.
 *
 * @param lines the spacing and numbering that apply here
 * @param pageHeight the room on a page, beyond which nothing can be kept together
 */
public record BlockTypesetter(
    InlineTypesetter inlines, Region region, LineStyle lines, float pageHeight) {

  static final float TAB = 36;
  static final float SMALL_GAP = 3;

  /** Where blocks stand, which decides their type and the space between them. */
  public enum Region {
    BODY(12, TAB),
    LIST(6, 0),
    FOOTNOTE(SMALL_GAP, 0),
    HEADER_FOOTER(2, 0);

    final float gap;
    final float listIndent;

    Region(float gap, float listIndent) {
      this.gap = gap;
      this.listIndent = listIndent;
    }
  }

  BlockTypesetter in(Region other) {
    LineStyle style = other == Region.FOOTNOTE ? LineStyle.PLAIN : lines;
    return new BlockTypesetter(inlines, other, style, pageHeight);
  }

  BlockTypesetter within(Change change) {
    return new BlockTypesetter(inlines.within(change), region, lines, pageHeight);
  }

  private BlockTypesetter singleSpaced() {
    LineStyle single = new LineStyle(Spacing.SINGLE, lines.numbered(), lines.marking());
    return new BlockTypesetter(inlines, region, single, pageHeight);
  }

  public StripStack set(List<Block> blocks, TextColumn bounds) {
    StripStack stack = new StripStack();
    Block previous = null;
    List<Block> all = InheritedChanges.singly(blocks);
    int next = 0;
    while (next < all.size()) {
      Block block = all.get(next);
      List<Table> tables = TableSeries.at(all, next);
      next += Math.max(1, tables.size());
      Block bare = InheritedChanges.unwrapped(block);
      if (previous instanceof Block.Paragraph paragraph) {
        stack.keepWithNext(bondBetween(paragraph, bare));
      }
      StripStack set =
          tables.isEmpty()
              ? block.accept(new ByKind(this, bounds, previous == null))
              : tables(tables, bounds);
      stack.add(set);
      previous = set.isEmpty() ? previous : bare;
    }
    return stack.finish();
  }

  /** A footnote's text with its number hanging before it. */
  public StripStack footnote(int id, TextColumn bounds) {
    Footnotes.Note note = inlines.footnotes().withId(id);
    BlockTypesetter typesetter = in(Region.FOOTNOTE).within(note.change());
    List<Inline> label = List.of(Inline.Text.of(note.number(), Emphasis.SUPERSCRIPT));
    MeasuredText measured = typesetter.inlines.measure(label, TextStyle.SMALL);
    TextColumn text = bounds.inset(Math.max(TAB / 3, measured.naturalWidth() + SMALL_GAP), 0);
    return typesetter
        .set(note.body(), text)
        .labelled(measured.set(bounds, Alignment.LEFT))
        .changeFirst(first -> first.spaced(2 * SMALL_GAP));
  }

  /** Has each line take a number, where lines are numbered. */
  StripStack counted(StripStack text) {
    return lines.numbered() ? text.changeAll(Strip::counted) : text;
  }

  /** Whether blocks hold a table whose columns cannot all stand in the given width. */
  public boolean anyTooWide(List<Block> blocks, TextColumn bounds) {
    return new WideTableFinder() {
      @Override
      public Boolean visit(Table table) {
        return !new TableGrid(table, inlines).fits(bounds.width());
      }

      @Override
      public Boolean visit(Block.Quotation quotation) {
        return anyTooWide(quotation.body(), bounds.inset(TAB, TAB));
      }

      @Override
      public Boolean visit(Block.ItemList list) {
        return new ListTypesetter(list, BlockTypesetter.this).isTooWide(bounds);
      }

      @Override
      public Boolean visit(Block.Marked marked) {
        return within(marked.change()).anyTooWide(marked.body(), bounds);
      }
    }.anyIn(blocks);
  }

  /** Typesets one block. */
  private record ByKind(BlockTypesetter blocks, TextColumn bounds, boolean isFirst)
      implements Block.Visitor<StripStack> {
    @Override
    public StripStack visit(Block.Heading heading) {
      return new HeadingTypesetter(blocks).set(heading, bounds);
    }

    @Override
    public StripStack visit(Block.Paragraph paragraph) {
      return new ParagraphTypesetter(blocks).set(paragraph, bounds, isFirst);
    }

    @Override
    public StripStack visit(Block.ItemList list) {
      return new ListTypesetter(list, blocks).set(bounds);
    }

    @Override
    public StripStack visit(Block.Quotation quotation) {
      TextColumn inner = bounds.inset(TAB, TAB);
      return blocks.singleSpaced().set(quotation.body(), inner).spaced(gap(), gap());
    }

    @Override
    public StripStack visit(Block.Columns columns) {
      return new ColumnsTypesetter(blocks.singleSpaced()).set(columns, bounds);
    }

    @Override
    public StripStack visit(Block.KeepTogether group) {
      StripStack stack = blocks.set(group.body(), bounds);
      return stack.height() <= blocks.pageHeight ? stack.keepTogether(Bond.LOOSE) : stack;
    }

    @Override
    public StripStack visit(Block.Rule rule) {
      Strip line = Strip.rule(bounds, PlacedItem.Rule.THIN);
      if (blocks.inlines.change() != Change.KEPT) {
        float room = blocks.inlines.isRedline() ? 2 * SMALL_GAP : 0;
        line = line.padded(room, room).wordless(bounds, blocks.inlines.change());
      }
      return new StripStack().add(line).spaced(SMALL_GAP, Math.max(SMALL_GAP, gap()));
    }

    @Override
    public StripStack visit(Block.PageBreak pageBreak) {
      StripStack stack = new StripStack();
      return blocks.region == Region.FOOTNOTE ? stack : stack.add(Strip.PAGE_BREAK);
    }

    @Override
    public StripStack visit(Block.Contents contents) {
      return new ContentsTypesetter(blocks).set(contents, bounds).spaced(gap(), gap());
    }

    @Override
    public StripStack visit(Block.Marked marked) {
      StripStack stack = new StripStack();
      boolean isRedline = blocks.inlines.isRedline();
      if (marked.body().isEmpty()) {
        return isRedline ? stack : stack.carry(List.of(PlacedItem.Changed.line(TextStyle.BODY)));
      }
      BlockTypesetter inside = blocks.within(marked.change());
      Block block = marked.body().get(0);
      if (block instanceof Block.PageBreak && isRedline) {
        MeasuredText sign = inside.inlines.measure(Inline.of("[page break]"), TextStyle.SMALL);
        stack.add(sign.set(bounds, Alignment.CENTER)).skip(gap());
        if (marked.change() == Change.DELETED) {
          return stack;
        }
      }
      return stack.add(block.accept(new ByKind(inside, bounds, isFirst)));
    }

    @Override
    public StripStack visit(SheetPage page) {
      throw new IllegalArgumentException("A sheet's page must stand directly in a part.");
    }

    @Override
    public StripStack visit(Chart chart) {
      return new ChartTypesetter(chart, blocks).set(bounds).spaced(gap(), gap() * 1.25f);
    }

    @Override
    public StripStack visit(Table table) {
      return blocks.tables(List.of(table), bounds);
    }

    private float gap() {
      return blocks.region.gap;
    }
  }

  /**
   * "Dear Secretary:" and "as follows:" belong on the page of what follows them, and a signature
   * block needs some of the text that it signs.
   */
  private static Bond bondBetween(Block.Paragraph paragraph, Block next) {
    if (next instanceof Block.KeepTogether group && !group.body().isEmpty()) {
      Block first = InheritedChanges.unwrapped(group.body().get(0));
      Bond bond = bondBetween(paragraph, first);
      return bond == Bond.FREE && first instanceof Block.Paragraph ? Bond.SLIGHT : bond;
    }
    if (!(next instanceof Block.Heading) && Inline.plainText(paragraph.content()).endsWith(":")) {
      return Bond.LOOSE;
    }
    return next instanceof Block.Columns ? Bond.SLIGHT : Bond.FREE;
  }

  private StripStack tables(List<Table> tables, TextColumn bounds) {
    float below = region.gap * 1.25f;
    return new TableSeries(tables, this).set(bounds, below).spaced(region.gap, below);
  }

  TextStyle fontOf(Style style) {
    if (style == Style.SMALL || region == Region.FOOTNOTE) {
      return TextStyle.SMALL;
    }
    return switch (style) {
      case TITLE -> TextStyle.TITLE;
      case QUESTION -> TextStyle.BODY.with(Emphasis.BOLD);
      default -> TextStyle.BODY;
    };
  }

  /** Hangs a label to the left of its text or, if there is no room for it there, sets it above. */
  StripStack hang(MeasuredText label, TextColumn outer, StripStack text, TextColumn inner) {
    StripStack labels = counted(label.set(outer, Alignment.LEFT));
    if (outer.left() + label.naturalWidth() < inner.left()) {
      return text.labelled(labels);
    }
    return labels.keepTogether(Bond.FIRM).keepWithNext(Bond.FIRM).add(text);
  }
}
