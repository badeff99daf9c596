package org.ratebook.document;

import java.util.List;

/** Writes a count from 1 as capital letters or roman numerals, for labels and page numbers. */
public final class Ordinals {
  /** A regular expression for a count as it is typed in a label: 12, b, B, iv or IV. */
  public static final String TYPED = "(?:\\d{1,3}|[a-zA-Z]|[ivx]{2,6}|[IVX]{2,6})";

  private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
  private static final List<String> NUMERALS =
      List.of("M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I");
  private static final String[] ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ".split("");

  private Ordinals() {}

  /** After Z come AA and BB, as in legal drafting and in Word. */
  public static String letter(int count) {
    if (count == 0) {
      return "";
    }
    return Character.toString('A' + (count - 1) % ALPHABET.length)
        .repeat((count - 1) / ALPHABET.length + 1);
  }

  /** After Z come AA and AB, as in a spreadsheet's columns. */
  public static String columnLetters(int count) {
    String last = ALPHABET[(count - 1) % ALPHABET.length];
    return count <= ALPHABET.length ? last : columnLetters((count - 1) / ALPHABET.length) + last;
  }

  public static String roman(int count) {
    StringBuilder numeral = new StringBuilder();
    int left = count;
    for (int i = 0; i < VALUES.length; i++) {
      numeral.append(NUMERALS.get(i).repeat(left / VALUES[i]));
      left %= VALUES[i];
    }
    return numeral.toString();
  }
}
