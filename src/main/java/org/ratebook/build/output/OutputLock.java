package org.ratebook.build.output;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.ratebook.io.folder.FileMover;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;

/** Makes builds of one output folder take turns. The system frees the lock of a killed build. */
final class OutputLock implements Closeable {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  /** The system's locks belong to a whole process, and so do not keep its threads apart. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private OutputLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Waits for any other build of the folder, whose parent must exist, to finish writing. */
  static OutputLock on(Path folder, Duration patience) throws IOException {
    Path parent = folder.toAbsolutePath().resolveSibling("").toRealPath();
    Path file = parent.resolve("." + folder.getFileName() + ".lock");
    for (long pauses = patience.dividedBy(FileMover.PAUSE); pauses >= 0; pauses--) {
      Optional<OutputLock> lock = HELD_HERE.add(file) ? take(file) : Optional.empty();
      if (lock.isPresent()) {
        return lock.get();
      }
      LockSupport.parkNanos(FileMover.PAUSE.toNanos());
    }
    throw new ProblemException(
        SourceFile.placeOf(folder),
        "another build is writing this folder, so this one wrote nothing",
        "Let it finish or stop it, and build again. To run two at once, give each its own --out.");
  }

  private static Optional<OutputLock> take(Path file) throws IOException {
    boolean taken = false;
    try {
      FileChannel channel = FileChannel.open(file, CREATE, WRITE);
      taken = isFree(channel, file);
      if (taken) {
        return Optional.of(new OutputLock(file, channel));
      }
      channel.close();
      return Optional.empty();
    } finally {
      if (!taken) {
        HELD_HERE.remove(file);
      }
    }
  }

  private static boolean isFree(FileChannel channel, Path file) {
    try {
      // A size that differs from that of the file now there is of one that has been deleted.
      return channel.tryLock() != null
          && (channel.size() == 0 || channel.size() == file.toFile().length());
    } catch (IOException noLocksHere) {
      // Some network drives have no locks, and a build must still be possible on them.
      return true;
    }
  }

  /** The byte that is written tells a build that already has the file open that it is gone. */
  @Override
  public void close() {
    try (channel) {
      Files.delete(file);
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException leftBehind) {
      // The output is complete, and the next build uses the file that is left.
    } finally {
      HELD_HERE.remove(file);
    }
  }
}
