package org.ratebook.publish.etariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

class EtariffAttachmentsTest {
  /** Base64 makes four bytes of three, so 37.5 MB becomes 50 MB. */
  @ParameterizedTest
  @CsvSource({"37500000,''", "37500001,WARNING", "50000000,WARNING", "50000001,ERROR"})
  void theSizeLimitIsCheckedBeforeAndAfterEncoding(int bytes, String severity) {
    Problems problems = new Problems();

    EtariffAttachments.checkSize("a.pdf", bytes, Place.of("filing.yaml"), problems);

    assertThat(
            problems.all().stream()
                .map(found -> found.severity().name())
                .collect(Collectors.joining()))
        .isEqualTo(severity);
  }
}
