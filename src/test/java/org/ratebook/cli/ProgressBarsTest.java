package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressBarsTest {

  @Test
  void longWorkDrawsABar() {
    StringWriter err = new StringWriter();
    new ProgressBars(new PrintWriter(err))
        .watch("Summaries", 200, step -> IntStream.range(0, 200).forEach(each -> step.run()));
    assertThat(err.toString()).contains("Summaries", "200/200");
  }
}
