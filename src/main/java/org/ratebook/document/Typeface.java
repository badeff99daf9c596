package org.ratebook.document;

/** A family of type. Documents are in the serif; a workbook's own pages may use the others. */
public enum Typeface {
  SERIF("Times New Roman"),
  SANS("Arial"),
  MONO("Courier New");

  private final String usualName;

  Typeface(String usualName) {
    this.usualName = usualName;
  }

  /** The font that Word and browsers have for it, whose widths the PDF's font shares. */
  public String usualName() {
    return usualName;
  }
}
