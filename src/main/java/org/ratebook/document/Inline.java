package org.ratebook.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Text, a footnote or another element within a line. */
public sealed interface Inline {

  /** Calls the visitor's method for this kind of inline. */
  <R> R accept(Visitor<R> visitor);

  /**
   * An operation on every kind of inline. No method has a default, so a new kind does not compile
   * until each visitor handles it.
   */
  interface Visitor<R> {
    R visit(Text text);

    R visit(Link link);

    R visit(LineBreak lineBreak);

    R visit(Footnote footnote);

    R visit(Marked marked);

    R visit(Anchor anchor);

    R visit(PageReference reference);

    R visit(PageField field);
  }

  /** Words in one style. They hold no line ends; see {@link LineBreak}. */
  record Text(String text, Set<Emphasis> emphasis) implements Inline {
    public Text {
      emphasis = Set.copyOf(emphasis);
    }

    public static Text of(String text, Emphasis... emphasis) {
      return new Text(text, Set.of(emphasis));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Words that lead to a file or an address. Only a web page has them. */
  record Link(String address, String words) implements Inline {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Ends the line but not the paragraph. */
  record LineBreak() implements Inline {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A footnote, at its marker. Writers number footnotes from 1 through each document, and again
   * from each titled part.
   */
  record Footnote(List<Block> body) implements Inline {
    public Footnote {
      body = List.copyOf(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Words, breaks or footnotes that are inserted or deleted. Marks do not nest. */
  record Marked(Change change, List<Inline> content) implements Inline {
    public Marked {
      content = List.copyOf(content);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A point in the text that can be cited. It prints nothing, and no two in a filing share a name.
   */
  record Anchor(String name) implements Inline {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Cites the passage between two anchors, which are the same for a single point. They may be in
   * another document, but both are in one part.
   *
   * @param text empty until pages are laid out; then "6", "6–8", "6:3–12" or "6:3–8:12"
   */
  record PageReference(String from, String to, Form form, String text) implements Inline {
    public static PageReference of(String from, String to, Form form) {
      return new PageReference(from, to, form, "");
    }

    /** How closely a passage is cited. */
    public enum Form {
      PAGES,
      /** Only where lines are numbered. */
      PAGES_AND_LINES
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A number known only once pages are laid out, for use in a header or footer. */
  enum PageField implements Inline {
    PAGE_NUMBER,
    /** The pages in this {@link Part}. */
    PAGE_COUNT,
    /** The page number as i, ii, iii, for the pages before testimony. */
    ROMAN_PAGE_NUMBER,
    /** Nothing on a part's first page; then A, B and so on, as in Sheet No. 216A. */
    OVERFLOW_LETTER;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A way to set words apart. */
  enum Emphasis {
    BOLD,
    ITALIC,
    UNDERLINE,
    SUPERSCRIPT,
    SUBSCRIPT,
    /** Struck by the author, as in a cell of a workbook. A redline's deletion is {@link Marked}. */
    STRIKETHROUGH
  }

  /** Plain text as inlines, with each of its line ends as a break. */
  static List<Inline> of(String text) {
    List<Inline> inlines = new ArrayList<>();
    for (String line : text.lines().toList()) {
      if (!inlines.isEmpty()) {
        inlines.add(new LineBreak());
      }
      inlines.add(Text.of(line));
    }
    return List.copyOf(inlines);
  }

  /** The words alone, on one line and without footnotes or deletions. */
  static String plainText(List<Inline> inlines) {
    return new PlainTextCollector().append(inlines).toString();
  }
}
