package org.ratebook.io.excel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;

/**
 * Which cells of a workbook feed which. A range stands between its cells and the formulas that read
 * it, so that a thousand lookups in one table cost little more than one.
 */
public final class CellDependencies {
  private final Workbook workbook;
  private final Map<SheetRange, ExcelFormula> formulas;
  private final Map<SheetRange, List<SheetRange>> precedents = new HashMap<>();
  private final Map<SheetRange, List<SheetRange>> dependents = new HashMap<>();
  private final Set<SheetRange> ranges = new LinkedHashSet<>();
  private final Set<SheetRange> readingAnywhere = new LinkedHashSet<>();
  private boolean rangesLinked;

  public CellDependencies(Workbook workbook) {
    this.workbook = workbook;
    this.formulas = ExcelFormula.allIn(workbook);
    formulas.forEach(
        (cell, formula) -> {
          Precedents reads = formula.precedents();
          if (reads.anywhere()) {
            readingAnywhere.add(cell);
          }
          link(cell, List.copyOf(reads.ranges()));
          reads.ranges().stream().filter(read -> !read.isCell()).forEach(ranges::add);
        });
  }

  /** Put off until it is needed, since running totals make it quadratic. */
  private void linkRangesToCells() {
    if (!rangesLinked) {
      rangesLinked = true;
      ranges.forEach(
          range -> link(range, range.cellsIn(workbook).stream().map(SheetRange::of).toList()));
    }
  }

  private void link(SheetRange reader, List<SheetRange> read) {
    precedents.put(reader, read);
    read.forEach(each -> dependents.computeIfAbsent(each, first -> new ArrayList<>()).add(reader));
  }

  /** Each cell's formula, sheet by sheet and row by row. */
  public Map<SheetRange, ExcelFormula> formulas() {
    return formulas;
  }

  /** The cells and ranges that a formula reads, or the cells of one of those ranges. */
  public List<SheetRange> precedents(SheetRange area) {
    linkRangesToCells();
    return precedents.getOrDefault(area, List.of());
  }

  /**
   * The formulas that read a cell: by itself, then in a range, then those that name it but cannot
   * be parsed.
   */
  public Stream<SheetRange> readers(SheetRange cell) {
    return Stream.concat(
        Stream.concat(Stream.of(cell), ranges.stream().filter(range -> range.contains(cell)))
            .flatMap(read -> dependents.getOrDefault(read, List.of()).stream())
            .filter(SheetRange::isCell),
        readingAnywhere.stream().filter(reader -> isUnparsedReader(reader, cell)));
  }

  private boolean isUnparsedReader(SheetRange reader, SheetRange cell) {
    ExcelFormula formula = Objects.requireNonNull(formulas.get(reader));
    return formula.expression() instanceof ExcelExpression.Unreadable
        && formula.references().stream().anyMatch(range -> range.contains(cell));
  }

  /** The formulas that may read more than their precedents, as INDIRECT does. */
  public Set<SheetRange> readingAnywhere() {
    return Collections.unmodifiableSet(readingAnywhere);
  }

  /** Notes the cause against each of these cells and all that they feed, unless it has one. */
  public void spread(
      Collection<SheetRange> from, SheetRange cause, Map<SheetRange, SheetRange> causes) {
    linkRangesToCells();
    for (Deque<SheetRange> next = new ArrayDeque<>(from); !next.isEmpty(); ) {
      SheetRange area = next.pop();
      if (causes.putIfAbsent(area, cause) == null) {
        next.addAll(dependents.getOrDefault(area, List.of()));
      }
    }
  }

  /**
   * An area and all that feeds it, each after its precedents. There is no recursion, since a
   * running balance can be thousands of cells deep.
   *
   * @param enter says whether to list an area and look under it; it must refuse a second time
   */
  public List<SheetRange> upTo(SheetRange last, Predicate<SheetRange> enter) {
    record Visit(SheetRange area, Iterator<SheetRange> rest) {}

    List<SheetRange> order = new ArrayList<>();
    Deque<Visit> path = new ArrayDeque<>();
    if (enter.test(last)) {
      path.push(new Visit(last, precedents(last).iterator()));
    }
    while (!path.isEmpty()) {
      if (!path.element().rest().hasNext()) {
        order.add(path.pop().area());
        continue;
      }
      SheetRange next = path.element().rest().next();
      if (enter.test(next)) {
        path.push(new Visit(next, precedents(next).iterator()));
      }
    }
    return order;
  }
}
