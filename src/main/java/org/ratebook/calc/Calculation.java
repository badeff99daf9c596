package org.ratebook.calc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/**
 * Every worksheet of a filing, calculated.
 *
 * @param broken the worksheets ({@code impact}) and lines ({@code impact.increase}) that are left
 *     out because of an error already reported. It lets templates be checked in the same run
 *     without a second error for each use. Nothing is written unless it is empty.
 */
public record Calculation(List<Worksheet> worksheets, Set<String> broken) {
  public Calculation {
    worksheets = List.copyOf(worksheets);
    broken = Set.copyOf(broken);
  }

  public Optional<Worksheet> worksheet(String name) {
    return worksheets.stream().filter(worksheet -> worksheet.name().equals(name)).findFirst();
  }

  public Optional<Figure> figure(FigureName name) {
    return worksheet(name.worksheet())
        .flatMap(worksheet -> worksheet.line(name.id()))
        .flatMap(line -> line.figure(name.keys()));
  }

  /** Every line, in printing order. */
  public Stream<Line> lines() {
    return worksheets.stream().flatMap(worksheet -> worksheet.lines().stream());
  }

  /** Every figure, in printing order. */
  public Stream<Figure> figures() {
    return lines().flatMap(line -> line.figures().values().stream());
  }

  /** The named worksheet, or a problem that suggests the nearest. */
  public Worksheet requireWorksheet(String name, Place asked) {
    if (broken.contains(name)) {
      throw ProblemException.alreadyReported();
    }
    return worksheet(name)
        .orElseThrow(
            () ->
                Spelling.unknown(
                    "worksheet", name, worksheets.stream().map(Worksheet::name).toList(), asked));
  }

  /** The line that holds the named figure, or a problem that suggests the nearest. */
  public Line requireLine(FigureName name, Place asked) {
    if (broken.contains(name.line().toString())) {
      throw ProblemException.alreadyReported();
    }
    return requireWorksheet(name.worksheet(), asked).require(name.id(), asked);
  }

  public Figure require(FigureName name, Place asked) {
    return requireLine(name, asked).require(name.keys(), asked);
  }

  /** For a blank figure, an unavailable input that makes it so. */
  public Figure unavailableUnder(Figure blank) {
    Figure figure = blank;
    while (figure.origin() instanceof Origin.Computed computed) {
      figure =
          computed.term().figures().stream()
              .flatMap(name -> figure(name).stream())
              .filter(operand -> operand.value().isEmpty())
              .findFirst()
              .orElseThrow();
    }
    return figure;
  }
}
