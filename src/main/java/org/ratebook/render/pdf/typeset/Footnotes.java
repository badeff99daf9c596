package org.ratebook.render.pdf.typeset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.document.Table;

/**
 * The footnotes of one document, numbered from 1 in reading order. A deleted one has the number
 * that it had in the old version, and any other its number in the new.
 */
final class Footnotes {

  // Two notes that say "Id." are equal, yet are two notes.
  private final IdentityHashMap<Inline.Footnote, Note> standing = new IdentityHashMap<>();
  private final IdentityHashMap<Inline.Footnote, Note> deleted = new IdentityHashMap<>();
  private final List<Note> inOrder = new ArrayList<>();
  private int oldCount;
  private int newCount;

  /**
   * One footnote.
   *
   * @param id from 1; unlike the printed number, no other note in the document has it
   */
  record Note(int id, String number, Change change, List<Block> body) {}

  Footnotes(List<Part> parts) {
    for (Part part : parts) {
      if (part.title().isPresent()) {
        oldCount = 0;
        newCount = 0;
      }
      PageLayout layout = part.layout();
      findInBlocks(layout.firstPage().header(), Change.KEPT);
      findInBlocks(part.blocks(), Change.KEPT);
      findInBlocks(layout.firstPage().footer(), Change.KEPT);
      findInBlocks(layout.otherPages().header(), Change.KEPT);
      findInBlocks(layout.otherPages().footer(), Change.KEPT);
    }
  }

  /** The note whose marker stands in matter that is kept, inserted or deleted. */
  Note of(Inline.Footnote marker, Change change) {
    return requireNonNull(among(change).get(marker));
  }

  Note withId(int id) {
    return inOrder.get(id - 1);
  }

  private IdentityHashMap<Inline.Footnote, Note> among(Change change) {
    return change == Change.DELETED ? deleted : standing;
  }

  private void findInBlocks(List<Block> blocks, Change change) {
    for (Block block : blocks) {
      if (block instanceof Block.Paragraph paragraph) {
        find(paragraph.content(), change);
      } else if (block instanceof Block.Heading heading) {
        find(heading.number(), change);
        find(heading.content(), change);
      } else if (block instanceof Block.ItemList list) {
        for (Block.ItemList.Item item : list.items()) {
          find(item.label(), InheritedChanges.within(change, item.change()));
          findInBlocks(item.body(), InheritedChanges.within(change, item.change()));
        }
      } else if (block instanceof Block.Quotation quotation) {
        findInBlocks(quotation.body(), change);
      } else if (block instanceof Block.KeepTogether group) {
        findInBlocks(group.body(), change);
      } else if (block instanceof Block.Marked marked) {
        findInBlocks(marked.body(), InheritedChanges.within(change, marked.change()));
      } else if (block instanceof Block.Columns columns) {
        columns.columns().forEach(column -> findInBlocks(column.body(), change));
      } else if (block instanceof Table table) {
        find(table.caption(), change);
        findInRows(table, change);
        findInBlocks(table.notes(), change);
      }
    }
  }

  private void findInRows(Table table, Change change) {
    for (Table.Row row : table.rows()) {
      int first = 0;
      for (Table.Cell cell : row.cells()) {
        Change own = InheritedChanges.ofCell(table, row, first, cell.span());
        find(cell.content(), InheritedChanges.within(change, own));
        first += cell.span();
      }
    }
  }

  private void find(List<Inline> inlines, Change change) {
    for (Inline inline : inlines) {
      if (inline instanceof Inline.Marked marked) {
        find(marked.content(), InheritedChanges.within(change, marked.change()));
      } else if (inline instanceof Inline.Footnote marker && !among(change).containsKey(marker)) {
        oldCount += change == Change.INSERTED ? 0 : 1;
        newCount += change == Change.DELETED ? 0 : 1;
        String number = Integer.toString(change == Change.DELETED ? oldCount : newCount);
        Note note = new Note(inOrder.size() + 1, number, change, marker.body());
        inOrder.add(note);
        among(change).put(marker, note);
        findInBlocks(marker.body(), change);
      }
    }
  }
}
