package org.ratebook.build.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.io.folder.Checksums;
import org.ratebook.io.folder.Folders;
import org.ratebook.publish.output.OutputSink;

/**
 * The hidden folder beside an output in which a build's files wait until all are made. It is
 * created by the first file, and closing it removes whatever has not become the output.
 */
public final class StagingFolder implements OutputSink, AutoCloseable {
  /** The names of those in use. A killed build may have had the same process number as this one. */
  private static final Set<String> OPEN_HERE = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final SortedMap<String, String> checksums = new TreeMap<>();
  private final List<Path> newParents = new ArrayList<>();
  private @Nullable Path path;
  private @Nullable IOException failure;
  private boolean closed;

  public StagingFolder(Path target) {
    this.target = target;
  }

  /**
   * A failure to write waits for {@link #requireComplete}, so that the filing's problems come
   * first.
   */
  @Override
  public Receipt accept(String name, Supplier<byte[]> content) {
    byte[] bytes = content.get();
    String checksum = Checksums.of(bytes);
    Optional<Path> staged = stage(name, bytes, checksum);
    return new Receipt(
        bytes.length, checksum, staged.isPresent() ? () -> read(staged.get()) : content);
  }

  private synchronized Optional<Path> stage(String name, byte[] bytes, String checksum) {
    // Other threads may still be making files after one has stopped the build.
    if (closed || failure != null) {
      return Optional.empty();
    }
    try {
      Folders.write(path(), Map.of(name, bytes));
      checksums.put(name, checksum);
      return Optional.of(path().resolve(name));
    } catch (IOException e) {
      failure = e;
      return Optional.empty();
    }
  }

  private byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw OutputFolder.notWritten(target, e);
    }
  }

  /** The folder, which is created if it is not there yet. */
  synchronized Path path() throws IOException {
    if (path == null) {
      Path parent = target.toAbsolutePath().resolveSibling("");
      for (Path above = parent;
          above != null && Files.notExists(above);
          above = above.getParent()) {
        newParents.add(above);
      }
      Files.createDirectories(parent);
      return create();
    }
    return path;
  }

  private Path create() throws IOException {
    for (int number = 1; ; number++) {
      String name = prefix() + ProcessHandle.current().pid() + (number == 1 ? "" : "-" + number);
      Path folder = target.resolveSibling(name);
      if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && OPEN_HERE.add(name)) {
        path = folder;
        return Files.createDirectory(folder);
      }
    }
  }

  /** The checksum of each file, by its path in the folder. */
  public synchronized SortedMap<String, String> checksums() {
    return new TreeMap<>(checksums);
  }

  /**
   * Fails unless every file is there. A build on another computer cannot see that this one is
   * running, and may have cleared the folder away.
   */
  synchronized void requireComplete() throws IOException {
    if (failure != null) {
      throw failure;
    }
    for (String name : checksums.keySet()) {
      if (!Files.exists(path().resolve(name))) {
        throw new NoSuchFileException(path().resolve(name).toString());
      }
    }
  }

  /** Whether a folder beside this one was left by a build of the same output that was killed. */
  boolean isAbandoned(Path sibling) {
    String name = String.valueOf(sibling.getFileName());
    Matcher staging =
        Pattern.compile(Pattern.quote(prefix()) + "(\\d{1,18})(-\\d+)?").matcher(name);
    return staging.matches()
        && !OPEN_HERE.contains(name)
        && ProcessHandle.of(Long.parseLong(staging.group(1)))
            .filter(process -> !process.equals(ProcessHandle.current()))
            .isEmpty();
  }

  private String prefix() {
    return "." + target.getFileName() + ".building-";
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (path != null) {
      Folders.deleteIfPossible(path);
      OPEN_HERE.remove(String.valueOf(path.getFileName()));
    }
    try {
      for (Path parent : newParents) {
        Files.delete(parent);
      }
    } catch (IOException notEmpty) {
      // It holds the new output, or someone else's files.
    }
  }
}
