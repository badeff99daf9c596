package org.ratebook.render.pdf.typeset;

import java.util.Locale;
import org.ratebook.document.Inline;
import org.ratebook.document.Ordinals;

/** A page's number, from 1, among the pages of its part. */
public record PagePosition(int number, int count) {

  /** Stands in for any page while the room for a header and footer is measured. */
  public static final PagePosition WIDEST = new PagePosition(1088, 9999);

  private static final int LETTERS = 26;

  public String printed(Inline.PageField field) {
    return switch (field) {
      case PAGE_NUMBER -> Integer.toString(number);
      case PAGE_COUNT -> Integer.toString(count);
      case ROMAN_PAGE_NUMBER -> Ordinals.roman(number).toLowerCase(Locale.ROOT);
      case OVERFLOW_LETTER -> letters(number - 1);
    };
  }

  /** Nothing for 0; then A to Z, AA, AB and so on. */
  private static String letters(int index) {
    return index == 0 ? "" : letters((index - 1) / LETTERS) + (char) ('A' + (index - 1) % LETTERS);
  }
}
