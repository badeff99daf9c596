package org.ratebook.io.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes, lists and deletes whole folders. No link is followed. */
public final class Folders {
  private Folders() {}

  public static void write(Path folder, Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
      Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
    }
  }

  public static void copy(Path file, Path copy) throws IOException {
    Files.createDirectories(copy.resolveSibling(""));
    Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
  }

  /** Everything in a folder and below it that is neither a folder nor a temporary file. */
  public static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .filter(path -> !TemporaryFiles.is(path))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public static void deleteIfPossible(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException | UncheckedIOException goneOrInUse) {
      // Only leftovers are deleted, and the next build tries again.
    }
  }

  /** Why a file could not be written, without the name of a Java class. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "access is denied";
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return "the file " + taken.getFile() + " is in the way";
    }
    if (failure instanceof NoSuchFileException gone) {
      return "another program moved or deleted " + gone.getFile();
    }
    if (failure instanceof DirectoryNotEmptyException taken) {
      return "the folder " + taken.getFile() + " is in the way";
    }
    if (failure instanceof FileSystemException refused && refused.getReason() != null) {
      return refused.getFile() + ": " + refused.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
