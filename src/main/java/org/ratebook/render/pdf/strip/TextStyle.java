package org.ratebook.render.pdf.strip;

import java.util.Set;
import org.ratebook.document.Change;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.Typeface;
import org.ratebook.render.layout.FontFace;

/**
 * The typeface, size, decoration and redline mark of some text.
 *
 * @param rise above the baseline; negative for a subscript
 * @param underlined by the author, as opposed to being an insertion
 * @param struck by the author, as opposed to being a deletion
 */
public record TextStyle(
    FontFace face, float size, float rise, boolean underlined, boolean struck, Change change) {

  /** 18 CFR 385.2003 allows no smaller text. */
  public static final TextStyle SMALL = of(10);

  public static final TextStyle BODY = of(12);
  public static final TextStyle CAPTION = of(11).with(Emphasis.BOLD);
  public static final TextStyle TITLE = of(16).with(Emphasis.BOLD);

  /** For the margins of a workbook's own page, which have little room. */
  public static final TextStyle STAMP = of(8);

  private static TextStyle of(float size) {
    return of(Typeface.SERIF, size);
  }

  public static TextStyle of(Typeface typeface, float size) {
    return new TextStyle(FontFace.of(typeface, false, false), size, 0, false, false, Change.KEPT);
  }

  public TextStyle with(Emphasis emphasis) {
    return switch (emphasis) {
      case BOLD -> new TextStyle(face.bold(), size, rise, underlined, struck, change);
      case ITALIC -> new TextStyle(face.italic(), size, rise, underlined, struck, change);
      case UNDERLINE -> new TextStyle(face, size, rise, true, struck, change);
      case STRIKETHROUGH -> new TextStyle(face, size, rise, underlined, true, change);
      case SUPERSCRIPT -> script(0.33f);
      case SUBSCRIPT -> script(-0.15f);
    };
  }

  public TextStyle with(Set<Emphasis> emphases) {
    if (emphases.isEmpty()) {
      return this;
    }
    TextStyle font = this;
    // A set's own order differs from run to run.
    for (Emphasis emphasis : Emphasis.values()) {
      font = emphases.contains(emphasis) ? font.with(emphasis) : font;
    }
    return font;
  }

  public TextStyle with(Change mark) {
    return mark == change ? this : new TextStyle(face, size, rise, underlined, struck, mark);
  }

  /** Whether one of two types is inserted and the other deleted. */
  public boolean isOpposedTo(TextStyle other) {
    return change != Change.KEPT && other.change != Change.KEPT && change != other.change;
  }

  /** Without emphasis, as for a footnote's marker. */
  public TextStyle plain() {
    return new TextStyle(FontFace.REGULAR, size, 0, false, false, change);
  }

  private TextStyle script(float riseInEms) {
    return rise != 0
        ? this
        : new TextStyle(face, size * 2 / 3, size * riseInEms, underlined, struck, change);
  }

  public float width(String text) {
    return face.font().getWidthPoint(text, size);
  }

  /** The height of one single-spaced line. */
  public float leading() {
    return size * 1.2f;
  }

  /** From the top of a line to its baseline. */
  public float ascent() {
    return size * 0.95f;
  }
}
