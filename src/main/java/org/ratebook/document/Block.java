package org.ratebook.document;

import java.util.List;

/** A paragraph, heading, table or other element that takes its own lines on the page. */
public sealed interface Block
    permits Block.Heading,
        Block.Paragraph,
        Block.ItemList,
        Block.Quotation,
        Block.Columns,
        Block.KeepTogether,
        Block.Rule,
        Block.PageBreak,
        Block.Contents,
        Block.Marked,
        Chart,
        SheetPage,
        Table {

  /** Calls the visitor's method for this kind of block. */
  <R> R accept(Visitor<R> visitor);

  /**
   * An operation on every kind of block. No method has a default, so a new kind does not compile
   * until each visitor handles it.
   */
  interface Visitor<R> {
    R visit(Heading heading);

    R visit(Paragraph paragraph);

    R visit(ItemList list);

    R visit(Quotation quotation);

    R visit(Columns columns);

    R visit(KeepTogether group);

    R visit(Rule rule);

    R visit(PageBreak pageBreak);

    R visit(Contents contents);

    R visit(Marked marked);

    R visit(Chart chart);

    R visit(SheetPage page);

    R visit(Table table);
  }

  /**
   * A heading, which is also a bookmark.
   *
   * @param level 1 for the outermost
   * @param number as printed, such as "III." or "B."; empty when it has none
   */
  record Heading(int level, List<Inline> number, Alignment alignment, List<Inline> content)
      implements Block {
    public Heading {
      number = List.copyOf(number);
      content = List.copyOf(content);
    }

    public Heading(int level, String number, Alignment alignment, List<Inline> content) {
      this(level, Inline.of(number), alignment, content);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A paragraph.
   *
   * @param end inserted where a paragraph was split here, and deleted where two were joined. As in
   *     Word, taking the break away runs this text into the paragraph that directly follows, whose
   *     style the whole then has. The break stands for no space.
   */
  record Paragraph(Style style, Alignment alignment, List<Inline> content, Change end)
      implements Block {
    public Paragraph {
      content = List.copyOf(content);
    }

    public Paragraph(Style style, Alignment alignment, List<Inline> content) {
      this(style, alignment, content, Change.KEPT);
    }

    public Paragraph withContent(List<Inline> others) {
      return new Paragraph(style, alignment, others, end);
    }

    public static Paragraph of(Style style, List<Inline> content) {
      return new Paragraph(style, Alignment.LEFT, content);
    }

    /** What a paragraph is for, which decides its size, indent and spacing. */
    public enum Style {
      /** Running prose with its first line indented. */
      BODY,
      /** Flush with the margin: an address, a salutation, the text of a list item. */
      PLAIN,
      /** Large and bold: a letterhead's name or a cover's title. */
      TITLE,
      /** A running head, a footnote or a note under a table. */
      SMALL,
      /** A formula, set in from the margin and kept on one page. */
      FORMULA,
      /** A question to a witness, in an item labelled "Q.": bold, and kept with its answer. */
      QUESTION,
      /** A paragraph of an answer, in an item labelled "A.". */
      ANSWER
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A numbered, lettered or bulleted list. */
  record ItemList(List<Item> items) implements Block {
    public ItemList {
      items = List.copyOf(items);
    }

    /** One item, whose label, such as "2." or "(iv)", hangs to the left of its body. */
    public record Item(List<Inline> label, List<Block> body, Change change) {
      public Item {
        label = List.copyOf(label);
        body = List.copyOf(body);
      }

      public Item(List<Inline> label, List<Block> body) {
        this(label, body, Change.KEPT);
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Matter set in from both margins. */
  record Quotation(List<Block> body) implements Block {
    public Quotation {
      body = List.copyOf(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Short matter side by side, kept on one page: addresses, a caption, a signature block. */
  record Columns(List<Column> columns) implements Block {
    public Columns {
      columns = List.copyOf(columns);
    }

    /** One column, as wide as its weight's share of all the weights. It may be empty. */
    public record Column(int weight, List<Block> body) {
      public Column {
        body = List.copyOf(body);
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Blocks that stay on one page if any page can hold them. */
  record KeepTogether(List<Block> body) implements Block {
    public KeepTogether {
      body = List.copyOf(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A line across the available width. */
  record Rule() implements Block {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Starts a new page, unless this one is still empty. */
  record PageBreak() implements Block {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A table of contents. */
  record Contents(List<Entry> entries) implements Block {
    public Contents {
      entries = List.copyOf(entries);
    }

    /** A heading's level, number and title, with leader dots to its page. */
    public record Entry(int level, String number, List<Inline> title, Inline.PageReference page) {
      public Entry {
        title = List.copyOf(title);
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Blocks that are inserted or deleted whole. As in an inserted or deleted item, row or column,
   * nothing inside carries a mark of its own.
   */
  record Marked(Change change, List<Block> body) implements Block {
    public Marked {
      body = List.copyOf(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
