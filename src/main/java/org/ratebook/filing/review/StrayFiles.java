package org.ratebook.filing.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ratebook.filing.FilingFolder;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/** Finds files that their owner takes to be part of a filing, and that are not. */
public final class StrayFiles {
  private static final List<String> FOLDERS_OF_TEXT = List.of("model", "text", "layout", "tariff");
  private static final List<String> FOLDERS_OF_INPUTS =
      List.of("data", "model", "text", "layout", "tariff", "attachments");

  private StrayFiles() {}

  /** An error, since a record on file that goes unread leaves its changes unmarked. */
  public static void refuseMisnamed(FolderSources sources, Problems problems) {
    for (String folder : FOLDERS_OF_TEXT) {
      for (Place file : sources.unread(folder)) {
        if (file.file().matches("(?i).*\\.(md|yaml|ftl)\\.txt")) {
          problems.error(
              file,
              "Notepad has added .txt to this file's name",
              "Remove it. To see it in File Explorer, turn on \"File name extensions\" under"
                  + " View.");
        }
      }
    }
  }

  /** For when everything has been read. */
  public static void warnOfUnread(FilingFolder filing, FolderSources sources, Problems problems) {
    for (String folder : FOLDERS_OF_INPUTS) {
      for (Place file : sources.unread(folder)) {
        problems.warning(
            file,
            "this file is not used",
            "Name it in filing.yaml, or move it out of the " + folder + " folder.");
      }
    }
    for (String read : sources.filesRead().keySet()) {
      String outsideData = read.replaceFirst("^data/", "");
      Path copy = filing.path().resolve(outsideData);
      if (!sources.wasAskedFor(outsideData)
          && read.startsWith("data/")
          && Files.isRegularFile(copy)) {
        problems.warning(
            SourceFile.placeOf(copy),
            "this file is not used, but " + read + " is",
            "If this is the newer one, move it into the data folder. Otherwise remove it.");
      }
    }
  }
}
