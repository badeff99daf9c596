package org.ratebook.render.layout;

/** US letter with its margins, in points. 18 CFR 385.2003 sets the size and the left margin. */
public enum PageSize {
  PORTRAIT(612, 792, 108, 72),
  LANDSCAPE(792, 612, 54, 54);

  /** From the paper's edge to a header or footer. */
  public static final int HEADER_MARGIN = 40;

  public final int width;
  public final int height;
  public final int left;
  public final int otherMargins;

  PageSize(int width, int height, int left, int otherMargins) {
    this.width = width;
    this.height = height;
    this.left = left;
    this.otherMargins = otherMargins;
  }

  public int textWidth() {
    return width - left - otherMargins;
  }
}
