package org.ratebook.source.imbalance;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.source.hours.Hour;

/**
 * A transmission customer.
 *
 * @param resources as they are settled: its whole load under each service, and then each generator
 */
public record Customer(String name, BigDecimal lossFactor, List<Resource> resources) {

  /**
   * Schedule 4 settles the sum of a customer's loads, which is taken before any rounding. Schedule
   * 9 goes generator by generator. Both work out a charge for each tariff service.
   */
  static Customer of(String name, BigDecimal lossFactor, Collection<Resource> metered) {
    List<Resource> sorted =
        metered.stream()
            .sorted(Comparator.comparing(Resource::name).thenComparing(Resource::service))
            .toList();
    Map<String, List<Resource>> loads =
        sorted.stream()
            .filter(Resource::isLoad)
            .collect(Collectors.groupingBy(Resource::service, TreeMap::new, Collectors.toList()));
    return new Customer(
        name,
        lossFactor,
        Stream.concat(
                loads.values().stream().map(Customer::sum),
                sorted.stream().filter(each -> !each.isLoad()))
            .toList());
  }

  private static Resource sum(List<Resource> loads) {
    if (loads.size() == 1) {
      return loads.get(0);
    }
    Map<Hour, MeterReading> hours = new TreeMap<>();
    for (Resource load : loads) {
      load.readings().forEach(reading -> hours.merge(reading.hour(), reading, MeterReading::plus));
    }
    return new Resource(
        "Sum of " + loads.size() + " loads",
        loads.get(0).service(),
        Resource.Kind.LOAD,
        List.copyOf(hours.values()));
  }

  /** The months in which it has readings, in order. */
  public List<YearMonth> months() {
    return resources.stream()
        .flatMap(resource -> resource.readings().stream())
        .map(reading -> reading.hour().month())
        .distinct()
        .sorted()
        .toList();
  }

  /** The customer with only one month's readings, and only the resources that have some. */
  public Customer in(YearMonth month) {
    return new Customer(
        name,
        lossFactor,
        resources.stream()
            .map(resource -> resource.in(month))
            .filter(resource -> !resource.readings().isEmpty())
            .toList());
  }
}
