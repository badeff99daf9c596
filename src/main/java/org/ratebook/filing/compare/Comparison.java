package org.ratebook.filing.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
public final class Comparison {
  /** Excel keeps 15 digits, so a table that has been through it is trusted for 14. */
  private static final int DIGITS_IN_A_TABLE = 14;

  private record Difference(
      String worksheet,
      String line,
      String id,
      String key,
      Optional<BigDecimal> value,
      Optional<BigDecimal> other,
      String note) {

    static Difference at(
        Line line, Figure figure, Optional<BigDecimal> value, Optional<BigDecimal> other) {
      FigureName name = figure.name();
      return new Difference(
          name.worksheet(), line.number(), name.id(), Keys.join(name.keys()), value, other, "");
    }

    Difference noted(String text) {
      return new Difference(worksheet, line, id, key, value, other, text);
    }

    List<String> row() {
      Optional<BigDecimal> change = value.flatMap(mine -> other.map(mine::subtract));
      return List.of(worksheet, line, id, key, plain(value), plain(other), plain(change), note);
    }

    private static String plain(Optional<BigDecimal> number) {
      return number.map(Decimals::plain).orElse("");
    }
  }

  private final int compared;
  private final List<Difference> differences;

  private Comparison(int compared, List<Difference> differences) {
    this.compared = compared;
    this.differences = differences;
  }

  public static Comparison between(Calculation mine, Calculation theirs) {
    List<Difference> differences = new ArrayList<>();
    for (Figure figure : mine.figures().toList()) {
      Optional<Figure> other = theirs.figure(figure.name());
      Difference difference =
          Difference.at(lineOf(figure, mine), figure, figure.value(), other.flatMap(Figure::value));
      if (other.isEmpty()) {
        differences.add(difference.noted("not in the other filing"));
      } else if (!agree(figure.value(), other.get().value(), BigDecimal.ZERO)) {
        differences.add(difference);
      }
    }
    List<Figure> extra =
        theirs.figures().filter(figure -> mine.figure(figure.name()).isEmpty()).toList();
    for (Figure figure : extra) {
      differences.add(
          Difference.at(lineOf(figure, theirs), figure, Optional.empty(), figure.value())
              .noted("only in the other filing"));
    }
    return new Comparison((int) mine.figures().count() + extra.size(), differences);
  }

  private static Line lineOf(Figure figure, Calculation calculation) {
    return calculation.requireLine(figure.name(), figure.origin().place());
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
          : Optional.of(Difference.at(line, figure, figure.value(), row.value()));
    } catch (ProblemException unknown) {
      Problem problem = unknown.problems().get(0);
      String note = problem.place() + ": " + problem.message() + ". " + problem.hint();
      return Optional.of(
          new Difference(
              row.worksheet(),
              row.line(),
              row.id(),
              row.key(),
              Optional.empty(),
              row.value(),
              note));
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

  public int figuresCompared() {
    return compared;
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
