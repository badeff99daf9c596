package org.ratebook.io.excel.evaluator;

import java.math.RoundingMode;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.io.excel.FormulaFeature;
import org.ratebook.io.excel.Usage;

/** Rounds a number to the digits that its format shows. */
final class DisplayedPrecision {
  private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]<>=]*]");
  private static final Pattern DIGITS =
      Pattern.compile("[0#?][0#?,]*?(?:\\.([0#?]*))?(,*)(?![0#?,.])|\\.([0#?]+)");
  private static final Pattern UNROUNDED = Pattern.compile("(?i)general|[@ymdhs]");
  private static final Pattern ODD = Pattern.compile("[Ee/\\[]");

  private DisplayedPrecision() {}

  static double round(double number, String format, Consumer<Usage> usages) {
    String[] sections = DECORATION.matcher(format).replaceAll("").split(";", -1);
    String section = sections[number < 0 && sections.length > 1 ? 1 : 0];
    if (number == 0 || UNROUNDED.matcher(section).find()) {
      return number;
    }
    Matcher digits = DIGITS.matcher(section);
    if (!digits.find() || ODD.matcher(section).find()) {
      usages.accept(FormulaFeature.ODD_PRECISION);
      return number;
    }
    usages.accept(FormulaFeature.PRECISION_AS_DISPLAYED);
    int decimals = length(digits.group(1)) + length(digits.group(3)) - 3 * length(digits.group(2));
    return MathFunctions.round(
        number, decimals + (section.contains("%") ? 2 : 0), RoundingMode.HALF_UP);
  }

  private static int length(@Nullable String group) {
    return group == null ? 0 : group.length();
  }
}
