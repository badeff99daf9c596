package org.ratebook.calc.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Term;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.eval.BoundCheck;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.rows.RowColumns;
import org.ratebook.calc.rows.RowRule;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Gives a worksheet a figure on each line for each row of a table, with its formula. */
final class RowListing {
  private static final int MOST_ROWS = 10_000;

  private final WorksheetState worksheet;
  private final RowRule rule;
  private final Set<String> keys = new LinkedHashSet<>();
  private final Problems problems = new Problems();
  private int rows;

  private RowListing(WorksheetState worksheet, RowRule rule) {
    this.worksheet = worksheet;
    this.rule = rule;
  }

  static void supply(WorksheetState worksheet, RowRule rule, RowSource table) {
    RowListing listing = new RowListing(worksheet, rule);
    table.read(listing::count, listing.problems::add, () -> {});
    listing.problems.throwIfErrors();
    worksheet.add(new Axis(rule.rows().axes().get(0), List.copyOf(listing.keys), table.file()));
  }

  private void count(Row row) {
    if (++rows > MOST_ROWS) {
      throw new ProblemException(
          worksheet.plan().place(),
          worksheet.name() + " would list more than 10,000 rows",
          "Add them up with \"sum_by\", or list a smaller table.");
    }
    problems.run(() -> add(row));
  }

  /** An amount names its row in the same way however it is formatted. */
  private String keyPart(String column, Row row) {
    String text = rule.columns().key(column, row);
    boolean amount =
        rule.inputs().stream()
            .map(RowRule.Input::definition)
            .anyMatch(line -> line.id().equals(column) && line.format().kind() != Format.Kind.DATE);
    return amount && !text.contains("%")
        ? ValueParser.tryNumber(text).map(Decimals::plain).orElse(text)
        : text;
  }

  private void add(Row row) {
    List<String> columns = rule.rows().key();
    String key = String.join(" ", columns.stream().map(column -> keyPart(column, row)).toList());
    if (!keys.add(key)) {
      throw rule.columns().repeated(columns, row);
    }
    rule.inputs().forEach(input -> problems.run(() -> supply(input, key, row)));
    RowRule.Formulas formulas = rule.formulasOf(row);
    List<String> own = List.of(key);
    List<Term.Reference> figures =
        rule.lines().stream()
            .map(line -> new Term.Reference(new FigureName(worksheet.name(), line.id(), own)))
            .toList();
    for (RowRule.Step step : formulas.steps()) {
      worksheet.supplyFromRows(
          figures.get(step.line()).figure(),
          new Origin.Computed(
              at(figures, step.term()), step.formula().text(), step.formula().place()));
    }
    for (BoundCheck check : formulas.checks()) {
      worksheet.add(
          new WorksheetState.RowCheck(
              new BoundCheck(check.rule(), (Term.Operation) at(figures, check.comparison())),
              rule.placeOf(check, row)));
    }
  }

  private void supply(RowRule.Input input, String key, Row row) {
    FigureName figure = FigureName.of(worksheet.name(), input.definition().id(), key);
    int column = input.column().orElse(-1);
    if (column >= 0 && !row.isEmpty(column)) {
      DataTable.Cell cell = RowColumns.asInput(row.cell(column), input.definition().format());
      worksheet.supply(figure, new WorksheetState.Datum(cell, ""));
    } else if (column >= 0 && !input.optional()) {
      throw RowColumns.empty(figure.id(), row.place(column));
    } else if (column >= 0 || input.byDefault().isEmpty()) {
      worksheet.supplyFromRows(
          figure, new Origin.Unavailable("The table leaves it empty.", rule.placeOf(row)));
    }
  }

  /** The term with each of the row's own lines standing for its figure in one row. */
  private Term at(List<Term.Reference> figures, Term term) {
    if (term instanceof Term.Reference reference) {
      OptionalInt line = rule.line(reference.figure());
      return line.isPresent() ? figures.get(line.getAsInt()) : term;
    }
    return term.withOperands(operand -> at(figures, operand));
  }
}
