package org.ratebook.build.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ratebook.io.folder.Folders;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Writes a new filing's files where they can overwrite nothing. */
public final class NewFolder {
  private NewFolder() {}

  public static void write(Path folder, Map<String, byte[]> files) {
    Place place = SourceFile.placeOf(folder);
    try {
      if (Files.exists(folder) && !Folders.filesIn(folder.toRealPath()).isEmpty()) {
        throw new ProblemException(
            place,
            "this already exists and is not an empty folder, so it is left alone",
            "Name a new folder for the filing.");
      }
      Folders.write(folder, files);
      Folders.write(folder.resolve(".vscode"), EditorFiles.all());
    } catch (IOException e) {
      throw new ProblemException(
          place,
          "the filing could not be written (" + Folders.reason(e) + ")",
          "Choose a place where you may write.");
    }
  }
}
