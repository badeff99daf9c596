package org.ratebook.calc.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Basis;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.RowPlan;

/** Finds the basis of each sum of a table's rows, from the formulas that its rows were given. */
public final class SumBases {
  private final RowRule rule;
  private final Collection<FigureName> underRows;
  private final String table;
  private final List<String> sumBy;
  private final List<String> lookedUp;

  /** By the keys that they have in the columns that are both summed by and looked up. */
  private final Map<List<String>, List<RowRule.Formulas>> formulas = new HashMap<>();

  /**
   * For a rule whose table has been read.
   *
   * @param underRows the figures that the rows themselves were made from
   */
  public SumBases(RowRule rule, Collection<FigureName> underRows) {
    this.rule = rule;
    this.underRows = underRows;
    this.table = rule.rows().source().file().file();
    this.sumBy = rule.rows().sumBy();
    this.lookedUp = sumBy.stream().filter(rule.lookups()::contains).toList();
    rule.formulasMet()
        .forEach(
            (keys, its) ->
                formulas.computeIfAbsent(picked(keys), first -> new ArrayList<>()).add(its));
  }

  /** Every figure of another worksheet that a rule has read for any row. */
  public static Stream<FigureName> ratesOf(RowRule rule) {
    return rule.formulasMet().values().stream()
        .flatMap(its -> its.steps().stream())
        .flatMap(step -> step.term().figures().stream())
        .filter(name -> rule.line(name).isEmpty());
  }

  private List<String> picked(Map<String, String> keys) {
    return lookedUp.stream().map(axis -> keys.getOrDefault(axis, "")).toList();
  }

  public Basis of(FigureName sum) {
    if (sum.id().equals(RowPlan.Rows.COUNT)) {
      return Basis.NOTHING;
    }
    BasisSearch search = new BasisSearch(sum);
    int line = rule.line(sum).orElseThrow();
    formulas
        .getOrDefault(picked(Axis.keysByName(sumBy, sum.keys())), List.of())
        .forEach(its -> search.follow(line, its, new HashSet<>()));
    boolean isColumn = rule.inputs().stream().anyMatch(input -> input.line() == line);
    if (isColumn) {
      search.readColumn(line);
    }
    return new Basis(
        search.figures.stream().sorted(Comparator.comparing(FigureName::toString)).toList(),
        Set.copyOf(search.columns),
        isColumn ? Set.copyOf(search.columns) : Set.of());
  }

  /** What is found under one sum. */
  private final class BasisSearch {
    private final FigureName sum;
    private final Set<FigureName> figures = new HashSet<>();
    private final Set<Basis.Data> columns = new HashSet<>();

    BasisSearch(FigureName sum) {
      this.sum = sum;
    }

    /** A line that is summed too ends the search, since that sum has a basis of its own. */
    void follow(int line, RowRule.Formulas row, Set<Integer> seen) {
      Optional<RowRule.Step> step =
          row.steps().stream().filter(it -> it.line() == line).findFirst();
      if (step.isEmpty()) {
        readColumn(line);
        return;
      }
      for (FigureName read : step.get().term().figures()) {
        int own = rule.line(read).orElse(-1);
        if (own < 0) {
          figures.add(read);
        } else if (rule.lines().get(own).total().isPresent()) {
          figures.add(read.withKeys(sum.keys()));
        } else if (seen.add(own)) {
          follow(own, row, seen);
        }
      }
    }

    void readColumn(int line) {
      columns.add(new Basis.Data(table, rule.lines().get(line).id()));
      figures.addAll(underRows);
    }
  }
}
