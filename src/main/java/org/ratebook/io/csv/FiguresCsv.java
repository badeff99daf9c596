package org.ratebook.io.csv;

import java.util.List;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Keys;
import org.ratebook.calc.Line;

/** Every figure of a filing, at full precision. A blank figure has an empty value. */
public final class FiguresCsv {
  private FiguresCsv() {}

  public static String write(Calculation calculation) {
    return Csv.write(
        List.of("worksheet", "line", "id", "key", "value"),
        calculation.worksheets().stream()
            .flatMap(worksheet -> worksheet.lines().stream())
            .flatMap(line -> line.figures().values().stream().map(figure -> row(line, figure))));
  }

  private static List<String> row(Line line, Figure figure) {
    FigureName name = figure.name();
    return List.of(
        name.worksheet(),
        line.number(),
        name.id(),
        Keys.join(name.keys()),
        figure.value().map(Decimals::plain).orElse(figure.isWithheld() ? "withheld" : ""));
  }
}
