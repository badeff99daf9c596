package org.ratebook.calc.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.KeyOrder;
import org.ratebook.calc.model.Row;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** The sums of a rule's lines for each key, or pair of keys, that it is added up by. */
final class GroupedSums {
  private static final int MOST_FIGURES = 100_000;

  private final RowRule rule;
  private final KeyIndex index;
  private final int[] lines;
  private final RunningTotals[] sums;
  private final RunningTotals[] blanks;
  private final RunningTotals rows = new RunningTotals();

  /** Several spellings make one group where months make a season. */
  private final Map<List<String>, Integer> groups = new LinkedHashMap<>();

  private int[] groupOfSpelling = new int[16];

  GroupedSums(RowRule rule, KeyIndexes indexes) {
    this.rule = rule;
    this.index = indexes.of(rule.rows().sumBy(), rule.columns());
    this.lines =
        IntStream.range(0, rule.lines().size())
            .filter(line -> rule.lines().get(line).total().isPresent())
            .toArray();
    this.sums =
        Stream.generate(RunningTotals::new).limit(lines.length).toArray(RunningTotals[]::new);
    this.blanks =
        Stream.generate(RunningTotals::new).limit(lines.length).toArray(RunningTotals[]::new);
  }

  void add(Row row, RowValues values) {
    int group = group(row);
    rows.add(group, PackedDecimal.ONE);
    for (int i = 0; i < lines.length; i++) {
      if (values.packed()[lines[i]] == PackedDecimal.BLANK) {
        blanks[i].add(group, PackedDecimal.ONE);
      } else {
        sums[i].add(group, values, lines[i]);
      }
    }
  }

  /** Groups count from 1, so that 0 can stand for one with no rows. */
  private int group(Row row) {
    int spelling = index.latest();
    if (spelling >= groupOfSpelling.length) {
      groupOfSpelling = Arrays.copyOf(groupOfSpelling, spelling * 2);
    }
    if (groupOfSpelling[spelling] == 0) {
      List<String> keys =
          rule.rows().sumBy().stream().map(axis -> rule.columns().key(axis, row)).toList();
      groups.putIfAbsent(keys, groups.size() + 1);
      groupOfSpelling[spelling] = groups.getOrDefault(keys, 0);
    }
    return groupOfSpelling[spelling];
  }

  RowSums sums(Place file) {
    List<Axis> axes =
        IntStream.range(0, rule.rows().sumBy().size()).mapToObj(at -> axis(at, file)).toList();
    if (axes.stream().mapToLong(axis -> axis.keys().size()).reduce(1, (a, b) -> a * b)
        > MOST_FIGURES) {
      throw new ProblemException(
          file,
          rule.name() + " would have more than 100,000 sums on each line",
          "Add up by a column with fewer keys. For totals by account, use a \"spread\".");
    }
    List<RowSums.Sum> all = new ArrayList<>();
    for (List<String> keys : Axis.keysAcross(axes)) {
      int group = groups.getOrDefault(keys, 0);
      BigDecimal count = rows.get(group);
      FigureName counted = new FigureName(rule.name(), RowPlan.Rows.COUNT, keys);
      all.add(new RowSums.Sum(counted, count, "Count of the rows of " + file.file(), file));
      for (int i = 0; i < lines.length; i++) {
        long added = count.subtract(blanks[i].get(group)).longValueExact();
        all.add(
            new RowSums.Sum(
                new FigureName(rule.name(), rule.lines().get(lines[i]).id(), keys),
                sums[i].get(group),
                String.format(
                    Locale.US,
                    "Sum of %,d %s of %s",
                    added,
                    added == 1 ? "row" : "rows",
                    file.file()),
                file));
      }
    }
    return new RowSums(axes, all);
  }

  /** In the order that the rates have, or else sorted: periods by time, and numbers by size. */
  private Axis axis(int position, Place file) {
    String name = rule.rows().sumBy().get(position);
    List<String> met = groups.keySet().stream().map(keys -> keys.get(position)).distinct().toList();
    return rule.axis(name).orElseGet(() -> new Axis(name, KeyOrder.sorted(name, met), file));
  }
}
