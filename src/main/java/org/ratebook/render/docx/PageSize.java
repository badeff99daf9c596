package org.ratebook.render.docx;

/** US letter with the PDF's margins, in twips. 18 CFR 385.2003 sets the size and left margin. */
enum PageSize {
  PORTRAIT(12_240, 15_840, 2160, 1440),
  LANDSCAPE(15_840, 12_240, 1080, 1080);

  /** From the paper's edge to a header or footer. */
  static final int FURNITURE_MARGIN = 800;

  final int width;
  final int height;
  final int leftMargin;
  final int otherMargins;

  PageSize(int width, int height, int leftMargin, int otherMargins) {
    this.width = width;
    this.height = height;
    this.leftMargin = leftMargin;
    this.otherMargins = otherMargins;
  }

  int textWidth() {
    return width - leftMargin - otherMargins;
  }
}
