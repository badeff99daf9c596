package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.NestedBlock;
import org.ratebook.document.Table;

/**
 * A block of a flattened text, in which a table's caption and notes are blocks of their own, as in
 * Word.
 */
record FlattenedBlock(NestedBlock line, Role role) {
  /** What a line is to the nearest table. */
  enum Role {
    CAPTION,
    NOTE,
    NONE
  }

  static List<FlattenedBlock> of(List<Block> blocks) {
    List<FlattenedBlock> lines = new ArrayList<>();
    for (NestedBlock line : NestedBlock.flatten(blocks)) {
      if (line.block() instanceof Table table && line.depth() == 0 && !line.quoted()) {
        if (!table.caption().isEmpty()) {
          Block caption = new Block.Heading(1, "", Alignment.CENTER, table.caption());
          lines.add(new FlattenedBlock(atMargin(caption), Role.CAPTION));
        }
        lines.add(new FlattenedBlock(atMargin(with(List.of(), table, List.of())), Role.NONE));
        NestedBlock.flatten(table.notes())
            .forEach(note -> lines.add(new FlattenedBlock(note, Role.NOTE)));
      } else {
        lines.add(new FlattenedBlock(line, Role.NONE));
      }
    }
    return lines;
  }

  /** A caption or a note that no longer stands beside a table stays in the text. */
  static List<Block> folded(List<FlattenedBlock> lines) {
    List<NestedBlock> folded = new ArrayList<>();
    int at = 0;
    while (at < lines.size()) {
      NestedBlock line = lines.get(at).line;
      int end = at + 1;
      if (line.block() instanceof Table table && line.depth() == 0 && !line.quoted()) {
        List<Inline> caption = table.caption();
        if (at > 0
            && lines.get(at - 1).role == Role.CAPTION
            && lines.get(at - 1).line.block() instanceof Block.Heading heading) {
          caption = heading.content();
          folded.remove(folded.size() - 1);
        }
        end = endOfNotes(lines, end);
        List<Block> notes = new ArrayList<>(table.notes());
        notes.addAll(
            NestedBlock.tree(
                lines.subList(at + 1, end).stream().map(FlattenedBlock::line).toList()));
        line = atMargin(with(caption, table, notes));
      }
      folded.add(line);
      at = end;
    }
    return NestedBlock.tree(folded);
  }

  /** Whatever stands between a table and one of its notes is a note too. */
  private static int endOfNotes(List<FlattenedBlock> lines, int from) {
    int end = from;
    for (int at = from; at < lines.size() && !(lines.get(at).line.block() instanceof Table); at++) {
      if (lines.get(at).role == Role.NOTE) {
        end = at + 1;
      }
    }
    return end;
  }

  private static Table with(List<Inline> caption, Table table, List<Block> notes) {
    return new Table(caption, table.columns(), table.head(), table.body(), notes);
  }

  private static NestedBlock atMargin(Block block) {
    return new NestedBlock(0, "", false, block);
  }
}
