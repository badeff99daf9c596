package org.ratebook.render.pdf.typeset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.DocumentRewriter;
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
    Finder finder = new Finder(Change.KEPT);
    for (Part part : parts) {
      if (part.title().isPresent()) {
        oldCount = 0;
        newCount = 0;
      }
      PageLayout layout = part.layout();
      finder.blocks(layout.firstPage().header());
      finder.blocks(part.blocks());
      finder.blocks(layout.firstPage().footer());
      finder.blocks(layout.otherPages().header());
      finder.blocks(layout.otherPages().footer());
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

  /** Numbers the footnotes in matter that is kept, inserted or deleted. */
  private final class Finder extends DocumentRewriter {
    private final Change change;

    Finder(Change change) {
      this.change = change;
    }

    private Finder within(Change mark) {
      return mark == Change.KEPT ? this : new Finder(InheritedChanges.within(change, mark));
    }

    @Override
    protected Block.ItemList.Item item(Block.ItemList.Item item) {
      within(item.change()).inlines(item.label());
      within(item.change()).blocks(item.body());
      return item;
    }

    @Override
    public Block visit(Block.Marked marked) {
      within(marked.change()).blocks(marked.body());
      return marked;
    }

    @Override
    public Block visit(Block.Contents contents) {
      return contents;
    }

    @Override
    public Block visit(Table table) {
      inlines(table.caption());
      for (Table.Row row : table.rows()) {
        int first = 0;
        for (Table.Cell cell : row.cells()) {
          within(InheritedChanges.ofCell(table, row, first, cell.span())).inlines(cell.content());
          first += cell.span();
        }
      }
      blocks(table.notes());
      return table;
    }

    @Override
    public Inline visit(Inline.Marked marked) {
      within(marked.change()).inlines(marked.content());
      return marked;
    }

    @Override
    public Inline visit(Inline.Footnote marker) {
      if (!among(change).containsKey(marker)) {
        oldCount += change == Change.INSERTED ? 0 : 1;
        newCount += change == Change.DELETED ? 0 : 1;
        String number = Integer.toString(change == Change.DELETED ? oldCount : newCount);
        Note note = new Note(inOrder.size() + 1, number, change, marker.body());
        inOrder.add(note);
        among(change).put(marker, note);
        blocks(marker.body());
      }
      return marker;
    }
  }
}
