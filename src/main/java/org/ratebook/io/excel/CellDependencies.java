package org.ratebook.io.excel;

import org.ratebook.io.excel.evaluator.WorkbookEvaluator;
import org.ratebook.source.workbook.Area;
import org.ratebook.source.workbook.FormulaReads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.Workbook;

/**
 * Which cells of a workbook feed which. A range stands between its cells and the formulas that read
 * it, so that a thousand lookups in one table cost little more than one.
 */
final class CellDependencies {
  private final Map<Area, String> formulas = new LinkedHashMap<>();
  private final Map<Area, List<Area>> precedents = new HashMap<>();
  private final Map<Area, List<Area>> dependents = new HashMap<>();
  private final Set<Area> readingAnywhere = new LinkedHashSet<>();

  CellDependencies(WorkbookEvaluator evaluator, Workbook workbook) {
    evaluator
        .formulas()
        .forEach(
            (cell, text) -> {
              formulas.put(Area.of(cell), text);
              add(Area.of(cell), FormulaReads.of(evaluator.reads(cell)), workbook);
            });
  }

  private void add(Area area, FormulaReads reads, Workbook workbook) {
    if (reads.anywhere()) {
      readingAnywhere.add(area);
    }
    link(area, List.copyOf(reads.areas()));
    for (Area read : precedents(area)) {
      if (!read.isCell() && !precedents.containsKey(read)) {
        link(read, read.cellsIn(workbook).stream().map(Area::of).toList());
      }
    }
  }

  private void link(Area reader, List<Area> read) {
    precedents.put(reader, read);
    read.forEach(each -> dependents.computeIfAbsent(each, first -> new ArrayList<>()).add(reader));
  }

  /** The text of each cell's formula, sheet by sheet and row by row. */
  Map<Area, String> formulas() {
    return Collections.unmodifiableMap(formulas);
  }

  List<Area> precedents(Area area) {
    return precedents.getOrDefault(area, List.of());
  }

  Set<Area> readingAnywhere() {
    return Collections.unmodifiableSet(readingAnywhere);
  }

  /** Notes the cause against each of these cells and all that they feed, unless it has one. */
  void spread(Collection<Area> from, Area cause, Map<Area, Area> causes) {
    for (Deque<Area> next = new ArrayDeque<>(from); !next.isEmpty(); ) {
      Area area = next.pop();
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
  List<Area> upTo(Area last, Predicate<Area> enter) {
    record Visit(Area area, Iterator<Area> rest) {}

    List<Area> order = new ArrayList<>();
    Deque<Visit> path = new ArrayDeque<>();
    if (enter.test(last)) {
      path.push(new Visit(last, precedents(last).iterator()));
    }
    while (!path.isEmpty()) {
      if (!path.element().rest().hasNext()) {
        order.add(path.pop().area());
        continue;
      }
      Area next = path.element().rest().next();
      if (enter.test(next)) {
        path.push(new Visit(next, precedents(next).iterator()));
      }
    }
    return order;
  }
}
