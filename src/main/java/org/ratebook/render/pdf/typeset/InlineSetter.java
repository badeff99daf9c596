package org.ratebook.render.pdf.typeset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.LineStyle.Marking;
import org.ratebook.document.Part;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.strip.Type;

/**
 * Measures the inlines of one document.
 *
 * @param page the page whose header or footer is being set; null in the body
 * @param change the mark on the block, row or column in which the inlines stand
 */
public record InlineSetter(
    Place source,
    Problems problems,
    Glyphs glyphs,
    Footnotes footnotes,
    @Nullable Folio page,
    Marking marking,
    Change change) {

  private static final String END_OF_PARAGRAPH = "¶";
  private static final String END_OF_LINE = "←";

  public static InlineSetter of(Place source, List<Part> parts, Problems problems) {
    Glyphs glyphs = new Glyphs(source, problems);
    return new InlineSetter(
        source, problems, glyphs, new Footnotes(parts), null, Marking.REDLINE, Change.KEPT);
  }

  public InlineSetter onPage(Folio folio) {
    return new InlineSetter(source, problems, glyphs, footnotes, folio, marking, change);
  }

  public InlineSetter showing(Marking shown) {
    return new InlineSetter(source, problems, glyphs, footnotes, page, shown, change);
  }

  InlineSetter within(Change mark) {
    Change both = Changes.within(change, mark);
    return both == change
        ? this
        : new InlineSetter(source, problems, glyphs, footnotes, page, marking, both);
  }

  /** Whether changes show in the text itself, and not in the margin alone. */
  boolean isRedline() {
    return marking == Marking.REDLINE;
  }

  Phrase phrase(List<Inline> inlines, Type type) {
    return paragraph(inlines, type, Change.KEPT);
  }

  /** A phrase that ends in a pilcrow if its end is inserted or deleted. */
  Phrase paragraph(List<Inline> inlines, Type type, Change end) {
    WordSplitter words = new WordSplitter(glyphs);
    add(inlines, type.with(change), type, words);
    if (end != Change.KEPT && isRedline()) {
      words.sign(END_OF_PARAGRAPH, type.plain().with(end));
    }
    return new Phrase(words.finish(), type);
  }

  /** Adds inlines that come after text in the {@code earlier} type; returns the last text's. */
  private Type add(List<Inline> inlines, Type type, Type earlier, WordSplitter words) {
    Type latest = earlier;
    for (Inline inline : inlines) {
      if (inline instanceof Inline.Text text) {
        latest = type.with(text.emphasis());
        words.text(text.text(), latest);
      } else if (inline instanceof Inline.Marked marked) {
        latest = addMarked(marked, type, latest, words);
      } else if (inline instanceof Inline.LineBreak) {
        if (type.change() != change) {
          addChangedBreak(inlines, type, words);
        }
        words.lineBreak();
      } else if (inline instanceof Inline.Footnote marker) {
        words.marker(footnotes.of(marker, type.change()), type.plain());
      } else if (inline instanceof Inline.PageField field) {
        // A field has no emphasis of its own, so it matches the "Page" before it.
        words.text(valueOf(field), latest.with(type.change()));
      } else if (inline instanceof Inline.PageReference reference) {
        words.unbroken(reference.text(), latest.with(type.change()));
      } else if (inline instanceof Inline.Anchor anchor && type.change() != Change.DELETED) {
        words.point(Run.anchor(anchor.name(), type.with(Change.KEPT)));
      }
    }
    return latest;
  }

  private Type addMarked(Inline.Marked marked, Type type, Type latest, WordSplitter words) {
    Type markedType = type.with(Changes.within(type.change(), marked.change()));
    if (!isOnlySpace(marked.content())) {
      return add(marked.content(), markedType, latest, words);
    }
    if (!isRedline()) {
      words.point(Run.place(markedType));
      return add(marked.content(), type, latest, words);
    }
    if (!Inline.plainText(marked.content()).isEmpty()) {
      words.shownSpace(markedType);
    }
    return latest;
  }

  /** A break needs a sign of its own only if no words come or go with it. */
  private void addChangedBreak(List<Inline> passage, Type type, WordSplitter words) {
    if (!isRedline()) {
      words.point(Run.place(type));
    } else if (passage.stream().noneMatch(InlineSetter::isWords)) {
      words.sign(END_OF_LINE, type.plain());
    }
  }

  private static boolean isWords(Inline inline) {
    return inline instanceof Inline.Text text && !Glyphs.isBlank(text.text());
  }

  private static boolean isOnlySpace(List<Inline> inlines) {
    for (Inline inline : inlines) {
      if (!(inline instanceof Inline.Text text) || !Glyphs.isBlank(text.text())) {
        return false;
      }
    }
    return true;
  }

  private String valueOf(Inline.PageField field) {
    if (page == null) {
      problems.error(
          source,
          "A page number or page count stands in the body of the document.",
          "Move it to the header or the footer.");
      return "?";
    }
    return page.printed(field);
  }
}
