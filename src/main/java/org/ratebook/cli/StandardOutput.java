package org.ratebook.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Remembers why standard output could not be written, which a PrintWriter keeps to itself. */
final class StandardOutput extends FilterOutputStream {
  private @Nullable String failure;

  StandardOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int single) throws IOException {
    write(new byte[] {(byte) single}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) throws IOException {
    try {
      out.write(bytes, start, length);
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
      throw e;
    }
  }

  /**
   * Reports any failure, and gives the status to exit with. A reader that has seen enough, as
   * {@code head} has, is no failure. Java tells that only by the system's words, which on Linux,
   * macOS and Windows all speak of a pipe.
   */
  int exitStatus(int ofCommand, PrintWriter err) {
    if (failure == null || failure.toLowerCase(Locale.ROOT).contains("pipe")) {
      return ofCommand;
    }
    err.println("ratebook: the results could not be written in full (" + failure + ")");
    err.println("  hint: Make room on the disk or send them elsewhere, and run the command again.");
    err.flush();
    return Math.max(ofCommand, Subcommand.PROBLEM);
  }
}
