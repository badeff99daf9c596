package org.ratebook.io.excel.evaluator;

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
import org.apache.poi.ss.usermodel.Workbook;

/**
 * Every cell that a formula could read, whatever its inputs.
 *
 * @param anywhere whether that cannot be told from the formula, as with INDIRECT, so that it may
 *     read any cell
 */
public record Reads(Set<Range> ranges, boolean anywhere) {
  private static final Set<String> ADDRESSING =
      Set.of("INDIRECT", "OFFSET", "ANCHORARRAY", "GETPIVOTDATA", "EVALUATE");

  /** Of a formula, without its = sign, as if it stood in the cell. */
  public static Reads of(String formula, Range cell, Workbook workbook) {
    return of(ExpressionParser.parse(formula, cell, workbook));
  }

  static Reads of(Expression formula) {
    Set<Range> ranges = new LinkedHashSet<>();
    boolean anywhere = false;
    for (Deque<Expression> next = new ArrayDeque<>(List.of(formula)); !next.isEmpty(); ) {
      Expression part = next.pop();
      if (part instanceof Expression.Reference reference) {
        ranges.addAll(reference.ranges());
      } else if (part instanceof Expression.Shaped shaped) {
        anywhere |= shaped.shape() == Shape.RELATIVE_NAME;
        next.push(shaped.inner());
      } else if (part instanceof Expression.Parenthesized group) {
        next.push(group.inner());
      } else if (part instanceof Expression.WhatIf whatIf) {
        ranges.add(whatIf.result());
        ranges.addAll(whatIf.headingByInput().values());
      } else if (part instanceof Expression.Application call) {
        anywhere |= ADDRESSING.contains(call.name());
        List<Expression> arguments = new ArrayList<>(call.arguments());
        arguments.add(new Expression.Reference(unwritten(call)));
        Collections.reverse(arguments);
        arguments.forEach(next::push);
      } else {
        anywhere |= part instanceof Expression.Unreadable;
      }
    }
    return new Reads(ranges, anywhere);
  }

  /** The cells that a call reads beyond those that its arguments name. */
  private static List<Range> unwritten(Expression.Application call) {
    List<Expression> arguments = call.arguments();
    if (call.name().equals(":")) {
      Map<String, Range> bySheet = new LinkedHashMap<>();
      arguments.forEach(
          end ->
              of(end)
                  .ranges
                  .forEach(range -> bySheet.merge(range.sheet(), range, Range::spanning)));
      return List.copyOf(bySheet.values());
    }
    if (arguments.size() != 3) {
      return List.of();
    }
    return switch (call.name()) {
      case "SUMIF", "AVERAGEIF" ->
          stretched(
              arguments.get(2),
              extent(arguments.get(0), Range::height),
              extent(arguments.get(0), Range::width));
      case "LOOKUP" -> lookedUp(arguments.get(1), arguments.get(2));
      default -> List.of();
    };
  }

  private static List<Range> lookedUp(Expression keys, Expression results) {
    int length = Math.max(extent(keys, Range::height), extent(keys, Range::width));
    List<Range> ranges = new ArrayList<>();
    if (extent(results, Range::width) == 1) {
      ranges.addAll(stretched(results, length, 1));
    }
    if (extent(results, Range::height) == 1) {
      ranges.addAll(stretched(results, 1, length));
    }
    return ranges;
  }

  /** The most rows or columns that an argument can have. */
  private static int extent(Expression argument, Function<Range, Integer> side) {
    if (argument instanceof Expression.Shaped shaped
        && shaped.inner() instanceof Expression.Constant constant
        && constant.value() instanceof Grid array) {
      return side.apply(new Range("", 0, 0, array.height() - 1, array.width() - 1));
    }
    return of(argument).ranges.stream().map(side).max(Integer::compare).orElse(1);
  }

  /** Excel starts at the argument's first cell. One that is worked out may start at any of its. */
  private static List<Range> stretched(Expression argument, int height, int width) {
    if (argument instanceof Expression.Shaped shaped) {
      return stretched(shaped.inner(), height, width);
    }
    boolean written = argument instanceof Expression.Reference;
    return of(argument).ranges.stream()
        .map(
            range ->
                written
                    ? range.resized(height, width)
                    : range.resized(range.height() + height - 1, range.width() + width - 1))
        .toList();
  }
}
