package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Block.ItemList;
import org.ratebook.document.Change;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** Accepts or rejects all of a tree's marked changes. */
final class ChangeResolver extends DocumentRewriter {
  static final ChangeResolver ACCEPTANCE = new ChangeResolver(Change.DELETED, true);
  static final ChangeResolver REJECTION = new ChangeResolver(Change.INSERTED, true);

  /** Leaves what is printed, in a form that is equal whenever the print is. */
  static final ChangeResolver PRINT = new ChangeResolver(Change.DELETED, false);

  private final Change dropped;
  private final boolean keepsAnchors;

  private ChangeResolver(Change dropped, boolean keepsAnchors) {
    this.dropped = dropped;
    this.keepsAnchors = keepsAnchors;
  }

  @Override
  public List<Block> blocks(List<Block> marked) {
    List<Block> remaining = remaining(marked);
    List<Block> resolved = new ArrayList<>();
    List<Inline> runOn = new ArrayList<>();
    for (int i = 0; i < remaining.size(); i++) {
      if (remaining.get(i) instanceof Block.Paragraph paragraph) {
        runOn.addAll(paragraph.content());
        boolean followed =
            i + 1 < remaining.size() && remaining.get(i + 1) instanceof Block.Paragraph;
        if (paragraph.end() != dropped || !followed) {
          resolved.add(
              new Block.Paragraph(paragraph.style(), paragraph.alignment(), inlines(runOn)));
          runOn.clear();
        }
      } else {
        resolved.add(block(remaining.get(i)));
      }
    }
    return List.copyOf(resolved);
  }

  /** What is not dropped. A list that only dropped matter interrupts is one list again. */
  private List<Block> remaining(List<Block> blocks) {
    List<Block> remaining = new ArrayList<>();
    List<Change> passed = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Marked marked
          && (marked.change() == dropped || marked.body().isEmpty())) {
        passed.add(marked.change());
        continue;
      }
      for (Block kept :
          block instanceof Block.Marked marked ? remaining(marked.body()) : List.of(block)) {
        append(kept, Set.copyOf(passed).equals(Set.of(dropped)), remaining);
        passed.clear();
      }
    }
    return remaining;
  }

  private static void append(Block block, boolean resumes, List<Block> blocks) {
    int last = blocks.size() - 1;
    if (resumes
        && last >= 0
        && blocks.get(last) instanceof ItemList start
        && block instanceof ItemList rest
        && !start.items().isEmpty()
        && !rest.items().isEmpty()) {
      Stream<ItemList.Item> items = Stream.concat(start.items().stream(), rest.items().stream());
      blocks.set(last, new ItemList(items.toList()));
    } else {
      blocks.add(block);
    }
  }

  @Override
  public Block visit(Block.Paragraph paragraph) {
    return new Block.Paragraph(
        paragraph.style(), paragraph.alignment(), inlines(paragraph.content()));
  }

  @Override
  public Block visit(ItemList list) {
    return new ItemList(
        list.items().stream()
            .filter(item -> item.change() != dropped)
            .map(item -> new ItemList.Item(inlines(item.label()), blocks(item.body())))
            .toList());
  }

  @Override
  public Block visit(Table marked) {
    Table table = marked.withoutColumns(dropped);
    List<Table.Row> head = rows(table.head());
    List<Table.Row> body = rows(table.body());
    return super.visit(new Table(table.caption(), table.columns(), head, body, table.notes()));
  }

  /** Remembers no footnote, so that threads can share an instance. */
  @Override
  public Inline visit(Inline.Footnote footnote) {
    return new Inline.Footnote(blocks(footnote.body()));
  }

  private List<Table.Row> rows(List<Table.Row> rows) {
    return rows.stream()
        .filter(row -> row.change() != dropped)
        .map(row -> new Table.Row(row.kind(), row.cells()))
        .toList();
  }

  @Override
  protected List<Inline> inlines(List<Inline> marked) {
    InlineCollector runs = new InlineCollector();
    gather(marked, runs);
    return runs.toList();
  }

  private void gather(List<Inline> inlines, InlineCollector runs) {
    for (Inline inline : inlines) {
      if (inline instanceof Inline.Marked marked) {
        if (marked.change() != dropped) {
          gather(marked.content(), runs);
        }
      } else if (keepsAnchors || !(inline instanceof Inline.Anchor)) {
        runs.add(inline(inline));
      }
    }
  }
}
