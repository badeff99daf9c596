package org.ratebook.source.imbalance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.ratebook.calc.model.DataTable;
import org.ratebook.problem.Place;
import org.ratebook.source.hours.Hour;

/** Makes the tables whose rows the models of a resource and of a customer's hour are applied to. */
final class HourlyTables {
  /** The column that tells one hour from another. */
  static final String HOUR = "hour_beginning";

  private static final List<String> OF_RESOURCE =
      List.of(
          HOUR,
          "scheduled_mwh",
          "actual_mwh",
          "loss_factor",
          "load",
          "intermittent",
          "directed",
          "incremental",
          "decremental");

  private HourlyTables() {}

  static DataTable of(Place file, List<String> headings, List<List<DataTable.Cell>> rows) {
    return new DataTable(file, DataTable.row(file, headings.stream()), rows);
  }

  /** The headings that the resource model reads, with no rows. */
  static DataTable ofNoResource(Place file) {
    return of(file, OF_RESOURCE, List.of());
  }

  /** A row for each of a resource's readings, in their order. */
  static DataTable ofResource(
      Place file,
      Customer customer,
      Resource resource,
      Map<Hour, HourlyCosts.Price> costs,
      Function<MeterReading, Place> placeOf) {
    List<List<DataTable.Cell>> rows = new ArrayList<>();
    for (MeterReading reading : resource.readings()) {
      HourlyCosts.Price cost = Objects.requireNonNull(costs.get(reading.hour()));
      rows.add(
          DataTable.row(
              placeOf.apply(reading),
              reading.hour().toString(),
              reading.scheduled().toPlainString(),
              reading.actual().toPlainString(),
              customer.lossFactor().toPlainString(),
              flag(resource.isLoad()),
              flag(resource.kind() == Resource.Kind.INTERMITTENT),
              flag(reading.directed()),
              cost.incremental().toPlainString(),
              cost.decremental().toPlainString()));
    }
    return of(file, OF_RESOURCE, rows);
  }

  private static String flag(boolean value) {
    return value ? "1" : "0";
  }
}
