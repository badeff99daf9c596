package org.ratebook.io.folder;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Gives a file or a folder another name. */
@FunctionalInterface
public interface FileMover {
  FileMover ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

  int TRIES = 10;
  Duration PAUSE = Duration.ofMillis(100);

  void once(Path from, Path to) throws IOException;

  /** On Windows, a virus scanner holds each new file open for a moment, which blocks a rename. */
  default void patiently(Path from, Path to) throws IOException {
    for (int tried = 1; tried < TRIES; tried++) {
      try {
        once(from, to);
        return;
      } catch (FileSystemException perhapsHeldOpen) {
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
    once(from, to);
  }
}
