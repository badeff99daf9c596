package org.ratebook.render.docx;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.document.Inline.PageField;
import org.ratebook.render.docx.WordField.Literal;
import org.ratebook.render.docx.WordField.Nested;

/**
 * How one part's pages are numbered and counted.
 *
 * @param used the fields in its headers and footers
 * @param lastPage the bookmark at its end
 * @param onFirstPage whether the fields asked for stand in its first page's own header or footer
 */
record PageNumbers(Set<PageField> used, Extent extent, String lastPage, boolean onFirstPage) {
  /** What the part amounts to in Word. */
  enum Extent {
    WHOLE_FILE,
    ONE_SECTION,
    SEVERAL_SECTIONS
  }

  PageNumbers forFirstPage() {
    return new PageNumbers(used, extent, lastPage, true);
  }

  /** Counting from 0 makes the second page A with no formula, which LibreOffice cannot read. */
  int start() {
    return used.equals(Set.of(PageField.OVERFLOW_LETTER)) ? 0 : 1;
  }

  String format() {
    return used.contains(PageField.ROMAN_PAGE_NUMBER) ? "lowerRoman" : "decimal";
  }

  Optional<WordField> field(PageField field) {
    return switch (field) {
      case PAGE_NUMBER -> Optional.of(WordField.of("PAGE \\* Arabic", "1"));
      case ROMAN_PAGE_NUMBER -> Optional.of(WordField.of("PAGE \\* roman", "i"));
      case PAGE_COUNT -> Optional.of(count());
      case OVERFLOW_LETTER -> onFirstPage ? Optional.empty() : Optional.of(overflowLetter());
    };
  }

  private WordField count() {
    WordField last = WordField.of("PAGEREF " + lastPage + " \\* Arabic", "1");
    return switch (extent) {
      case WHOLE_FILE -> WordField.of("NUMPAGES", "1");
      // LibreOffice does not know SECTIONPAGES, and shows what was saved: a field it does know.
      case ONE_SECTION -> new WordField(List.of(new Literal(" SECTIONPAGES ")), new Nested(last));
      case SEVERAL_SECTIONS -> last;
    };
  }

  private WordField overflowLetter() {
    if (start() == 0) {
      return WordField.of("PAGE \\* ALPHABETIC", "A");
    }
    Nested page = new Nested(WordField.of("PAGE", "2"));
    return new WordField(
        List.of(new Literal(" = "), page, new Literal(" - 1 \\* ALPHABETIC ")), new Literal("A"));
  }
}
