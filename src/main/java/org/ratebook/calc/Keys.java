package org.ratebook.calc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * Joins and splits the keys in a figure's name: they are joined by "/", and in double quotes, as in
 * CSV, when they hold "/", "]" or a quote. Curly quotes are read as straight ones.
 */
public final class Keys {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[/\\]\"]|^[“‘].*[”’]$");
  private static final String CURLY = "(?:“([^”]*+)”|‘([^’]*+)’)\\s*+";
  private static final Pattern KEY =
      Pattern.compile("\\s*+(?:\"((?:[^\"]++|\"\")*+)\"\\s*+|" + CURLY + "|([^/\\]\"]++))(/|\\z)");

  private Keys() {}

  public static String join(List<String> keys) {
    return keys.stream()
        .map(key -> NEEDS_QUOTES.matcher(key).find() ? '"' + key.replace("\"", "\"\"") + '"' : key)
        .collect(joining("/"));
  }

  private static String unquoted(Matcher key) {
    if (key.group(1) != null) {
      return key.group(1).replace("\"\"", "\"");
    }
    String curly = key.group(2) == null ? key.group(3) : key.group(2);
    return curly == null ? key.group(4).strip() : curly;
  }

  /** The reverse of {@link #join}. */
  public static List<String> split(String text, Place place) {
    if (text.isBlank()) {
      return List.of();
    }
    List<String> keys = new ArrayList<>();
    Matcher key = KEY.matcher(text);
    while (key.lookingAt()) {
      keys.add(unquoted(key));
      if (key.group(5).isEmpty()) {
        return List.copyOf(keys);
      }
      key.region(key.end(), text.length());
    }
    throw new ProblemException(
        place,
        "the keys in [" + text + "] cannot be read",
        "Join two keys with /, and put a key that holds /, ] or a quote in double quotes.");
  }
}
