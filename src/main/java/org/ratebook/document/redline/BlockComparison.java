package org.ratebook.document.redline;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Columns.Column;
import org.ratebook.document.Block.ItemList.Item;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;
import org.ratebook.document.Table;
import org.ratebook.document.redline.MatchKey.Readiness;

/**
 * How one block is matched with its old version, and marked against it.
 *
 * @param shape as in {@link MatchKey}, like {@code identity} and {@code readiness}
 * @param against marks the block against an old one of the same shape
 */
record BlockComparison(
    Object shape, Object identity, Readiness readiness, Function<Block, List<Block>> against) {

  static MatchKey key(Block block) {
    BlockComparison printed = block.accept(ChangeResolver.PRINT).accept(new ByKind());
    return new MatchKey(
        printed.shape, printed.identity, WordSimilarity.of(List.of(block)), printed.readiness);
  }

  /** Two blocks of one shape. */
  static List<Block> marked(Block old, Block revised) {
    return old.equals(revised) ? List.of(revised) : revised.accept(new ByKind()).against.apply(old);
  }

  private static BlockComparison text(Object shape, Object identity, UnaryOperator<Block> mark) {
    return new BlockComparison(shape, identity, Readiness.IN_ITS_PLACE, mark.andThen(List::of));
  }

  private static BlockComparison container(Object shape, Block block, UnaryOperator<Block> mark) {
    return new BlockComparison(shape, block, Readiness.ALWAYS, mark.andThen(List::of));
  }

  /** Paired only if it prints the same, so it can differ by anchors alone. */
  private static BlockComparison indivisible(Block block) {
    return text(block, block, old -> block);
  }

  private static final class ByKind implements Block.Visitor<BlockComparison> {
    @Override
    public BlockComparison visit(Block.Heading heading) {
      return text(
          List.of(heading.level(), heading.alignment()),
          heading.content(),
          old ->
              new Block.Heading(
                  heading.level(),
                  label(((Block.Heading) old).number(), heading.number()),
                  heading.alignment(),
                  TextRedline.of(((Block.Heading) old).content(), heading.content())));
    }

    @Override
    public BlockComparison visit(Block.Paragraph paragraph) {
      List<Inline> content = paragraph.content();
      return text(
          List.of(paragraph.style(), paragraph.alignment()),
          TypedLabel.takenFrom(content),
          old -> paragraph.withContent(TextRedline.of(((Block.Paragraph) old).content(), content)));
    }

    @Override
    public BlockComparison visit(Block.ItemList list) {
      // Lists have been taken apart, so each has one item at most.
      return list.items().isEmpty()
          ? indivisible(list)
          : text(
              Item.class,
              list.items().get(0).body(),
              old -> item(ListFlattener.items(old).get(0), list.items().get(0)));
    }

    @Override
    public BlockComparison visit(Block.Quotation quotation) {
      return container(
          Block.Quotation.class,
          quotation,
          old ->
              new Block.Quotation(
                  BlockRedline.of(((Block.Quotation) old).body(), quotation.body())));
    }

    @Override
    public BlockComparison visit(Block.Columns columns) {
      return container(
          columns.columns().stream().map(Column::weight).toList(),
          columns,
          old -> columns(((Block.Columns) old).columns(), columns.columns()));
    }

    @Override
    public BlockComparison visit(Block.KeepTogether group) {
      return container(
          Block.KeepTogether.class,
          group,
          old ->
              new Block.KeepTogether(
                  BlockRedline.of(((Block.KeepTogether) old).body(), group.body())));
    }

    @Override
    public BlockComparison visit(Block.Rule rule) {
      return indivisible(rule);
    }

    @Override
    public BlockComparison visit(Block.PageBreak pageBreak) {
      return indivisible(pageBreak);
    }

    @Override
    public BlockComparison visit(Block.Contents contents) {
      return indivisible(contents);
    }

    @Override
    public BlockComparison visit(Block.Marked listBoundary) {
      return indivisible(listBoundary);
    }

    @Override
    public BlockComparison visit(SheetPage page) {
      return indivisible(page);
    }

    @Override
    public BlockComparison visit(Chart chart) {
      return indivisible(chart);
    }

    @Override
    public BlockComparison visit(Table table) {
      return new BlockComparison(
          Table.class, table, Readiness.ALWAYS, old -> TableRedline.of((Table) old, table));
    }
  }

  private static Block item(Item old, Item revised) {
    List<Block> body = BlockRedline.of(old.body(), revised.body());
    return new Block.ItemList(List.of(new Item(label(old.label(), revised.label()), body)));
  }

  /** A label is replaced whole, so that "2." becoming "3." does not read as "23.". */
  private static List<Inline> label(List<Inline> old, List<Inline> revised) {
    if (old.equals(ChangeResolver.PRINT.inlines(revised))) {
      return revised;
    }
    return Stream.of(
            new Inline.Marked(Change.DELETED, old), new Inline.Marked(Change.INSERTED, revised))
        .filter(marked -> !marked.content().isEmpty())
        .map(Inline.class::cast)
        .toList();
  }

  private static Block columns(List<Column> old, List<Column> revised) {
    return new Block.Columns(
        IntStream.range(0, old.size())
            .mapToObj(
                i ->
                    new Column(
                        old.get(i).weight(),
                        BlockRedline.of(old.get(i).body(), revised.get(i).body())))
            .toList());
  }
}
