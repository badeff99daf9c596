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

  public InlineTypesetter onPage(PagePosition position) {
    return new InlineTypesetter(source, problems, glyphs, footnotes, position, marking, change);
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

  MeasuredText measure(List<Inline> inlines, TextStyle font) {
    return paragraph(inlines, font, Change.KEPT);
  }

  /** Text that ends in a pilcrow if its end is inserted or deleted. */
  MeasuredText paragraph(List<Inline> inlines, TextStyle font, Change end) {
    WordSplitter words = new WordSplitter(glyphs);
    add(inlines, font.with(change), font, words);
    if (end != Change.KEPT && isRedline()) {
      words.sign(END_OF_PARAGRAPH, font.plain().with(end));
    }
    return new MeasuredText(words.finish(), font);
  }

  /** Adds inlines that come after text in the {@code earlier} type; returns the last text's. */
  private TextStyle add(
      List<Inline> inlines, TextStyle font, TextStyle earlier, WordSplitter words) {
    TextStyle latest = earlier;
    for (Inline inline : inlines) {
      latest = inline.accept(new ByKind(this, inlines, font, latest, words));
    }
    return latest;
  }

  /** Adds one inline of a passage to the words, and returns the style of the latest text. */
  private record ByKind(
      InlineTypesetter inlines,
      List<Inline> passage,
      TextStyle font,
      TextStyle latest,
      WordSplitter words)
      implements Inline.Visitor<TextStyle> {
    @Override
    public TextStyle visit(Inline.Text text) {
      TextStyle own = font.with(text.emphasis());
      words.text(text.text(), own);
      return own;
    }

    @Override
    public TextStyle visit(Inline.Link link) {
      return visit(Inline.Text.of(link.words()));
    }

    @Override
    public TextStyle visit(Inline.LineBreak lineBreak) {
      boolean changed = font.change() != inlines.change;
      if (changed && !inlines.isRedline()) {
        words.point(TextRun.place(font));
      } else if (changed && passage.stream().noneMatch(InlineTypesetter::isWords)) {
        // A break needs a sign of its own only if no words come or go with it.
        words.sign(END_OF_LINE, font.plain());
      }
      words.lineBreak();
      return latest;
    }

    @Override
    public TextStyle visit(Inline.Footnote footnote) {
      words.marker(inlines.footnotes.of(footnote, font.change()), font.plain());
      return latest;
    }

    @Override
    public TextStyle visit(Inline.Marked marked) {
      TextStyle markedFont = font.with(InheritedChanges.within(font.change(), marked.change()));
      if (!marked.content().stream().allMatch(InlineTypesetter::isSpace)) {
        return inlines.add(marked.content(), markedFont, latest, words);
      }
      if (!inlines.isRedline()) {
        words.point(TextRun.place(markedFont));
        return inlines.add(marked.content(), font, latest, words);
      }
      if (!Inline.plainText(marked.content()).isEmpty()) {
        words.shownSpace(markedFont);
      }
      return latest;
    }

    @Override
    public TextStyle visit(Inline.Anchor anchor) {
      if (font.change() != Change.DELETED) {
        words.point(TextRun.anchor(anchor.name(), font.with(Change.KEPT)));
      }
      return latest;
    }

    @Override
    public TextStyle visit(Inline.PageReference reference) {
      words.unbroken(reference.text(), latest.with(font.change()));
      return latest;
    }

    @Override
    public TextStyle visit(Inline.PageField field) {
      // A field has no emphasis of its own, so it matches the "Page" before it.
      words.text(inlines.valueOf(field), latest.with(font.change()));
      return latest;
    }
  }

  private static boolean isWords(Inline inline) {
    return inline instanceof Inline.Text text && !Glyphs.isBlank(text.text());
  }

  private static boolean isSpace(Inline inline) {
    return inline instanceof Inline.Text text && Glyphs.isBlank(text.text());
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
