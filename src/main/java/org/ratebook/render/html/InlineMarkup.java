package org.ratebook.render.html;

import static org.ratebook.render.html.Html.attribute;
import static org.ratebook.render.html.Html.escaped;
import static org.ratebook.render.html.Html.id;
import static org.ratebook.render.html.Html.tag;

import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;

/** Writes inlines as HTML, and collects the footnotes that it meets. */
record InlineMarkup(Html html, String notePrefix, PageKind kind, List<Note> notes, Change change)
    implements Inline.Visitor<Html> {
  /** A footnote, with the mark that its marker is under. */
  record Note(String id, int number, List<Block> body, Change change) {}

  boolean isPosting() {
    return kind == PageKind.POSTING;
  }

  /** Writes inlines, inside {@code <del>} or {@code <ins>} unless they are kept. */
  Html write(List<Inline> inlines, Change mark) {
    boolean marked = mark != Change.KEPT && !inlines.isEmpty();
    html.append(marked ? "<" + tag(mark) + ">" : "");
    InlineMarkup inside = new InlineMarkup(html, notePrefix, kind, notes, mark);
    inlines.forEach(inline -> inline.accept(inside));
    return html.append(marked ? "</" + tag(mark) + ">" : "");
  }

  @Override
  public Html visit(Inline.Text text) {
    List<String> tags = text.emphasis().stream().sorted().map(InlineMarkup::element).toList();
    tags.forEach(tag -> html.append("<" + tag + ">"));
    html.append(escaped(text.text()));
    for (int i = tags.size() - 1; i >= 0; i--) {
      html.append("</" + tags.get(i) + ">");
    }
    return html;
  }

  @Override
  public Html visit(Inline.Link link) {
    return html.append(
        "<a href=\"" + attribute(link.address()) + "\">" + escaped(link.words()) + "</a>");
  }

  @Override
  public Html visit(Inline.LineBreak lineBreak) {
    return html.append("<span class=\"line-end\">\n</span>");
  }

  @Override
  public Html visit(Inline.Footnote footnote) {
    int number = notes.size() + 1;
    Note note = new Note(notePrefix + "-" + number, number, footnote.body(), change);
    notes.add(note);
    return html.append("<a href=\"#" + note.id + "\" data-note=\"" + number + "\"></a>");
  }

  @Override
  public Html visit(Inline.Marked marked) {
    return write(marked.content(), marked.change());
  }

  @Override
  public Html visit(Inline.Anchor anchor) {
    return isPosting() ? html.append("<span id=\"" + id(anchor.name()) + "\"></span>") : html;
  }

  @Override
  public Html visit(Inline.PageReference reference) {
    return html.append(escaped(reference.text()));
  }

  @Override
  public Html visit(Inline.PageField field) {
    // A web page has no pages.
    return html;
  }

  private static String element(Inline.Emphasis emphasis) {
    return switch (emphasis) {
      case BOLD -> "b";
      case ITALIC -> "i";
      case UNDERLINE -> "u";
      case SUPERSCRIPT -> "sup";
      case SUBSCRIPT -> "sub";
      case STRIKETHROUGH -> "s";
    };
  }
}
