package org.ratebook.filing.review;

import java.math.BigDecimal;
import java.util.Map;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.config.ReviewSettings.TariffValue;
import org.ratebook.filing.Filing;
import org.ratebook.io.yaml.Located;
import org.ratebook.problem.Problems;

/** Warns where a figure is not the value that the tariff states for it. */
final class TariffValues {
  private TariffValues() {}

  static void check(Filing filing, Problems problems) {
    Map<Located<FigureName>, TariffValue> values = filing.settings().review().tariffValues();
    values.forEach((name, stated) -> problems.run(() -> check(filing, name, stated, problems)));
  }

  private static void check(
      Filing filing, Located<FigureName> name, TariffValue stated, Problems problems) {
    if (!filing.hasWorksheet(name.value().worksheet())) {
      return;
    }
    Figure figure = filing.calculation().require(name.value(), name.place());
    BigDecimal value = figure.value().orElse(null);
    if (value != null
        && value.subtract(stated.value()).abs().compareTo(stated.within().abs()) > 0) {
      Format format = tellingApart(value, stated.value(), figure.format());
      problems.warning(
          figure.origin() instanceof Origin.Input input ? input.place() : name.place(),
          "%s is %s, but the tariff states %s"
              .formatted(figure.name(), format.inProse(value), format.inProse(stated.value())),
          "Correct it or, if the tariff has been changed, its value under \"review\" in"
              + " filing.yaml.");
    }
  }

  private static Format tellingApart(BigDecimal one, BigDecimal other, Format usual) {
    Format format = usual;
    while (format.rounded(one).compareTo(format.rounded(other)) == 0) {
      format = format.withDecimals(format.decimals() + 1);
    }
    return format;
  }
}
