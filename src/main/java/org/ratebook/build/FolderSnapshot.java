package org.ratebook.build;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The size and time of each file under a folder, at one moment. Comparing two of these works where
 * the system's own notices do not, as on a shared drive, and holds no folder open on Windows.
 */
record FolderSnapshot(Map<Path, Stamp> files) {
  /** The identity tells a file from an older one of its size that is renamed over it. */
  record Stamp(long size, FileTime modified, @Nullable Object identity) {}

  /** Leaves out some subfolders, and whatever vanishes or is refused on the way. */
  static FolderSnapshot of(Path folder, Predicate<Path> skipped) {
    Map<Path, Stamp> files = new HashMap<>();
    try {
      Path root = folder.toRealPath();
      Files.walkFileTree(
          root,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              return !inner.equals(root) && skipped.test(inner)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              files.put(
                  root.relativize(file),
                  new Stamp(
                      attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException vanished) {
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path inner, @Nullable IOException vanished) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException gone) {
      return new FolderSnapshot(Map.of());
    }
    return new FolderSnapshot(files);
  }

  /** The files that have been added, removed or saved since, in order. */
  Stream<Path> changedSince(FolderSnapshot earlier) {
    return Stream.concat(files.keySet().stream(), earlier.files.keySet().stream())
        .filter(file -> !Objects.equals(files.get(file), earlier.files.get(file)))
        .distinct()
        .sorted();
  }

  boolean has(Path file) {
    return files.containsKey(file);
  }
}
