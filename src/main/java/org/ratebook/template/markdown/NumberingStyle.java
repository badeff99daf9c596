package org.ratebook.template.markdown;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.document.Ordinals;

/** The ways in which headings and list items are counted. */
enum NumberingStyle {
  UPPER_ROMAN,
  UPPER_LETTER,
  ARABIC,
  LOWER_LETTER,
  LOWER_ROMAN;

  /** The numbering whose first number is written so. */
  static Optional<NumberingStyle> startingWith(String first) {
    return Stream.of(values()).filter(numbering -> numbering.of(1).equals(first)).findFirst();
  }

  String of(int count) {
    return switch (this) {
      case UPPER_ROMAN -> Ordinals.roman(count);
      case UPPER_LETTER -> Ordinals.letter(count);
      case ARABIC -> Integer.toString(count);
      case LOWER_LETTER -> Ordinals.letter(count).toLowerCase(Locale.ROOT);
      case LOWER_ROMAN -> Ordinals.roman(count).toLowerCase(Locale.ROOT);
    };
  }
}
