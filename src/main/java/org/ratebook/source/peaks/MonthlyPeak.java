package org.ratebook.source.peaks;

import java.math.BigDecimal;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ratebook.source.peaks.ClassLoads.HourlyLoad;

/**
 * The peaks of one month.
 *
 * @param coincident the loads in the hour of the system's peak; of equal hours, the earliest
 * @param highest each class's own peak, in whichever hour it fell
 */
record MonthlyPeak(HourlyLoad coincident, List<BigDecimal> highest) {

  /** The peaks of each month, from loads that are in order of time. */
  static List<MonthlyPeak> of(List<HourlyLoad> loads) {
    Map<YearMonth, MonthlyPeak> months = new TreeMap<>();
    for (HourlyLoad load : loads) {
      months.merge(load.hour().month(), new MonthlyPeak(load, load.classes()), MonthlyPeak::then);
    }
    return List.copyOf(months.values());
  }

  Month month() {
    return coincident.hour().month().getMonth();
  }

  private MonthlyPeak then(MonthlyPeak later) {
    boolean exceeded = later.coincident.system().compareTo(coincident.system()) > 0;
    return new MonthlyPeak(
        exceeded ? later.coincident : coincident,
        IntStream.range(0, highest.size())
            .mapToObj(each -> highest.get(each).max(later.highest.get(each)))
            .toList());
  }
}
