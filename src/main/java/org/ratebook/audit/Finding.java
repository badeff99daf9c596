package org.ratebook.audit;

import org.ratebook.io.excel.SavedCell;

/** One fault in one cell. */
record Finding(SavedCell cell, Kind kind, String detail) {
  enum Kind {
    ERROR("error"),
    LINK("link to another file"),
    STALE("stale value"),
    TEXT("number stored as text"),
    HIDDEN("hidden input"),
    TYPED_OVER("typed over a formula"),
    TOTAL("total does not add up"),
    SHORT_SUM("sum stops short"),
    REFERENCE("reference disagrees"),
    PATTERN("breaks the pattern");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    Finding at(SavedCell cell, String detail) {
      return new Finding(cell, this, detail);
    }
  }

  @Override
  public String toString() {
    return (cell.fullAddress() + ": " + kind.title + ": " + detail).replaceAll("\\R", " ");
  }
}
