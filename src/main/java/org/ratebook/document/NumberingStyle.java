package org.ratebook.document;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which headings and list items are counted. */
public enum NumberingStyle {
  UPPER_ROMAN("upperRoman"),
  UPPER_LETTER("upperLetter"),
  ARABIC("decimal"),
  LOWER_LETTER("lowerLetter"),
  LOWER_ROMAN("lowerRoman");

  private final String inWord;

  NumberingStyle(String inWord) {
    this.inWord = inWord;
  }

  /** The numbering that Word has the given name for (ECMA-376 Part 1, 17.18.59). */
  public static Optional<NumberingStyle> namedInWord(String name) {
    return Stream.of(values()).filter(numbering -> numbering.inWord.equals(name)).findFirst();
  }

  /** The numbering whose first number is written so. */
  public static Optional<NumberingStyle> startingWith(String first) {
    return Stream.of(values()).filter(numbering -> numbering.of(1).equals(first)).findFirst();
  }

  public String of(int count) {
    return switch (this) {
      case UPPER_ROMAN -> Ordinals.roman(count);
      case UPPER_LETTER -> Ordinals.letter(count);
      case ARABIC -> Integer.toString(count);
      case LOWER_LETTER -> Ordinals.letter(count).toLowerCase(Locale.ROOT);
      case LOWER_ROMAN -> Ordinals.roman(count).toLowerCase(Locale.ROOT);
    };
  }
}
