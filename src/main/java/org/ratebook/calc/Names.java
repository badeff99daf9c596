package org.ratebook.calc;

import java.util.Locale;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Checks and converts the names that users give to worksheets, lines and axes. */
public final class Names {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

  private Names() {}

  /** Returns the text if a formula and a template could both use it as a name. */
  public static String checked(String text, Place place) {
    if (!NAME.matcher(text).matches()) {
      throw new ProblemException(
          place,
          "\"" + text + "\" cannot be used as a name",
          "Start with a letter and use only small letters, digits and _, as in billing_demand_kw.");
    }
    return text;
  }

  /** The name that a column heading stands for: "Billing Demand (kW)" is billing_demand_kw. */
  public static String ofHeading(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip()
        .replace(' ', '_');
  }

  /** "Rate class" for {@code rate_class}. */
  public static String inWords(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
  }
}
