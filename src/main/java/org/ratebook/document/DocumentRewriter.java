package org.ratebook.document;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Copies a tree, changing what a subclass overrides and keeping the rest. It reaches headers,
 * footers, footnotes and marked matter. One instance serves one thread.
 */
public abstract class DocumentRewriter {

  // A footnote that is cited twice must still be one footnote.
  private final IdentityHashMap<Inline.Footnote, Inline.Footnote> notes = new IdentityHashMap<>();

  /** A rewriter that replaces each inline, after doing so to any within it. */
  public static DocumentRewriter replacing(UnaryOperator<Inline> replacement) {
    return new DocumentRewriter() {
      @Override
      protected Inline inline(Inline inline) {
        return replacement.apply(super.inline(inline));
      }
    };
  }

  public final Document document(Document document) {
    return new Document(
        document.title(),
        document.author(),
        document.date(),
        document.source(),
        each(document.parts(), this::part));
  }

  public final Part part(Part part) {
    return new Part(layout(part.layout()), blocks(part.blocks()), part.title());
  }

  public final PageLayout layout(PageLayout layout) {
    return layout.with(furniture(layout.firstPage()), furniture(layout.otherPages()));
  }

  public List<Block> blocks(List<Block> blocks) {
    return each(blocks, this::block);
  }

  protected Block block(Block block) {
    if (block instanceof Block.Paragraph text) {
      return new Block.Paragraph(
          text.style(), text.alignment(), inlines(text.content()), text.end());
    } else if (block instanceof Block.Heading title) {
      return new Block.Heading(
          title.level(), inlines(title.number()), title.alignment(), inlines(title.content()));
    } else if (block instanceof Block.ItemList list) {
      return new Block.ItemList(each(list.items(), this::item));
    } else if (block instanceof Block.Quotation quotation) {
      return new Block.Quotation(blocks(quotation.body()));
    } else if (block instanceof Block.KeepTogether group) {
      return new Block.KeepTogether(blocks(group.body()));
    } else if (block instanceof Block.Marked marked) {
      return new Block.Marked(marked.change(), blocks(marked.body()));
    } else if (block instanceof Block.Columns columns) {
      return new Block.Columns(each(columns.columns(), this::column));
    } else if (block instanceof Block.Contents contents) {
      return new Block.Contents(each(contents.entries(), this::entry));
    }
    return block instanceof Table table ? table(table) : block;
  }

  protected List<Inline> inlines(List<Inline> inlines) {
    return each(inlines, this::inline);
  }

  /** One inline's replacement. That of a page reference must be a page reference. */
  protected Inline inline(Inline inline) {
    if (inline instanceof Inline.Marked marked) {
      return new Inline.Marked(marked.change(), inlines(marked.content()));
    } else if (inline instanceof Inline.Footnote note) {
      Inline.Footnote copy = notes.get(note);
      if (copy == null) {
        copy = new Inline.Footnote(blocks(note.body()));
        notes.put(note, copy);
      }
      return copy;
    }
    return inline;
  }

  private PageLayout.Furniture furniture(PageLayout.Furniture furniture) {
    return new PageLayout.Furniture(blocks(furniture.header()), blocks(furniture.footer()));
  }

  private Block.ItemList.Item item(Block.ItemList.Item item) {
    return new Block.ItemList.Item(inlines(item.label()), blocks(item.body()), item.change());
  }

  private Block.Columns.Column column(Block.Columns.Column column) {
    return new Block.Columns.Column(column.weight(), blocks(column.body()));
  }

  private Block.Contents.Entry entry(Block.Contents.Entry entry) {
    Inline.PageReference page = (Inline.PageReference) inline(entry.page());
    return new Block.Contents.Entry(entry.level(), entry.number(), inlines(entry.title()), page);
  }

  private Table table(Table table) {
    return new Table(
        inlines(table.caption()),
        table.columns(),
        table.columnChanges(),
        each(table.head(), this::row),
        each(table.body(), this::row),
        blocks(table.notes()));
  }

  private Table.Row row(Table.Row row) {
    return new Table.Row(row.kind(), each(row.cells(), this::cell), row.change());
  }

  private Table.Cell cell(Table.Cell cell) {
    return new Table.Cell(inlines(cell.content()), cell.span(), cell.indent());
  }

  private static <T> List<T> each(List<T> originals, UnaryOperator<T> rewrite) {
    List<T> rewritten = new ArrayList<>(originals.size());
    for (T original : originals) {
      rewritten.add(rewrite.apply(original));
    }
    return rewritten;
  }
}
