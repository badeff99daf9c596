package org.ratebook.render.pdf.typeset;

import java.util.Locale;
import org.ratebook.document.Inline;
import org.ratebook.document.Ordinals;

/** A page's number, from 1, among the pages of its part. */
public record PagePosition(int number, int count) {

  /** Stands in for any page while the room for a header and footer is measured. */
  public static final PagePosition WIDEST = new PagePosition(1088, 9999);

  public String printed(Inline.PageField field) {
    return switch (field) {
      case PAGE_NUMBER -> Integer.toString(number);
      case PAGE_COUNT -> Integer.toString(count);
      case ROMAN_PAGE_NUMBER -> Ordinals.roman(number).toLowerCase(Locale.ROOT);
      case OVERFLOW_LETTER -> number == 1 ? "" : Ordinals.columnLetters(number - 1);
    };
  }
}
