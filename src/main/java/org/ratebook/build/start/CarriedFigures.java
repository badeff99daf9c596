package org.ratebook.build.start;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Worksheet;
import org.ratebook.config.FigurePattern;
import org.ratebook.config.NextYearSettings;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** What each input of a filing is to be next year, under its "next_year". */
final class CarriedFigures {
  private final Calculation calculation;
  private final NextYearSettings rules;

  /**
   * A value for next year.
   *
   * @param source where it was carried from, if it takes another figure's value
   */
  record Value(String text, Optional<String> source) {}

  CarriedFigures(Filing filing) {
    this.calculation = filing.calculation();
    this.rules = filing.settings().nextYear();
  }

  /** Reports each name that fits no figure, since what it was meant to carry would be lost. */
  void check(Problems problems) {
    List<FigurePattern> named = new ArrayList<>(rules.keep());
    named.addAll(rules.advance());
    rules.carry().forEach((to, from) -> named.addAll(List.of(to, from)));
    List<FigureName> names = calculation.figures().map(Figure::name).toList();
    for (FigurePattern pattern : named) {
      if (names.stream().noneMatch(pattern::matches)) {
        problems.error(
            pattern.place(),
            "\"" + pattern + "\" names no figure",
            Spelling.nearest(
                    pattern.name().id(), names.stream().map(FigureName::id).distinct().toList())
                .filter(near -> !near.equals(pattern.name().id()))
                .map(Spelling::suggest)
                .orElse("\"ratebook figures\" lists the worksheets, ids and keys."));
      }
    }
  }

  boolean isKept(FigureName name) {
    return rules.keep().stream().anyMatch(pattern -> pattern.matches(name));
  }

  /** Next year's value for an input that is now typed as given. Empty if it must be supplied. */
  Optional<Value> next(FigureName name, String typed) {
    List<FigureName> sources = rules.carriedInto(name);
    if (!sources.isEmpty()) {
      return calculation.figure(sources.get(0)).flatMap(this::carried);
    }
    if (rules.advance().stream().anyMatch(pattern -> pattern.matches(name))) {
      return calculation.figure(name).flatMap(CarriedFigures::advanced);
    }
    return isKept(name) ? Optional.of(new Value(typed, Optional.empty())) : Optional.empty();
  }

  private Optional<Value> carried(Figure from) {
    FigureName name = from.name();
    Worksheet worksheet = calculation.worksheet(name.worksheet()).orElseThrow();
    String source =
        "Last year's filing, %s Line %s"
                .formatted(worksheet.label(), worksheet.line(name.id()).orElseThrow().number())
            + name.keys().stream().map(key -> ", " + key).collect(Collectors.joining());
    return from.value()
        .map(value -> isDate(from) ? Dates.of(value).toString() : Decimals.plain(value))
        .map(text -> new Value(text, Optional.of(source)));
  }

  private static Optional<Value> advanced(Figure figure) {
    return figure
        .value()
        .map(
            value ->
                isDate(figure)
                    ? Dates.of(value).plusYears(1).toString()
                    : Decimals.plain(value.add(BigDecimal.ONE)))
        .map(text -> new Value(text, Optional.empty()));
  }

  private static boolean isDate(Figure figure) {
    return figure.format().kind() == Format.Kind.DATE;
  }
}
