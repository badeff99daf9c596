package org.ratebook.source.imbalance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.source.hours.Hour;
import org.ratebook.source.hours.HourSeries;
import org.ratebook.source.hours.HourlyTable;

/** Reads the table of hourly costs, and the resource stacks that stand in for its gaps. */
final class CostsReader {
  static final List<String> COST_COLUMNS = List.of("incremental", "decremental");
  static final List<String> STACK_COLUMNS = List.of("resource", "mw", "cost");

  private CostsReader() {}

  static HourSeries<HourlyCosts.Given> given(HourlyTable table) {
    Problems problems = new Problems();
    HourSeries<HourlyCosts.Given> hours = new HourSeries<>("the table");
    table.forEach(
        row ->
            hours.add(
                row.hour(),
                new HourlyCosts.Given(
                    row.values().optionalNumber("incremental"),
                    row.values().optionalNumber("decremental"),
                    row.place()),
                row.place()),
        problems);
    problems.throwIfErrors();
    return hours;
  }

  static Map<Hour, ResourceStack> stacks(HourlyTable table) {
    Problems problems = new Problems();
    Map<String, HourSeries<ResourceStack.Block>> resources = new HashMap<>();
    Map<Hour, List<ResourceStack.Block>> blocks = new HashMap<>();
    Map<Hour, Place> firstRows = new HashMap<>();
    table.forEach(
        row -> {
          Hour hour = row.hour();
          ResourceStack.Block block =
              new ResourceStack.Block(row.values().notNegative("mw"), row.values().number("cost"));
          resources
              .computeIfAbsent(
                  row.values().text("resource"), name -> new HourSeries<>("\"" + name + "\""))
              .add(hour, block, row.place());
          blocks.computeIfAbsent(hour, first -> new ArrayList<>()).add(block);
          firstRows.putIfAbsent(hour, row.place());
        },
        problems);
    problems.throwIfErrors();
    Map<Hour, ResourceStack> stacks = new HashMap<>();
    firstRows.forEach(
        (hour, place) ->
            stacks.put(hour, new ResourceStack(Objects.requireNonNull(blocks.get(hour)), place)));
    return stacks;
  }
}
