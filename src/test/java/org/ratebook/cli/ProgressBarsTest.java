package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratebook.filing.Progress;

class ProgressBarsTest {

  @Test
  void longWorkDrawsABar() {
    StringWriter err = new StringWriter();
    try (Progress.Task task = new ProgressBars(new PrintWriter(err)).start("Summaries", 200)) {
      IntStream.range(0, 200).forEach(each -> task.step());
    }
    assertThat(err.toString()).contains("Summaries", "200/200");
  }
}
