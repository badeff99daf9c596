package org.ratebook.source.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratebook.calc.BusinessDays;

class BusinessDaysTest {
  private static final BusinessDays FEDERAL = new BusinessDays(Set.of());

  @Test
  void theWeekdaysClosedAreThoseOfAnOutsideList() throws IOException {
    List<LocalDate> listed = new ArrayList<>();
    try (InputStream in = requireNonNull(getClass().getResourceAsStream("holidays.txt"))) {
      for (String line :
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(row -> !row.startsWith("#"))
              .toList()) {
        Stream.of(line.substring(5).split(" "))
            .forEach(day -> listed.add(LocalDate.parse(line.substring(0, 4) + "-" + day)));
      }
    }

    assertThat(
            LocalDate.of(1986, 1, 1)
                .datesUntil(LocalDate.of(2061, 1, 1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .filter(day -> !FEDERAL.includes(day)))
        .containsExactlyElementsOf(listed);
  }

  @Test
  void aCountSkipsWeekendsHolidaysAndClosuresInEitherDirection() {
    BusinessDays open = new BusinessDays(Set.of(LocalDate.of(2023, 11, 24)));

    assertThat(open.plus(LocalDate.of(2023, 11, 21), 5)).isEqualTo("2023-11-30");
    assertThat(open.plus(LocalDate.of(2023, 11, 30), -5)).isEqualTo("2023-11-21");
    assertThat(open.plus(LocalDate.of(2023, 11, 25), 1)).isEqualTo("2023-11-27");
  }

  @Test
  void aNoticePeriodThatMovesIsNeverShortened() {
    assertThat(new DayCount(-14, false, true).from(LocalDate.of(2023, 7, 15), FEDERAL))
        .isEqualTo("2023-06-30");
  }
}
