package org.ratebook.io.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * Finds the rows of a text table that were pasted in with another separator. Among rows with
 * commas, "South", a tab and "2,500" would otherwise be read as "South 2" and 500.
 */
final class PastedRows {
  private enum Mark {
    TABS("\t", "tabs"),
    SEMICOLONS(";", "semicolons"),
    COMMAS(",", "commas"),
    BARS("\\|", "bars (|)"),
    SPACES(" {3,}", "spaces");

    private final Pattern pattern;
    private final String plural;

    Mark(String pattern, String plural) {
      this.pattern = Pattern.compile(pattern);
      this.plural = plural;
    }

    List<String> cut(String text) {
      return pattern.splitAsStream(text).toList();
    }
  }

  private final TableHeadings headings;
  private final String separator;
  private final Mark own;

  PastedRows(TableHeadings headings, Separator separator) {
    this.headings = headings;
    this.separator = Character.toString(separator.character());
    this.own =
        switch (separator) {
          case TAB -> Mark.TABS;
          case SEMICOLON -> Mark.SEMICOLONS;
          case COMMA -> Mark.COMMAS;
        };
  }

  /** Stops with a problem for each pasted row of a table. */
  static void refuse(LargeFile file, Separator separator, TableHeadings headings)
      throws IOException {
    PastedRows pasted = new PastedRows(headings, separator);
    Problems problems = new Problems();
    try (CsvScanner scanner = new CsvScanner(file, separator, () -> {})) {
      for (int row = 0; scanner.next(); row++) {
        if (row >= headings.rowsAbove()) {
          pasted.problemWith(scanner).ifPresent(problems::add);
        }
      }
    }
    problems.throwIfErrors();
  }

  /** Where pasted rows outnumber the others, the first of them is taken for the headings. */
  void requireOwnHeadings(List<List<Cell>> top) {
    if (headings.cells().stream().map(Cell::text).noneMatch(TableLocale::isNumber)) {
      return;
    }
    for (List<Cell> above : top.subList(0, headings.rowsAbove() - 1)) {
      for (Mark mark : List.of(Mark.COMMAS, Mark.SEMICOLONS, Mark.TABS)) {
        List<String> names = mark.cut(above.get(0).text());
        if (above.size() == 1
            && names.size() == headings.width()
            && names.stream().allMatch(name -> name.matches("\\p{L}.*"))) {
          throw new ProblemException(List.of(problem(headings.cells().get(0).place(), own, mark)));
        }
      }
    }
  }

  /** What is wrong with the scanner's row, if it was pasted. */
  Optional<Problem> problemWith(CsvScanner row) {
    boolean isShort = row.cells() < headings.width();
    if (headings.width() < 2 || row.hasQuotes() || !(isShort || mayHoldMark(row))) {
      return Optional.empty();
    }
    String typed = IntStream.range(0, row.cells()).mapToObj(row::text).collect(joining(separator));
    return Stream.of(Mark.values())
        .filter(mark -> mark != own && mark.pattern.matcher(row.text(0)).find())
        .filter(mark -> fits(mark, mark.cut(typed), isShort))
        .findFirst()
        .map(mark -> problem(row.cell(0).place(), mark, own));
  }

  /** A name may hold any mark, as "Smith; Jones" does, but not with a figure alone after it. */
  private boolean fits(Mark mark, List<String> cells, boolean isShort) {
    return (cells.size() == headings.width() || mark == Mark.TABS)
        && (isShort || cells.stream().skip(1).map(String::strip).anyMatch(PastedRows::isFigure));
  }

  /** What follows the semicolon in "North;,900" is the next cell, and not a fraction. */
  private static boolean isFigure(String cell) {
    return !cell.startsWith(",") && TableLocale.isNumber(cell);
  }

  /** Only the first cell is looked at, and as bytes, since this is asked of millions of rows. */
  private static boolean mayHoldMark(CsvScanner row) {
    byte[] bytes = row.bytes();
    for (int at = row.start(0), end = row.end(0); at < end; at++) {
      byte next = bytes[at];
      if (next == '\t' || next == ';' || next == '|' || (next == ' ' && bytes[at + 1] == ' ')) {
        return true;
      }
    }
    return false;
  }

  private static Problem problem(Place row, Mark found, Mark wanted) {
    return Problem.error(
        row,
        "this row's cells are separated by %s, but the headings by %s"
            .formatted(found.plural, wanted.plural),
        "Open the file in Excel, paste the rows there and save it. If this is all one name, put it"
            + " in double quotes.");
  }
}
