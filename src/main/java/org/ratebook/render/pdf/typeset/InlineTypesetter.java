package org.ratebook.render.pdf.typeset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.LineStyle.Marking;
import org.ratebook.document.Part;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.strip.TextStyle;

/**
 * Measures the inlines of one document.
 *
 * @param page the page whose header or footer is being set; null in the body
 * @param change the mark on the block, row or column in which the inlines stand
 */
public record InlineTypesetter(
    Place source,
    Problems problems,
    Glyphs glyphs,
    Footnotes footnotes,
    @Nullable PagePosition page,
    Marking marking,
    Change change) {

  private static final String END_OF_PARAGRAPH = "¶";
  private static final String END_OF_LINE = "←";

  public static InlineTypesetter of(Place source, List<Part> parts, Problems problems) {
    Glyphs glyphs = new Glyphs(source, problems);
    return new InlineTypesetter(
        source, problems, glyphs, new Footnotes(parts), null, Marking.REDLINE, Change.KEPT);
  }

  public InlineTypesetter onPage(PagePosition folio) {
    return new InlineTypesetter(source, problems, glyphs, footnotes, folio, marking, change);
  }

  public InlineTypesetter showing(Marking shown) {
    return new InlineTypesetter(source, problems, glyphs, footnotes, page, shown, change);
  }

  InlineTypesetter within(Change mark) {
    Change both = InheritedChanges.within(change, mark);
    return both == change
        ? this
        : new InlineTypesetter(source, problems, glyphs, footnotes, page, marking, both);
  }

  /** Whether changes show in the text itself, and not in the margin alone. */
  boolean isRedline() {
    return marking == Marking.REDLINE;
  }

  MeasuredText phrase(List<Inline> inlines, TextStyle type) {
    return paragraph(inlines, type, Change.KEPT);
  }

  /** A phrase that ends in a pilcrow if its end is inserted or deleted. */
  MeasuredText paragraph(List<Inline> inlines, TextStyle type, Change end) {
    WordSplitter words = new WordSplitter(glyphs);
    add(inlines, type.with(change), type, words);
    if (end != Change.KEPT && isRedline()) {
      words.sign(END_OF_PARAGRAPH, type.plain().with(end));
    }
    return new MeasuredText(words.finish(), type);
  }

  /** Adds inlines that come after text in the {@code earlier} type; returns the last text's. */
  private TextStyle add(
      List<Inline> inlines, TextStyle type, TextStyle earlier, WordSplitter words) {
    TextStyle latest = earlier;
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
        words.point(TextRun.anchor(anchor.name(), type.with(Change.KEPT)));
      }
    }
    return latest;
  }

  private TextStyle addMarked(
      Inline.Marked marked, TextStyle type, TextStyle latest, WordSplitter words) {
    TextStyle markedType = type.with(InheritedChanges.within(type.change(), marked.change()));
    if (!isOnlySpace(marked.content())) {
      return add(marked.content(), markedType, latest, words);
    }
    if (!isRedline()) {
      words.point(TextRun.place(markedType));
      return add(marked.content(), type, latest, words);
    }
    if (!Inline.plainText(marked.content()).isEmpty()) {
      words.shownSpace(markedType);
    }
    return latest;
  }

  /** A break needs a sign of its own only if no words come or go with it. */
  private void addChangedBreak(List<Inline> passage, TextStyle type, WordSplitter words) {
    if (!isRedline()) {
      words.point(TextRun.place(type));
    } else if (passage.stream().noneMatch(InlineTypesetter::isWords)) {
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
