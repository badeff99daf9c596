package org.ratebook.filing.review;

import java.math.BigDecimal;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.config.ReviewSettings;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/** Warns where a figure is not the value that the tariff states for it. */
final class TariffValues {
  private TariffValues() {}

  static void check(Filing filing, Problems problems) {
    filing
        .settings()
        .review()
        .tariffValues()
        .forEach(
            (name, stated) -> {
              if (filing.hasWorksheet(name.value().worksheet())) {
                problems.run(
                    () ->
                        check(
                            filing.calculation().require(name.value(), name.place()),
                            stated,
                            name.place(),
                            problems));
              }
            });
  }

  private static void check(
      Figure figure, ReviewSettings.TariffValue stated, Place where, Problems problems) {
    figure
        .value()
        .filter(value -> value.subtract(stated.value()).abs().compareTo(stated.within().abs()) > 0)
        .ifPresent(
            value -> {
              Format format = tellingApart(value, stated.value(), figure.format());
              problems.warning(
                  figure.origin() instanceof Origin.Input input ? input.place() : where,
                  "%s is %s, but the tariff states %s"
                      .formatted(
                          figure.name(), format.inProse(value), format.inProse(stated.value())),
                  "Correct it or, if the tariff has been changed, its value under \"review\" in"
                      + " filing.yaml.");
            });
  }

  private static Format tellingApart(BigDecimal one, BigDecimal other, Format usual) {
    Format format = usual;
    while (format.rounded(one).compareTo(format.rounded(other)) == 0) {
      format = format.withDecimals(format.decimals() + 1);
    }
    return format;
  }
}
