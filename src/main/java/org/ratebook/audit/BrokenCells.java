package org.ratebook.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.ratebook.audit.Finding.Kind;
import org.ratebook.io.excel.Direction;
import org.ratebook.io.excel.ExcelFormula;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;

/** Finds errors, links to other files, and numbers stored as text. */
record BrokenCells(SavedWorkbook book) {
  /** A file is written in brackets before its sheet. */
  private static final Pattern FILE = Pattern.compile("\\[([^\\]]++)]");

  private static final Pattern NUMERAL =
      Pattern.compile(
          "'?[-−($ ]*+(?!0\\d)(?:\\d{1,3}(?:,\\d{3})++|\\d*+)\\.?\\d*+(?<=\\d)[-%) ]*+");
  private static final Pattern HEADING = Pattern.compile("\\(?\\d\\d?\\)?|(?:19|20)\\d\\d");
  private static final Pattern TAKES_TEXT =
      Pattern.compile("&|LOOKUP|MATCH|IFS?\\(|VALUE|TEXT|LEFT|RIGHT|MID\\(|CONCAT|COUNT|INDEX|=");

  Stream<Finding> findings() {
    return Stream.concat(
        errors(),
        book.cells().stream()
            .flatMap(cell -> Stream.concat(link(cell).stream(), numberAsText(cell).stream())));
  }

  /** An error is reported where it starts, and not in each cell that it spreads to. */
  private Stream<Finding> errors() {
    List<SavedCell> errors = book.cells().stream().filter(BrokenCells::isError).toList();
    Map<SheetRange, Boolean> spoiled = new HashMap<>();
    Predicate<SheetRange> holdsError =
        area ->
            spoiled.computeIfAbsent(area, key -> book.within(key).anyMatch(BrokenCells::isError));
    List<SavedCell> origins =
        errors.stream()
            .filter(cell -> hasLostCell(cell) || rangesRead(cell.formula()).noneMatch(holdsError))
            .toList();
    return (origins.isEmpty() ? errors : origins)
        .stream()
            // NA() is how a chart is told to leave a gap.
            .filter(cell -> !(cell.text().equals("#N/A") && cell.formula().code().contains("NA()")))
            .map(cell -> Kind.ERROR.at(cell, fault(cell)));
  }

  private static String fault(SavedCell cell) {
    return cell.isError()
        ? (cell.isFormula() ? cell.formula() : "it") + " shows " + cell.text()
        : cell.formula() + " refers to a cell that was deleted";
  }

  private static boolean isError(SavedCell cell) {
    return cell.isError() || hasLostCell(cell);
  }

  private static boolean hasLostCell(SavedCell cell) {
    return cell.isFormula() && cell.formula().code().contains("#REF!");
  }

  private static Stream<SheetRange> rangesRead(ExcelFormula formula) {
    return Stream.concat(formula.references().stream(), formula.precedents().ranges().stream());
  }

  private Optional<Finding> link(SavedCell cell) {

    return Stream.concat(
            cell.formula().precedents().external().stream(),
            cell.formula().references().stream().map(SheetRange::sheet))
        .flatMap(sheet -> FILE.matcher(sheet).results())
        .map(link -> fileName(link.group(1)))
        .findFirst()
        .map(file -> Kind.LINK.at(cell, cell.formula() + " reads " + file));
  }

  /** An .xlsx file numbers its links, and keeps their names apart. */
  private String fileName(String link) {
    if (book.workbook() instanceof XSSFWorkbook modern && link.matches("[1-9]\\d{0,3}")) {
      int index = Integer.parseInt(link) - 1;
      return index < modern.getExternalLinksTables().size()
          ? Objects.toString(modern.getExternalLinksTable(index).getLinkedFileName(), link)
          : "a workbook that is no longer named";
    }
    return link;
  }

  private Optional<Finding> numberAsText(SavedCell cell) {
    if (!cell.isText() || cell.isFormula() || !NUMERAL.matcher(cell.text()).matches()) {
      return Optional.empty();
    }
    String quoted = "\"" + cell.text() + "\" is text";
    boolean heading =
        HEADING.matcher(cell.text()).matches() && !cell.step(Direction.DOWN, -1).isAmount();
    return book.usersOf(cell)
        .filter(user -> user.isAmount() && !TAKES_TEXT.matcher(user.formula().code()).find())
        .filter(user -> !heading || !cell.sheet().labelText(cell.row()).isEmpty())
        .findFirst()
        .map(user -> quoted + ", and " + user.fullAddress() + " uses it; a sum leaves text out")
        .or(
            () ->
                Optional.of(quoted + " among numbers; a sum would leave it out")
                    .filter(detail -> !heading && isAmongNumbers(cell)))
        .map(detail -> Kind.TEXT.at(cell, detail));
  }

  private static boolean isAmongNumbers(SavedCell cell) {
    return !cell.sheet().isInMargin(cell)
        && (cell.step(Direction.DOWN, -1).isAmount()
            || cell.step(Direction.DOWN, 1).isAmount()
            || (cell.step(Direction.ACROSS, -1).isAmount()
                && cell.step(Direction.ACROSS, 1).isAmount()));
  }
}
