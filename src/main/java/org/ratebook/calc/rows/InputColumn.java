package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.calc.Format;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Row;
import org.ratebook.problem.Problem;

/** Reads one input from each row. */
final class InputColumn {
  private final RowRule.Input input;
  private final int line;
  private final int column;
  private final Format format;
  private final boolean percent;

  /** For dates, which are slow to read and few. */
  private final @Nullable KeyIndex spellings;

  private final List<Long> dates = new ArrayList<>();

  InputColumn(RowRule.Input input, RowColumns columns, KeyIndexes indexes) {
    this.input = input;
    this.line = input.line();
    this.column = input.column().orElseThrow();
    this.format = input.definition().format();
    this.percent = format.kind() == Format.Kind.PERCENT;
    this.spellings =
        format.kind() == Format.Kind.DATE
            ? indexes.of(List.of(input.definition().id()), columns)
            : null;
  }

  void read(Row row, RowValues values, RowProblems problems) {
    long value =
        spellings == null
            ? PackedDecimal.parse(row.bytes(), row.start(column), row.end(column))
            : date(row, spellings.latest());
    if (value == PackedDecimal.UNKNOWN) {
      values.set(line, parseAsDecimal(row));
    } else {
      values.packed()[line] = value;
    }
    if (percent && !PackedDecimal.isFraction(value)) {
      warnIfNoSign(row, values, problems);
    }
  }

  private long date(Row row, int spelling) {
    while (dates.size() <= spelling) {
      dates.add(PackedDecimal.UNKNOWN);
    }
    if (dates.get(spelling) == PackedDecimal.UNKNOWN) {
      dates.set(spelling, parseAsDecimal(row).map(PackedDecimal::of).orElse(PackedDecimal.BLANK));
    }
    return dates.get(spelling);
  }

  private Optional<BigDecimal> parseAsDecimal(Row row) {
    if (!row.isEmpty(column)) {
      DataTable.Cell cell = RowColumns.asInput(row.cell(column), format);
      return Optional.of(ValueParser.parse(cell.text(), format, cell.place()));
    }
    if (input.optional()) {
      return Optional.empty();
    }
    throw RowColumns.empty(input.definition().id(), row.place(column));
  }

  private void warnIfNoSign(Row row, RowValues values, RowProblems problems) {
    BigDecimal value = values.get(line).orElse(BigDecimal.ZERO);
    if (value.abs().compareTo(BigDecimal.ONE) > 0 && !row.text(column).contains("%")) {
      problems.add(
          Problem.warning(
              row.place(column),
              input.definition().id() + " is read as " + format.inProse(value),
              "Write a percentage with its sign, as in 3%, or as a fraction, as in 0.03."));
    }
  }
}
