package org.ratebook.document;

import java.util.List;

/** Collects the words of inlines for {@link Inline#plainText}. */
final class PlainTextCollector implements Inline.Visitor<StringBuilder> {
  private final StringBuilder words = new StringBuilder();

  StringBuilder append(List<Inline> inlines) {
    inlines.forEach(inline -> inline.accept(this));
    return words;
  }

  @Override
  public StringBuilder visit(Inline.Text text) {
    return words.append(text.text());
  }

  @Override
  public StringBuilder visit(Inline.Link link) {
    return words.append(link.words());
  }

  @Override
  public StringBuilder visit(Inline.LineBreak lineBreak) {
    return words.append(' ');
  }

  @Override
  public StringBuilder visit(Inline.Footnote footnote) {
    return words;
  }

  @Override
  public StringBuilder visit(Inline.Marked marked) {
    return marked.change() == Change.DELETED ? words : append(marked.content());
  }

  @Override
  public StringBuilder visit(Inline.Anchor anchor) {
    return words;
  }

  @Override
  public StringBuilder visit(Inline.PageReference reference) {
    return words.append(reference.text());
  }

  @Override
  public StringBuilder visit(Inline.PageField field) {
    return words;
  }
}
