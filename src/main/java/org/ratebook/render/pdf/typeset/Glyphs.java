package org.ratebook.render.pdf.typeset;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.strip.TextStyle;

/** Decides what is printed for each character, and reports those that cannot be printed. */
final class Glyphs {

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎";
  private static final String LEVEL = "0123456789+−=()";
  private static final int CONTEXT = 20;

  /** Characters that the font lacks, each with another of the same shape and meaning. */
  private static final Map<Integer, String> EQUIVALENTS =
      Map.ofEntries(
          Map.entry(0x2011, "-"),
          Map.entry(0x2043, "-"),
          Map.entry(0x2024, "."),
          Map.entry(0x2103, "°C"),
          Map.entry(0x2109, "°F"),
          Map.entry(0x2217, "*"),
          Map.entry(0x2223, "|"),
          Map.entry(0x2236, ":"),
          Map.entry(0x223C, "~"),
          Map.entry(0x22C5, "·"),
          Map.entry(0x2610, "□"),
          Map.entry(0x2715, "×"),
          Map.entry(0x2A7D, "≤"),
          Map.entry(0x2A7E, "≥"));

  private final Place source;
  private final Problems problems;
  private final Set<Integer> reported = new HashSet<>();

  Glyphs(Place source, Problems problems) {
    this.source = source;
    this.problems = problems;
  }

  /** Whether a character only hints at line breaks or byte order, and has no shape in any font. */
  static boolean isInvisible(int character) {
    return character == 0xAD || character == 0x200B || character == 0x2060 || character == 0xFEFF;
  }

  /** Whether text is all spaces of any kind. */
  static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i)) && !isInvisible(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpace(int character) {
    return Character.isSpaceChar(character) || Character.isWhitespace(character);
  }

  /** What to print for the character at an index of some text. */
  TextRun printed(String text, int index, TextStyle font) {
    int character = text.codePointAt(index);
    if (isSpace(character)) {
      return TextRun.of(" ", font);
    }
    if (LOWERED.indexOf(character) >= 0) {
      return level(LOWERED.indexOf(character), font.with(Emphasis.SUBSCRIPT));
    }
    if (RAISED.indexOf(character) >= 0 && !fontHasExponent(text, index, font)) {
      return level(RAISED.indexOf(character), font.with(Emphasis.SUPERSCRIPT));
    }
    if (canPrint(character, font)) {
      return TextRun.of(Character.toString(character), font);
    }
    String equivalent = EQUIVALENTS.get(character);
    if (equivalent == null) {
      report(text, index);
    }
    return TextRun.of(equivalent == null ? "?" : equivalent, font);
  }

  private static TextRun level(int index, TextStyle font) {
    return TextRun.of(LEVEL.substring(index, index + 1), font);
  }

  /** The font has only some raised digits, and the digits of one exponent must match. */
  private static boolean fontHasExponent(String text, int index, TextStyle font) {
    for (int step = -1; step <= 1; step += 2) {
      for (int i = index;
          i >= 0 && i < text.length() && RAISED.indexOf(text.charAt(i)) >= 0;
          i += step) {
        if (!canPrint(text.charAt(i), font)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The font has Hebrew, but lines are set from left to right and would show it backwards. */
  private static boolean canPrint(int character, TextStyle font) {
    return font.face().font().charExists(character)
        && !Character.isISOControl(character)
        && Character.getType(character) != Character.FORMAT
        && Character.getDirectionality(character) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
  }

  private void report(String text, int index) {
    int character = text.codePointAt(index);
    if (!reported.add(character)) {
      return;
    }
    String name = Character.getName(character);
    String nearby =
        text.substring(Math.max(0, index - CONTEXT), Math.min(text.length(), index + CONTEXT));
    String named = name == null ? "" : " (" + name.toLowerCase(Locale.ROOT) + ")";
    String shown = nearby.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?").strip();
    problems.error(
        source,
        "The PDF cannot print the character U+%04X%s in \"%s\".".formatted(character, named, shown),
        "Replace or remove it, here or in the data that this document quotes. The font has Latin,"
            + " Greek and Cyrillic letters and the common signs.");
  }
}
