package org.ratebook.filing.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Keys;
import org.ratebook.calc.Line;
import org.ratebook.calc.Worksheet;
import org.ratebook.filing.compare.ExpectedFigures.Expected;
import org.ratebook.io.csv.Csv;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;

/** Where a filing's figures differ from another filing's, or from a table's. */
public record Comparison(int figuresCompared, List<Difference> differences) {
  /** Excel keeps 15 digits, so a table that has been through it is trusted for 14. */
  private static final int DIGITS_IN_A_TABLE = 14;

  /** One row of the result. Its name is four cells: the worksheet, the line, the id and the key. */
  record Difference(
      List<String> name, Optional<BigDecimal> value, Optional<BigDecimal> other, String note) {
    List<String> row() {
      Optional<BigDecimal> change = value.flatMap(mine -> other.map(mine::subtract));
      Stream<String> rest = Stream.of(plain(value), plain(other), plain(change), note);
      return Stream.concat(name.stream(), rest).toList();
    }

    private static String plain(Optional<BigDecimal> number) {
      return number.map(Decimals::plain).orElse("");
    }
  }

  public static Comparison between(Calculation mine, Calculation theirs) {
    List<Difference> differences = new ArrayList<>();
    for (Figure figure : mine.figures().toList()) {
      Optional<Figure> other = theirs.figure(figure.name());
      if (other.isEmpty() || !agree(figure.value(), other.get().value(), BigDecimal.ZERO)) {
        String note = other.isEmpty() ? "not in the other filing" : "";
        differences.add(
            new Difference(name(figure, mine), figure.value(), other.flatMap(Figure::value), note));
      }
    }
    List<Figure> extra =
        theirs.figures().filter(figure -> mine.figure(figure.name()).isEmpty()).toList();
    for (Figure figure : extra) {
      String note = "only in the other filing";
      differences.add(new Difference(name(figure, theirs), Optional.empty(), figure.value(), note));
    }
    return new Comparison((int) mine.figures().count() + extra.size(), differences);
  }

  private static List<String> name(Figure figure, Calculation calculation) {
    FigureName name = figure.name();
    Line line = calculation.requireLine(name, figure.origin().place());
    return List.of(name.worksheet(), line.number(), name.id(), Keys.join(name.keys()));
  }

  public static Comparison against(Calculation mine, List<Expected> table) {
    return new Comparison(
        table.size(), table.stream().flatMap(row -> differenceFrom(row, mine).stream()).toList());
  }

  private static Optional<Difference> differenceFrom(Expected row, Calculation mine) {
    try {
      Line line = lineNamedBy(row, mine.requireWorksheet(row.worksheet(), row.place()));
      Figure figure =
          line.figure(List.of(row.key()))
              .orElseGet(() -> line.require(Keys.split(row.key(), row.place()), row.place()));
      BigDecimal tolerance =
          row.tolerance()
              .or(() -> row.value().map(value -> value.abs().movePointLeft(DIGITS_IN_A_TABLE)))
              .orElse(BigDecimal.ZERO);
      return agree(figure.value(), row.value(), tolerance)
          ? Optional.empty()
          : Optional.of(new Difference(name(figure, mine), figure.value(), row.value(), ""));
    } catch (ProblemException unknown) {
      Problem problem = unknown.problems().get(0);
      String note = problem.place() + ": " + problem.message() + ". " + problem.hint();
      List<String> name = List.of(row.worksheet(), row.line(), row.id(), row.key());
      return Optional.of(new Difference(name, Optional.empty(), row.value(), note));
    }
  }

  private static Line lineNamedBy(Expected row, Worksheet worksheet) {
    if (!row.id().isEmpty()) {
      return worksheet.require(row.id(), row.place());
    }
    for (Line line : worksheet.lines()) {
      if (line.number().equals(row.line())) {
        return line;
      }
    }
    throw new ProblemException(
        row.place(),
        "worksheet " + worksheet.name() + " has no figure on line " + row.line(),
        "\"ratebook figures\" lists the lines.");
  }

  private static boolean agree(
      Optional<BigDecimal> mine, Optional<BigDecimal> other, BigDecimal tolerance) {
    if (mine.isEmpty() || other.isEmpty()) {
      return mine.isEmpty() && other.isEmpty();
    }
    return Decimals.compare(mine.get(), other.get()) == 0
        || mine.get().subtract(other.get()).abs().compareTo(tolerance) <= 0;
  }

  public int figuresThatDiffer() {
    return differences.size();
  }

  /** A row for each difference, which is this filing's value less the other. */
  public String csv() {
    return Csv.write(
        List.of("worksheet", "line", "id", "key", "value", "other", "difference", "note"),
        differences.stream().map(Difference::row));
  }
}
