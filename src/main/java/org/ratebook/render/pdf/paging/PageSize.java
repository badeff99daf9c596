package org.ratebook.render.pdf.paging;

import org.ratebook.document.PageLayout.Orientation;
import org.ratebook.render.pdf.strip.TextColumn;

/** US letter with its margins. 18 CFR 385.2003 sets the size and the left margin. */
public enum PageSize {
  PORTRAIT(612, 792, 108, 72, 72),
  LANDSCAPE(792, 612, 54, 54, 54);

  /** From the paper's edge to a header or footer. */
  static final float FURNITURE_MARGIN = 40;

  public final float width;
  public final float height;
  public final float left;
  final float right;

  /** The least space above and below the content. */
  final float topAndBottom;

  PageSize(float width, float height, float left, float right, float topAndBottom) {
    this.width = width;
    this.height = height;
    this.left = left;
    this.right = right;
    this.topAndBottom = topAndBottom;
  }

  static PageSize of(Orientation orientation) {
    return orientation == Orientation.PORTRAIT ? PORTRAIT : LANDSCAPE;
  }

  TextColumn measure() {
    return new TextColumn(0, width - left - right);
  }
}
