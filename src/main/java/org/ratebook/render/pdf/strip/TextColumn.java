package org.ratebook.render.pdf.strip;

import org.ratebook.document.Alignment;
import org.ratebook.render.layout.PageSize;

/** The left edge and width available to text, measured from the left margin. */
public record TextColumn(float left, float width) {

  /** Deep nesting stops indenting at this width, so that there is always room for words. */
  private static final float NARROWEST = 72;

  public static TextColumn of(PageSize paper) {
    return new TextColumn(0, paper.textWidth());
  }

  public float right() {
    return left + width;
  }

  /** This column indented from each side, as far as there is room. */
  public TextColumn inset(float fromLeft, float fromRight) {
    float room = Math.max(0, width - NARROWEST);
    float share = fromLeft + fromRight > room ? room / (fromLeft + fromRight) : 1;
    return new TextColumn(left + fromLeft * share, width - (fromLeft + fromRight) * share);
  }

  /** Where something of the given width starts. */
  public float start(float contentWidth, Alignment alignment) {
    return switch (alignment) {
      case LEFT -> left;
      case CENTER -> left + (width - contentWidth) / 2;
      case RIGHT -> right() - contentWidth;
    };
  }
}
