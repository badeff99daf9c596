package org.ratebook.io.excel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Every cell that a formula could read, whatever its inputs.
 *
 * @param external what is written before the "!" of each reference to another file
 * @param anywhere whether that cannot be told from the formula, as with INDIRECT, so that it may
 *     read any cell
 */
public record Precedents(Set<SheetRange> ranges, Set<String> external, boolean anywhere) {
  private static final Set<String> ADDRESSING =
      Set.of("INDIRECT", "OFFSET", "ANCHORARRAY", "GETPIVOTDATA", "EVALUATE");

  static Precedents of(ExcelExpression formula) {
    Set<SheetRange> ranges = new LinkedHashSet<>();
    Set<String> external = new LinkedHashSet<>();
    boolean anywhere = false;
    for (Deque<ExcelExpression> next = new ArrayDeque<>(List.of(formula)); !next.isEmpty(); ) {
      ExcelExpression part = next.pop();
      if (part instanceof ExcelExpression.Reference reference) {
        ranges.addAll(reference.ranges());
      } else if (part instanceof ExcelExpression.External link) {
        external.add(link.sheet());
      } else if (part instanceof ExcelExpression.WithFeature marked) {
        anywhere |= marked.feature() == FormulaFeature.RELATIVE_NAME;
        next.push(marked.inner());
      } else if (part instanceof ExcelExpression.Parenthesized group) {
        next.push(group.inner());
      } else if (part instanceof ExcelExpression.WhatIf whatIf) {
        ranges.add(whatIf.result());
        ranges.addAll(whatIf.headingByInput().values());
      } else if (part instanceof ExcelExpression.Application call) {
        anywhere |= ADDRESSING.contains(call.name());
        List<ExcelExpression> arguments = new ArrayList<>(call.arguments());
        arguments.add(new ExcelExpression.Reference(unwritten(call)));
        Collections.reverse(arguments);
        arguments.forEach(next::push);
      } else {
        anywhere |= part instanceof ExcelExpression.Unreadable;
      }
    }
    return new Precedents(ranges, external, anywhere);
  }

  /** The cells that a call reads beyond those that its arguments name. */
  private static List<SheetRange> unwritten(ExcelExpression.Application call) {
    List<ExcelExpression> arguments = call.arguments();
    if (call.name().equals(":")) {
      Map<String, SheetRange> bySheet = new LinkedHashMap<>();
      arguments.forEach(
          end ->
              of(end)
                  .ranges
                  .forEach(range -> bySheet.merge(range.sheet(), range, SheetRange::spanning)));
      return List.copyOf(bySheet.values());
    }
    if (arguments.size() != 3) {
      return List.of();
    }
    return switch (call.name()) {
      case "SUMIF", "AVERAGEIF" ->
          stretched(
              arguments.get(2),
              extent(arguments.get(0), SheetRange::height),
              extent(arguments.get(0), SheetRange::width));
      case "LOOKUP" -> lookedUp(arguments.get(1), arguments.get(2));
      default -> List.of();
    };
  }

  private static List<SheetRange> lookedUp(ExcelExpression keys, ExcelExpression results) {
    int length = Math.max(extent(keys, SheetRange::height), extent(keys, SheetRange::width));
    List<SheetRange> ranges = new ArrayList<>();
    if (extent(results, SheetRange::width) == 1) {
      ranges.addAll(stretched(results, length, 1));
    }
    if (extent(results, SheetRange::height) == 1) {
      ranges.addAll(stretched(results, 1, length));
    }
    return ranges;
  }

  /** The most rows or columns that an argument can have. */
  private static int extent(ExcelExpression argument, Function<SheetRange, Integer> side) {
    if (argument instanceof ExcelExpression.ArrayConstant array) {
      return side.apply(new SheetRange("", 0, 0, array.height() - 1, array.width() - 1));
    }
    return of(argument).ranges.stream().map(side).max(Integer::compare).orElse(1);
  }

  /** Excel starts at the argument's first cell. One that is worked out may start at any of its. */
  private static List<SheetRange> stretched(ExcelExpression argument, int height, int width) {
    if (argument instanceof ExcelExpression.WithFeature marked) {
      return stretched(marked.inner(), height, width);
    }
    boolean written = argument instanceof ExcelExpression.Reference;
    return of(argument).ranges.stream()
        .map(
            range ->
                written
                    ? range.resized(height, width)
                    : range.resized(range.height() + height - 1, range.width() + width - 1))
        .toList();
  }
}
