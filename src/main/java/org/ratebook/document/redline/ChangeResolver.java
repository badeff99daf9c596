package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.Table;

/**
 * Takes one kind of marked matter out of a tree, and the marks off the other kind.
 *
 * @param dropped what is taken out
 * @param anchored false to take the anchors out as well
 */
record ChangeResolver(Change dropped, boolean anchored) {
  static final ChangeResolver ACCEPTANCE = new ChangeResolver(Change.DELETED, true);
  static final ChangeResolver REJECTION = new ChangeResolver(Change.INSERTED, true);

  /** Leaves what is printed, in a form that is equal whenever the print is. */
  static final ChangeResolver PRINT = new ChangeResolver(Change.DELETED, false);

  Part part(Part part) {
    PageLayout layout = part.layout();
    return new Part(
        layout.with(furniture(layout.firstPage()), furniture(layout.otherPages())),
        blocks(part.blocks()),
        part.title());
  }

  private PageLayout.Furniture furniture(PageLayout.Furniture furniture) {
    return new PageLayout.Furniture(blocks(furniture.header()), blocks(furniture.footer()));
  }

  List<Block> blocks(List<Block> marked) {
    List<Block> remaining = remaining(marked);
    List<Block> settled = new ArrayList<>();
    List<Inline> runOn = new ArrayList<>();
    for (int i = 0; i < remaining.size(); i++) {
      if (remaining.get(i) instanceof Block.Paragraph paragraph) {
        runOn.addAll(paragraph.content());
        boolean followed =
            i + 1 < remaining.size() && remaining.get(i + 1) instanceof Block.Paragraph;
        if (paragraph.end() != dropped || !followed) {
          settled.add(
              new Block.Paragraph(paragraph.style(), paragraph.alignment(), inlines(runOn)));
          runOn.clear();
        }
      } else {
        settled.add(block(remaining.get(i)));
      }
    }
    return List.copyOf(settled);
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
        && blocks.get(last) instanceof Block.ItemList start
        && block instanceof Block.ItemList rest
        && !start.items().isEmpty()
        && !rest.items().isEmpty()) {
      blocks.set(
          last,
          new Block.ItemList(
              Stream.concat(start.items().stream(), rest.items().stream()).toList()));
    } else {
      blocks.add(block);
    }
  }

  Block block(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      return new Block.Paragraph(
          paragraph.style(), paragraph.alignment(), inlines(paragraph.content()));
    } else if (block instanceof Block.Heading heading) {
      return new Block.Heading(
          heading.level(),
          inlines(heading.number()),
          heading.alignment(),
          inlines(heading.content()));
    } else if (block instanceof Block.ItemList list) {
      return new Block.ItemList(
          list.items().stream()
              .filter(item -> item.change() != dropped)
              .map(item -> new Block.ItemList.Item(inlines(item.label()), blocks(item.body())))
              .toList());
    } else if (block instanceof Block.Quotation quotation) {
      return new Block.Quotation(blocks(quotation.body()));
    } else if (block instanceof Block.KeepTogether together) {
      return new Block.KeepTogether(blocks(together.body()));
    } else if (block instanceof Block.Columns columns) {
      return new Block.Columns(
          columns.columns().stream()
              .map(column -> new Block.Columns.Column(column.weight(), blocks(column.body())))
              .toList());
    } else if (block instanceof Block.Contents contents) {
      return new Block.Contents(contents.entries().stream().map(this::entry).toList());
    }
    return block instanceof Table table ? table(table) : block;
  }

  private Block.Contents.Entry entry(Block.Contents.Entry entry) {
    return new Block.Contents.Entry(
        entry.level(), entry.number(), inlines(entry.title()), entry.page());
  }

  private Table table(Table table) {
    List<Change> changes = table.columnChanges();
    return new Table(
        inlines(table.caption()),
        IntStream.range(0, changes.size())
            .filter(column -> changes.get(column) != dropped)
            .mapToObj(table.columns()::get)
            .toList(),
        rows(table.head(), changes),
        rows(table.body(), changes),
        blocks(table.notes()));
  }

  private List<Table.Row> rows(List<Table.Row> rows, List<Change> columns) {
    return rows.stream()
        .filter(row -> row.change() != dropped)
        .map(row -> row(row, columns))
        .toList();
  }

  private Table.Row row(Table.Row row, List<Change> columns) {
    List<Table.Cell> cells = new ArrayList<>();
    for (Table.Cell cell : row.narrowedTo(column -> columns.get(column) != dropped).cells()) {
      cells.add(new Table.Cell(inlines(cell.content()), cell.span(), cell.indent()));
    }
    return new Table.Row(row.kind(), cells);
  }

  List<Inline> inlines(List<Inline> marked) {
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
      } else if (inline instanceof Inline.Footnote footnote) {
        runs.add(new Inline.Footnote(blocks(footnote.body())));
      } else if (anchored || !(inline instanceof Inline.Anchor)) {
        runs.add(inline);
      }
    }
  }
}
