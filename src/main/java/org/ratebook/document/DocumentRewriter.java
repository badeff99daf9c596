package org.ratebook.document;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Copies a tree, changing what a subclass overrides and keeping the rest. It reaches headers,
 * footers, footnotes and marked matter, so it also serves a walk that only reads. One instance
 * serves one thread.
 */
public abstract class DocumentRewriter implements Block.Visitor<Block>, Inline.Visitor<Inline> {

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
    return document.withParts(each(document.parts(), this::part));
  }

  public final Part part(Part part) {
    return new Part(layout(part.layout()), blocks(part.blocks()), part.title());
  }

  public final PageLayout layout(PageLayout layout) {
    return layout.with(headerFooter(layout.firstPage()), headerFooter(layout.otherPages()));
  }

  public List<Block> blocks(List<Block> blocks) {
    return each(blocks, this::block);
  }

  protected Block block(Block block) {
    return block.accept(this);
  }

  /** A block that holds no other blocks and no inlines. */
  protected Block leaf(Block block) {
    return block;
  }

  protected List<Inline> inlines(List<Inline> inlines) {
    return each(inlines, this::inline);
  }

  /** One inline's replacement. That of a page reference must be a page reference. */
  protected Inline inline(Inline inline) {
    return inline.accept(this);
  }

  @Override
  public Block visit(Block.Heading heading) {
    return new Block.Heading(
        heading.level(),
        inlines(heading.number()),
        heading.alignment(),
        inlines(heading.content()));
  }

  @Override
  public Block visit(Block.Paragraph paragraph) {
    return paragraph.withContent(inlines(paragraph.content()));
  }

  @Override
  public Block visit(Block.ItemList list) {
    return new Block.ItemList(each(list.items(), this::item));
  }

  @Override
  public Block visit(Block.Quotation quotation) {
    return new Block.Quotation(blocks(quotation.body()));
  }

  @Override
  public Block visit(Block.Columns columns) {
    return new Block.Columns(each(columns.columns(), this::column));
  }

  @Override
  public Block visit(Block.KeepTogether group) {
    return new Block.KeepTogether(blocks(group.body()));
  }

  @Override
  public Block visit(Block.Rule rule) {
    return leaf(rule);
  }

  @Override
  public Block visit(Block.PageBreak pageBreak) {
    return leaf(pageBreak);
  }

  @Override
  public Block visit(Block.Contents contents) {
    return new Block.Contents(each(contents.entries(), this::entry));
  }

  @Override
  public Block visit(Block.Marked marked) {
    return new Block.Marked(marked.change(), blocks(marked.body()));
  }

  @Override
  public Block visit(Chart chart) {
    return leaf(chart);
  }

  @Override
  public Block visit(SheetPage page) {
    return page.rewritten(this::inlines, blocks(page.notes()));
  }

  @Override
  public Block visit(Table table) {
    return new Table(
        inlines(table.caption()),
        table.columns(),
        table.columnChanges(),
        each(table.head(), this::row),
        each(table.body(), this::row),
        blocks(table.notes()));
  }

  @Override
  public Inline visit(Inline.Text text) {
    return text;
  }

  @Override
  public Inline visit(Inline.Link link) {
    return link;
  }

  @Override
  public Inline visit(Inline.LineBreak lineBreak) {
    return lineBreak;
  }

  @Override
  public Inline visit(Inline.Footnote footnote) {
    Inline.Footnote copy = notes.get(footnote);
    if (copy == null) {
      copy = new Inline.Footnote(blocks(footnote.body()));
      notes.put(footnote, copy);
    }
    return copy;
  }

  @Override
  public Inline visit(Inline.Marked marked) {
    return new Inline.Marked(marked.change(), inlines(marked.content()));
  }

  @Override
  public Inline visit(Inline.Anchor anchor) {
    return anchor;
  }

  @Override
  public Inline visit(Inline.PageReference reference) {
    return reference;
  }

  @Override
  public Inline visit(Inline.PageField field) {
    return field;
  }

  private PageLayout.HeaderFooter headerFooter(PageLayout.HeaderFooter headerFooter) {
    return new PageLayout.HeaderFooter(
        blocks(headerFooter.header()), blocks(headerFooter.footer()));
  }

  protected Block.ItemList.Item item(Block.ItemList.Item item) {
    return new Block.ItemList.Item(inlines(item.label()), blocks(item.body()), item.change());
  }

  private Block.Columns.Column column(Block.Columns.Column column) {
    return new Block.Columns.Column(column.weight(), blocks(column.body()));
  }

  private Block.Contents.Entry entry(Block.Contents.Entry entry) {
    List<Inline> title = inlines(entry.title());
    Inline.PageReference page = (Inline.PageReference) inline(entry.page());
    return new Block.Contents.Entry(entry.level(), entry.number(), title, page);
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
