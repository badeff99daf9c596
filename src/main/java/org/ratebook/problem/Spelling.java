package org.ratebook.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Turns a name that is not known into a hint about the one that was probably meant. */
public final class Spelling {
  private static final int MOST_NAMES_LISTED = 12;

  private Spelling() {}

  /** "Did you mean" the nearest known name or, when none is near, a list of the known ones. */
  public static String hint(String wrong, Collection<String> known) {
    return didYouMean(wrong, known).orElseGet(() -> choices(known));
  }

  /** A hint that names the nearest known name, if one is near. */
  public static Optional<String> didYouMean(String wrong, Collection<String> known) {
    return nearest(wrong, known).map(Spelling::suggest);
  }

  public static String suggest(String name) {
    return "Did you mean \"" + name + "\"?";
  }

  /** The known name that a slip of the keyboard could have turned into this one. */
  public static Optional<String> nearest(String wrong, Collection<String> known) {
    int allowed = Math.max(1, Math.min(4, wrong.length() / 3));
    return known.stream()
        .filter(name -> Math.abs(name.length() - wrong.length()) <= allowed)
        .filter(name -> distance(wrong, name) <= allowed)
        .min(Comparator.comparingInt(name -> distance(wrong, name)));
  }

  private static String choices(Collection<String> known) {
    return known.isEmpty()
        ? "There are none to choose from."
        : "Choose from: " + ProblemSummary.firstOf(known, MOST_NAMES_LISTED) + ".";
  }

  /** Edits between two names, ignoring case and counting swapped neighbours as one. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }

  /** Stops with the message, and a hint, unless the name is one of those known. */
  public static void require(String name, Collection<String> known, Place place, String message) {
    if (!known.contains(name)) {
      throw new ProblemException(place, message, hint(name, known));
    }
  }

  /** The problem that there is no such thing, such as a "worksheet", by a name. */
  public static ProblemException unknown(
      String what, String name, Collection<String> known, Place place) {
    return new ProblemException(
        place, "there is no " + what + " \"" + name + "\"", hint(name, known));
  }
}
