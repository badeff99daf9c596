package org.ratebook.io.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable.Cell;
import org.ratebook.problem.Problem;

/** Checks the rows of totals that come with a table against the rows that they add up. */
final class TotalCheck {
  private static final Pattern LABEL = Pattern.compile("(?i)(grand |sub[- ]?)?totals?:?");

  private final TableHeadings headings;
  private final Consumer<Problem> problems;
  private final List<Sum> all;
  private List<Sum> sinceLastTotal;
  private final List<List<Cell>> leading = new ArrayList<>();
  private boolean anyRow;

  TotalCheck(TableHeadings headings, Consumer<Problem> problems) {
    this.headings = headings;
    this.problems = problems;
    this.all = sums();
    this.sinceLastTotal = sums();
  }

  private List<Sum> sums() {
    return Stream.generate(Sum::new).limit(headings.names().size()).toList();
  }

  /** Whether a row's first words say Total. In a list of named figures, that is only a name. */
  static boolean isTotal(List<Cell> row, TableHeadings headings) {
    return IntStream.range(0, row.size())
            .filter(column -> !headings.isNote(column))
            .mapToObj(column -> row.get(column).text())
            .filter(text -> !text.isEmpty() && Character.isLetter(text.charAt(0)))
            .limit(1)
            .anyMatch(LABEL.asMatchPredicate())
        && !(headings.names().contains("value")
            && !Collections.disjoint(headings.names(), List.of("name", "worksheet")));
  }

  /** A look at how a word ends, which spares nearly every row the full test. */
  static boolean mayBeLabel(byte[] bytes, int start, int end) {
    int last = bytes[end - 1] == ':' ? end - 2 : end - 1;
    if (last + 1 - start < "total".length()) {
      return false;
    }
    last -= (bytes[last] | ' ') == 's' ? 1 : 0;
    return (bytes[last] | ' ') == 'l'
        && (bytes[last - 2] | ' ') == 't'
        && (bytes[last - 3] | ' ') == 'o';
  }

  /** Takes each row in turn, whether or not it is a total. */
  void accept(List<Cell> row) {
    if (!isTotal(row, headings)) {
      anyRow = true;
      for (int column = 0; column < row.size(); column++) {
        Optional<BigDecimal> number = number(row, column);
        number.ifPresent(all.get(column)::add);
        number.ifPresent(sinceLastTotal.get(column)::add);
      }
    } else if (anyRow) {
      List<Problem> asSubtotal = differences(row, sinceLastTotal);
      List<Problem> asTotal = differences(row, all);
      if (!asSubtotal.isEmpty() && !asTotal.isEmpty()) {
        boolean sub = row.stream().anyMatch(cell -> cell.text().matches("(?i)sub.?total.*"));
        (sub ? asSubtotal : asTotal).forEach(problems);
      }
      sinceLastTotal = sums();
    } else {
      leading.add(row);
    }
  }

  /** Checks any total that stood above the rows. */
  void finish() {
    leading.forEach(row -> differences(row, all).forEach(problems));
  }

  /** Beside columns that add up, a column of rates or shares may show their average instead. */
  private List<Problem> differences(List<Cell> total, List<Sum> sums) {
    Map<Integer, BigDecimal> unequal = new TreeMap<>();
    boolean anyAddsUp = false;
    for (int column = 0; column < total.size(); column++) {
      BigDecimal stated = number(total, column).orElse(null);
      if (stated != null && sums.get(column).roundsTo(stated)) {
        anyAddsUp |= stated.signum() != 0;
      } else if (stated != null && total.get(column).text().chars().anyMatch(Character::isDigit)) {
        unequal.put(column, stated);
      }
    }
    if (anyAddsUp) {
      unequal.entrySet().removeIf(cell -> sums.get(cell.getKey()).mayAverage(cell.getValue()));
    }
    return unequal.keySet().stream()
        .map(column -> difference(total.get(column), column, sums.get(column)))
        .toList();
  }

  private Problem difference(Cell stated, int column, Sum sum) {
    return Problem.error(
        stated.place(),
        "the total of \"%s\" is given as %s, but its rows add up to %s"
            .formatted(
                headings.cells().get(column).text(), stated.text(), Decimals.plain(sum.value)),
        "Look for a missing or changed row. If this cell is not meant as a sum, empty it.");
  }

  private Optional<BigDecimal> number(List<Cell> row, int column) {
    String text = row.get(column).text();
    return text.isEmpty() || Character.isLetter(text.charAt(0)) || headings.isNote(column)
        ? Optional.empty()
        : ValueParser.tryNumber(text);
  }

  private static final class Sum {
    private BigDecimal value = BigDecimal.ZERO;
    private @Nullable BigDecimal least;
    private @Nullable BigDecimal most;
    private long count;

    void add(BigDecimal number) {
      value = value.add(number);
      least = least == null ? number : least.min(number);
      most = most == null ? number : most.max(number);
      count++;
    }

    /**
     * Each row may be rounded by half its last digit. Over many rows those errors mostly cancel:
     * three times the root of the count, in halves, is five standard deviations.
     */
    boolean roundsTo(BigDecimal stated) {
      long halves = Math.min(count, 3 * BigInteger.valueOf(count).sqrt().longValue());
      BigDecimal digit = stated.ulp().min(BigDecimal.ONE).max(value.ulp());
      BigDecimal twiceOff = stated.subtract(value).abs().multiply(BigDecimal.valueOf(2));
      return twiceOff.compareTo(digit.multiply(BigDecimal.valueOf(halves))) <= 0;
    }

    boolean mayAverage(BigDecimal stated) {
      return stated.scale() > 0
          && least != null
          && most != null
          && stated.compareTo(least) >= 0
          && stated.compareTo(most) <= 0;
    }
  }
}
