package org.ratebook.build.start;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.inputs.InputFinder;
import org.ratebook.io.excel.inputs.LineNumbering;
import org.ratebook.io.excel.inputs.RowLabels;
import org.ratebook.io.folder.BundledFiles;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableColumns;
import org.ratebook.io.table.TableReader;

/**
 * Finds the results that a letter would quote, by the labels of their rows and by what feeds what.
 */
final class HeadlineResults {
  /** The labels that templates give to each result. */
  private static final String TABLE = "data/headline-results.csv";

  private static final String MAIN = "revenue_requirement";

  /** Enough to find the main result of a workbook that is no formula rate, without taking long. */
  private static final int MOST_TRIED = 300;

  private static final Pattern WORD = Pattern.compile("\\b(?![A-Z]*RR\\b)[A-Za-z]{2,}\\b");

  private final SavedWorkbook workbook;
  private final Map<SheetRange, Set<SheetRange>> feeding = new HashMap<>();

  /**
   * One result, as a line of a model.
   *
   * @param unit kW or MW, if its row names one
   */
  public record Result(String id, String label, String cell, String format, String unit) {}

  private record Rule(
      String id, String label, Pattern words, Pattern notWords, String role, String format) {}

  private HeadlineResults(SavedWorkbook workbook) {
    this.workbook = workbook;
  }

  /**
   * The main result first. In a workbook that is no formula rate, that is the one fed by most
   * cells.
   */
  static List<Result> in(SavedWorkbook workbook) {
    return new HeadlineResults(workbook).find(rules());
  }

  private static List<Rule> rules() {
    DataTable table = TableReader.read(new SourceFile(TABLE, BundledFiles.TEMPLATES.read(TABLE)));
    TableColumns columns = TableColumns.require(table.headings(), List.of("id"));
    return table.rows().stream()
        .map(columns::of)
        .map(
            row ->
                new Rule(
                    row.cell("id").text(),
                    row.cell("label").text(),
                    pattern(row.cell("words").text()),
                    pattern(row.cell("but_not").text()),
                    row.cell("role").text(),
                    row.cell("format").text()))
        .toList();
  }

  private static Pattern pattern(String written) {
    return Pattern.compile(written.isEmpty() ? "(?!)" : written, Pattern.CASE_INSENSITIVE);
  }

  private List<Result> find(List<Rule> rules) {
    Rule first = rules.stream().filter(rule -> rule.id.equals(MAIN)).findFirst().orElseThrow();
    Optional<SavedCell> main = best(first, cell -> true, cell -> true);
    if (main.isEmpty()) {
      return lastResult().stream()
          .map(cell -> new Result("result", labelOf(cell), cell.range().toString(), "number 2", ""))
          .toList();
    }
    List<Result> results = new ArrayList<>(List.of(result(first, main.get())));
    Set<SheetRange> taken = new HashSet<>(Set.of(main.get().range()));
    for (Rule rule : rules.stream().filter(other -> !other.id.equals(MAIN)).toList()) {
      best(
              rule,
              cell -> !taken.contains(cell.range()) && plays(rule, cell, main.get()),
              cell -> cell.sheet() == main.get().sheet())
          .ifPresent(
              cell -> {
                taken.add(cell.range());
                results.add(result(rule, cell));
              });
    }
    return results;
  }

  private boolean plays(Rule rule, SavedCell cell, SavedCell main) {
    boolean isFraction = Math.abs(cell.number()) < 1;
    return switch (rule.role) {
      case "part" -> feeds(cell, main) && !isFraction;
      case "share" -> feeds(cell, main) && isFraction && cell.number() > 0;
      case "rate" -> feeds(main, cell);
      default -> !feeds(main, cell) && !isFraction;
    };
  }

  /** Of the rows that match, the one that most cells feed, as the last of several subtotals is. */
  private Optional<SavedCell> best(
      Rule rule, Predicate<SavedCell> fits, Predicate<SavedCell> preferred) {
    return workbook.cells().stream()
        .filter(words -> words.isText() && words.text().length() < 120)
        .filter(
            words ->
                rule.words.matcher(RowLabels.plain(words)).find()
                    && !rule.notWords.matcher(RowLabels.plain(words)).find())
        .flatMap(words -> inRow(words, rule, fits).stream())
        .max(Comparator.comparing(preferred::test).thenComparingInt(this::inputsUnder));
  }

  /**
   * An allocated amount stands to the right of the company's total, and a peak rate to the left of
   * the off-peak.
   */
  private Optional<SavedCell> inRow(SavedCell words, Rule rule, Predicate<SavedCell> fits) {
    List<SavedCell> formulas =
        words
            .sheet()
            .row(words.row())
            .filter(
                cell ->
                    isResult(cell)
                        || (rule.role.equals("divisor")
                            && cell.isNumber()
                            && !LineNumbering.isNumbering(cell)))
            .filter(fits)
            .toList();
    Optional<SavedCell> first = formulas.stream().findFirst();
    return rule.role.equals("rate")
        ? first
        : formulas.stream()
            .filter(cell -> workbook.usersOf(cell).findAny().isPresent())
            .reduce((one, next) -> next)
            .or(() -> first);
  }

  private static boolean isResult(SavedCell cell) {
    return cell.isNumber() && !InputFinder.isTyped(cell) && !LineNumbering.isNumbering(cell);
  }

  private Optional<SavedCell> lastResult() {
    return workbook.cells().stream()
        .filter(cell -> isResult(cell) && workbook.usersOf(cell).findAny().isEmpty())
        .limit(MOST_TRIED)
        .max(Comparator.comparingInt(this::inputsUnder));
  }

  private boolean feeds(SavedCell cell, SavedCell result) {
    return under(result).contains(cell.range());
  }

  private int inputsUnder(SavedCell cell) {
    return under(cell).size();
  }

  private Set<SheetRange> under(SavedCell cell) {
    return feeding.computeIfAbsent(
        cell.range(),
        range ->
            new HashSet<>(workbook.dependencies().upTo(range, new HashSet<SheetRange>()::add)));
  }

  private static String labelOf(SavedCell cell) {
    String label = RowLabels.labelText(cell);
    return label.isEmpty() ? "Result" : label;
  }

  /** Keeps an abbreviation such as ATRR. */
  private static String inSentenceCase(String label) {
    String lower = WORD.matcher(label).replaceAll(word -> word.group().toLowerCase(Locale.ROOT));
    return lower.substring(0, 1).toUpperCase(Locale.ROOT) + lower.substring(1);
  }

  private static Result result(Rule rule, SavedCell cell) {
    String words =
        cell.sheet().row(cell.row()).map(SavedCell::text).collect(joining(" "))
            + " "
            + RowLabels.section(cell);
    String unit =
        words.matches("(?s).*\\bMW\\b.*") ? "MW" : words.matches("(?is).*\\bkW\\b.*") ? "kW" : "";
    String format =
        switch (rule.role) {
          case "rate" -> "dollars " + Math.max(2, cell.decimalsShown());
          case "divisor" -> "number " + Math.max(0, Math.min(2, cell.decimalsShown()));
          default -> rule.format;
        };
    String label =
        unit.isEmpty()
            ? rule.label.replaceFirst(" \\(.*UNIT.*", "")
            : rule.label.replace("UNIT", unit);
    // A template has several revenue requirements, so the main one goes by the template's name.
    return new Result(
        rule.id,
        rule.id.equals(MAIN) ? inSentenceCase(labelOf(cell)) : label,
        cell.range().toString(),
        format,
        unit);
  }
}
