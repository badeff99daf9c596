package org.ratebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class StandardOutputTest {
  private final StringWriter said = new StringWriter();

  private int statusAfter(String failure) {
    StandardOutput out =
        new StandardOutput(
            new OutputStream() {
              @Override
              public void write(int single) throws IOException {
                throw new IOException(failure);
              }
            });
    new PrintWriter(out, true, UTF_8).println("figures");
    return out.exitStatus(0, new PrintWriter(said));
  }

  @Test
  void aFullDiskFailsTheCommand() {
    assertThat(statusAfter("No space left on device")).isEqualTo(1);
    assertThat(said.toString()).contains("could not be written in full (No space left on device)");
  }

  @Test
  void aReaderThatHasSeenEnoughDoesNot() {
    assertThat(statusAfter("Broken pipe")).isZero();
    assertThat(statusAfter("The pipe is being closed")).isZero();
    assertThat(said.toString()).isEmpty();
  }
}
