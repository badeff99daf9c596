package org.ratebook.publish.customers;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives out folder names that Windows, macOS and Linux all accept and tell apart. */
final class FolderNames {
  /** Short enough that the paths beneath stay within Windows's 260 characters. */
  private static final int LONGEST = 60;

  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

  private final Set<String> taken = new HashSet<>();

  /**
   * A name in ASCII letters, digits and hyphens, which survives any ZIP program and locale, and
   * which no spreadsheet takes for a formula. One that is taken gets a number.
   */
  String claim(String wanted) {
    String words =
        Normalizer.normalize(wanted, Normalizer.Form.NFKD)
            .replaceAll("[\\p{M}'’]", "")
            .replace("&", " and ")
            .replaceAll("[^A-Za-z0-9]+", "-")
            .replaceFirst("^-", "");
    String stem = words.substring(0, Math.min(words.length(), LONGEST)).replaceFirst("-$", "");
    String name = stem;
    for (int number = 1; !isFree(name); number++) {
      name = stem.isEmpty() ? Integer.toString(number) : stem + "-" + (number + 1);
    }
    taken.add(name.toLowerCase(Locale.ROOT));
    return name;
  }

  private boolean isFree(String name) {
    return !name.isEmpty()
        && !DEVICE.matcher(name).matches()
        && !taken.contains(name.toLowerCase(Locale.ROOT));
  }
}
