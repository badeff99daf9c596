package org.ratebook.io.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import org.ratebook.problem.ProblemException;

/** Writes one file beside its place and then moves it there, so that no half of it is ever seen. */
public final class WholeFile {
  private WholeFile() {}

  /** Refuses an output that is one of the inputs, under whatever name or link. */
  public static void refuseInputs(Path output, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new ProblemException(
              SourceFile.placeOf(output),
              "this is one of the files being read, so it is left alone",
              "Give -o another name.");
        }
      }
    } catch (IOException e) {
      throw unwritten(output, Folders.reason(e));
    }
  }

  public static void write(Path file, byte[] bytes) {
    if (Files.isDirectory(file)) {
      throw unwritten(file, "it is a folder");
    }
    Path draft = file.toAbsolutePath().resolveSibling(".ratebook-" + UUID.randomUUID());
    try {
      Path folder = draft.resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
      FileMover.ATOMIC.patiently(draft, file);
    } catch (IOException e) {
      Folders.deleteIfPossible(draft);
      throw unwritten(file, Folders.reason(e));
    }
  }

  private static ProblemException unwritten(Path file, String reason) {
    return new ProblemException(
        SourceFile.placeOf(file),
        "this could not be written (" + reason + ")",
        "Close any program that has it open, or choose a place where you may write.");
  }
}
