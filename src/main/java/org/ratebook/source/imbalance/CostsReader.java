package org.ratebook.source.imbalance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    Map<Hour, ResourceStack> stacks = new HashMap<>();
    table.forEach(
        row -> {
          Hour hour = row.hour();
          ResourceStack.Block block =
              new ResourceStack.Block(row.values().notNegative("mw"), row.values().number("cost"));
          resources
              .computeIfAbsent(
                  row.values().text("resource"), name -> new HourSeries<>("\"" + name + "\""))
              .add(hour, block, row.place());
          stacks.computeIfAbsent(hour, first -> new ResourceStack(row.place())).add(block);
        },
        problems);
    problems.throwIfErrors();
    return stacks;
  }
}
