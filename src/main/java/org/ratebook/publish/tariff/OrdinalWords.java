package org.ratebook.publish.tariff;

import java.util.List;

/** Spells the number of a revision, from First to Nine Hundred Ninety-Ninth. */
final class OrdinalWords {
  private static final List<String> UNITS =
      List.of("One Two Three Four Five Six Seven Eight Nine".split(" "));
  private static final List<String> TENS =
      List.of("Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety".split(" "));
  private static final List<String> BELOW_TWENTY =
      List.of(
          ("First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth"
                  + " Thirteenth Fourteenth Fifteenth Sixteenth Seventeenth Eighteenth Nineteenth")
              .split(" "));

  private OrdinalWords() {}

  static String inWords(int number) {
    if (number >= 100) {
      return UNITS.get(number / 100 - 1)
          + " Hundred"
          + (number % 100 == 0 ? "th" : " " + inWords(number % 100));
    }
    if (number < 20) {
      return BELOW_TWENTY.get(number - 1);
    }
    String tens = TENS.get(number / 10 - 2);
    return number % 10 == 0 ? tens.replaceFirst("y$", "ieth") : tens + "-" + inWords(number % 10);
  }
}
