package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** A seeded document with something of every kind in it, and an edited copy. */
public final class RandomEdits {
  /** Text that is compared never has words struck through by its author. */
  private static final List<Inline.Emphasis> EMPHASES =
      List.copyOf(EnumSet.complementOf(EnumSet.of(Inline.Emphasis.STRIKETHROUGH)));

  private static final List<String> WORDS =
      List.of(
          ("the the of and rate Customer shall pay charge monthly service, due. under tariff; <b>"
               + " &amp; Company $21,480 $22,050 10.5% (1,234) 3/1/2019 § 35.13(b)(2) March 1, 2019"
               + " née")
              .split(" "));

  private final Random random;
  private final List<Block> old;
  private final List<Block> revised;

  public RandomEdits(long seed) {
    random = new Random(seed * 7919);
    old = blocks(0, 2 + random.nextInt(8));
    revised = editedBlocks(old, 0);
  }

  public List<Block> old() {
    return old;
  }

  public List<Block> revised() {
    return revised;
  }

  private <T> List<T> some(int count, Supplier<T> maker) {
    return Stream.generate(maker).limit(count).toList();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private List<Block> blocks(int depth, int count) {
    return some(count, () -> block(depth));
  }

  private Block block(int depth) {
    return switch (random.nextInt(depth > 1 ? 1 : 14)) {
      case 1 -> new Block.Heading(1 + random.nextInt(2), label(), Alignment.LEFT, text(3, 2));
      case 2, 3, 4 -> new Block.ItemList(some(1 + random.nextInt(3), () -> item(depth)));
      case 5 -> new Block.Quotation(blocks(depth + 1, 2));
      case 6 -> depth == 0 ? table() : new Block.Rule();
      case 7 -> new Block.KeepTogether(blocks(depth + 1, 1));
      case 8 -> new Block.Columns(some(2, () -> new Block.Columns.Column(1, blocks(2, 1))));
      default -> paragraph(text(1 + random.nextInt(25), depth));
    };
  }

  private Block paragraph(List<Inline> content) {
    return new Block.Paragraph(
        oneIn(8) ? Block.Paragraph.Style.BODY : Block.Paragraph.Style.PLAIN,
        oneIn(12) ? Alignment.CENTER : Alignment.LEFT,
        content);
  }

  private Block.ItemList.Item item(int depth) {
    return new Block.ItemList.Item(label(), blocks(depth + 1, 1 + random.nextInt(2)));
  }

  private List<Inline> label() {
    return Inline.of(any(List.of("(a)", "(b)", "1.", "2.")));
  }

  private List<Inline> text(int length, int depth) {
    return some(length, () -> inline(depth));
  }

  private Inline inline(int depth) {
    if (oneIn(30)) {
      return depth == 0
          ? new Inline.Footnote(blocks(2, 1 + random.nextInt(2)))
          : new Inline.LineBreak();
    }
    String word = any(WORDS) + any(List.of(" ", " ", " ", " ", " ", " ", "", "  "));
    return oneIn(10) ? Inline.Text.of(word, any(EMPHASES)) : Inline.Text.of(word);
  }

  private Table table() {
    List<Table.Column> columns = some(2 + random.nextInt(3), this::column);
    return new Table(
        text(random.nextInt(3), 2),
        columns,
        some(1, () -> row(columns.size())),
        some(1 + random.nextInt(5), () -> row(columns.size())),
        blocks(2, random.nextInt(2)));
  }

  private Table.Column column() {
    return any(List.of(Table.Column.TEXT, Table.Column.TEXT, Table.Column.CENTERED));
  }

  private Table.Row row(int columns) {
    List<Table.Cell> cells = new ArrayList<>();
    for (int left = columns; left > 0; left -= cells.get(cells.size() - 1).span()) {
      cells.add(cell(oneIn(5) ? 1 + random.nextInt(left) : 1));
    }
    return new Table.Row(oneIn(6) ? Table.Row.Kind.TOTAL : Table.Row.Kind.PLAIN, cells);
  }

  private Table.Cell cell(int span) {
    return new Table.Cell(text(random.nextInt(4), 2), span, oneIn(8) ? 1 : 0);
  }

  /** With some members changed, dropped, added and moved. It is never left empty. */
  private <T> List<T> edited(
      List<T> members, int odds, UnaryOperator<T> change, Supplier<T> maker) {
    List<T> edited = new ArrayList<>();
    for (T member : members) {
      if (oneIn(odds)) {
        edited.add(maker.get());
      }
      if (!oneIn(odds)) {
        edited.add(oneIn(2) ? change.apply(member) : member);
      }
    }
    if (edited.size() > 1 && oneIn(odds)) {
      T moved = edited.remove(random.nextInt(edited.size()));
      edited.add(random.nextInt(edited.size() + 1), moved);
    }
    return edited.isEmpty() ? members : edited;
  }

  private List<Inline> editedText(List<Inline> text, int depth) {
    return edited(
        text,
        12,
        inline ->
            inline instanceof Inline.Footnote note
                ? new Inline.Footnote(editedBlocks(note.body(), 2))
                : inline,
        () -> inline(depth));
  }

  private List<Block> editedBlocks(List<Block> blocks, int depth) {
    List<Block> edited = new ArrayList<>();
    for (Block block : edited(blocks, 8, each -> editedBlock(each, depth), () -> block(depth))) {
      int last = edited.size() - 1;
      if (block instanceof Block.Paragraph whole && whole.content().size() > 1 && oneIn(6)) {
        int at = 1 + random.nextInt(whole.content().size() - 1);
        edited.add(paragraph(whole.content().subList(0, at)));
        edited.add(paragraph(whole.content().subList(at, whole.content().size())));
      } else if (block instanceof Block.Paragraph rest
          && last >= 0
          && edited.get(last) instanceof Block.Paragraph start
          && oneIn(4)) {
        edited.set(
            last,
            paragraph(Stream.concat(start.content().stream(), rest.content().stream()).toList()));
      } else if (block instanceof Block.ItemList list && list.items().size() > 1 && oneIn(4)) {
        edited.add(new Block.ItemList(list.items().subList(0, 1)));
        edited.addAll(blocks(depth, random.nextInt(2)));
        edited.add(new Block.ItemList(list.items().subList(1, list.items().size())));
      } else {
        edited.add(block);
      }
    }
    return edited;
  }

  private Block editedBlock(Block block, int depth) {
    if (block instanceof Block.Paragraph paragraph) {
      return paragraph(editedText(paragraph.content(), depth));
    } else if (block instanceof Block.Heading heading) {
      return new Block.Heading(
          1 + random.nextInt(2), label(), heading.alignment(), editedText(heading.content(), 2));
    } else if (block instanceof Block.ItemList list) {
      return new Block.ItemList(
          edited(
              list.items(),
              5,
              item -> new Block.ItemList.Item(label(), editedBlocks(item.body(), depth + 1)),
              () -> item(depth)));
    } else if (block instanceof Block.Quotation quotation) {
      return new Block.Quotation(editedBlocks(quotation.body(), depth + 1));
    } else if (block instanceof Block.KeepTogether together) {
      return new Block.KeepTogether(editedBlocks(together.body(), depth + 1));
    } else if (block instanceof Block.Columns columns) {
      return new Block.Columns(
          columns.columns().stream()
              .map(column -> new Block.Columns.Column(1, editedBlocks(column.body(), 2)))
              .toList());
    }
    return block instanceof Table table ? editedTable(table) : block;
  }

  private Table editedTable(Table table) {
    List<Table.Column> columns = new ArrayList<>(table.columns());
    int removed = oneIn(2) ? random.nextInt(columns.size()) : -1;
    if (removed >= 0) {
      columns.remove(removed);
    }
    int added = oneIn(2) ? random.nextInt(columns.size()) : -1;
    if (added >= 0) {
      columns.add(added, column());
    }
    UnaryOperator<List<Table.Row>> rows =
        before ->
            edited(
                before.stream().map(row -> widened(narrowed(row, removed), added)).toList(),
                6,
                this::editedRow,
                () -> row(columns.size()));
    return new Table(
        editedText(table.caption(), 2),
        columns,
        rows.apply(table.head()),
        rows.apply(table.body()),
        editedBlocks(table.notes(), 2));
  }

  private Table.Row editedRow(Table.Row row) {
    return new Table.Row(
        row.kind(),
        row.cells().stream()
            .map(cell -> new Table.Cell(editedText(cell.content(), 2), cell.span(), cell.indent()))
            .toList());
  }

  private static Table.Row narrowed(Table.Row row, int removed) {
    List<Table.Cell> cells = new ArrayList<>();
    int column = 0;
    for (Table.Cell cell : row.cells()) {
      int span = cell.span() - (column <= removed && removed < column + cell.span() ? 1 : 0);
      if (span > 0) {
        cells.add(new Table.Cell(cell.content(), span, cell.indent()));
      }
      column += cell.span();
    }
    return new Table.Row(row.kind(), cells);
  }

  private Table.Row widened(Table.Row row, int added) {
    List<Table.Cell> cells = new ArrayList<>();
    int column = 0;
    for (Table.Cell cell : row.cells()) {
      if (column == added) {
        cells.add(cell(1));
      }
      int span = cell.span() + (column < added && added < column + cell.span() ? 1 : 0);
      cells.add(new Table.Cell(cell.content(), span, cell.indent()));
      column += cell.span();
    }
    return new Table.Row(row.kind(), cells);
  }
}
