package org.ratebook.publish.output;

import java.util.function.Supplier;
import org.ratebook.io.folder.Checksums;

/** Takes the files of a build, from any thread. */
@FunctionalInterface
public interface OutputSink {
  /** For a check. It counts each file as empty, and makes none unless a publisher reads it back. */
  OutputSink DISCARDING = (name, content) -> new Receipt(0, Checksums.of(new byte[0]), content);

  /** What is known of a file that a sink has taken, and the way to read it back. */
  record Receipt(int size, String checksum, Supplier<byte[]> content) {
    public byte[] read() {
      return content.get();
    }
  }

  /** Takes a file by its path in the output folder. */
  Receipt accept(String name, Supplier<byte[]> content);
}
