package org.ratebook.render.html;

import static org.ratebook.render.html.Html.attribute;
import static org.ratebook.render.html.Html.escaped;
import static org.ratebook.render.html.Html.id;
import static org.ratebook.render.html.Html.tag;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;

/** Writes what stands within lines, and collects the footnotes that it meets. */
final class InlineMarkup {
  private final Html html;
  private final String notePrefix;
  private final PageKind purpose;
  private final List<Note> notes = new ArrayList<>();

  /** A footnote, with the mark that its marker is under. */
  record Note(String id, int number, List<Block> body, Change change) {}

  InlineMarkup(Html html, String notePrefix, PageKind purpose) {
    this.html = html;
    this.notePrefix = notePrefix;
    this.purpose = purpose;
  }

  List<Note> notes() {
    return notes;
  }

  /** Writes inlines, inside {@code <del>} or {@code <ins>} unless they are kept. */
  void write(List<Inline> inlines, Change change) {
    boolean marked = change != Change.KEPT && !inlines.isEmpty();
    html.append(marked ? "<" + tag(change) + ">" : "");
    inlines.forEach(inline -> write(inline, change));
    html.append(marked ? "</" + tag(change) + ">" : "");
  }

  /** Page fields print nothing, since a web page has no pages. */
  private void write(Inline inline, Change change) {
    if (inline instanceof Inline.Text text) {
      List<String> tags = text.emphasis().stream().sorted().map(InlineMarkup::element).toList();
      tags.forEach(tag -> html.append("<" + tag + ">"));
      html.append(escaped(text.text()));
      for (int i = tags.size() - 1; i >= 0; i--) {
        html.append("</" + tags.get(i) + ">");
      }
    } else if (inline instanceof Inline.Marked marked) {
      write(marked.content(), marked.change());
    } else if (inline instanceof Inline.Link link) {
      html.append(
          "<a href=\"" + attribute(link.address()) + "\">" + escaped(link.words()) + "</a>");
    } else if (inline instanceof Inline.Anchor anchor && purpose == PageKind.POSTING) {
      html.append("<span id=\"" + id(anchor.name()) + "\"></span>");
    } else if (inline instanceof Inline.LineBreak) {
      html.append("<span class=\"line-end\">\n</span>");
    } else if (inline instanceof Inline.PageReference reference) {
      html.append(escaped(reference.text()));
    } else if (inline instanceof Inline.Footnote footnote) {
      int number = notes.size() + 1;
      Note note = new Note(notePrefix + "-" + number, number, footnote.body(), change);
      notes.add(note);
      html.append("<a href=\"#" + note.id + "\" data-note=\"" + number + "\"></a>");
    }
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
