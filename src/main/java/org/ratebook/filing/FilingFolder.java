package org.ratebook.filing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.config.FilingSettings;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** A folder that holds a filing.yaml, under the path that the user gave for it. */
public record FilingFolder(Path path) {
  private static final Path HERE = Path.of("");
  private static final String INSIDE_A_FILING =
      "You are inside a filing's folder. Type \"cd ..\" to go up one, and then name the filing.";

  /** The folder itself, or the one that holds the given filing.yaml. */
  public static FilingFolder at(Path given) {
    if (given.endsWith(FilingSettings.NAME) && Files.isRegularFile(given)) {
      return new FilingFolder(given.resolveSibling(""));
    }
    if (!holdsFiling(given)) {
      throw notAFiling(given);
    }
    return new FilingFolder(given);
  }

  /** Whether a path names a filing rather than some other file. */
  public static boolean isNamedBy(Path given) {
    return Files.isDirectory(given) || given.endsWith(FilingSettings.NAME);
  }

  /** Every filing directly inside a folder, in order of name. */
  public static List<FilingFolder> allIn(Path parent, Problems problems) {
    List<FilingFolder> filings = new ArrayList<>();
    for (Path folder : foldersIn(parent)) {
      if (holdsFiling(folder)) {
        filings.add(new FilingFolder(folder));
      } else {
        problems.warning(
            SourceFile.placeOf(folder),
            "this folder has no filing.yaml, so it is not built",
            "Add one, or move the folder elsewhere.");
      }
    }
    if (filings.isEmpty()) {
      throw new ProblemException(
          SourceFile.placeOf(parent),
          "there are no filings here",
          holdsFiling(HERE)
              ? INSIDE_A_FILING
              : "Name a filing's folder, as in \"ratebook build my-filing\", or start one with"
                  + " \"ratebook init\".");
    }
    return filings;
  }

  /** The folder's own name, which is also that of its output. */
  public String name() {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  public Place place() {
    return SourceFile.placeOf(path.toString().isEmpty() ? Path.of(".") : path);
  }

  private static boolean holdsFiling(Path folder) {
    return Files.isRegularFile(folder.resolve(FilingSettings.NAME));
  }

  private static ProblemException notAFiling(Path given) {
    if (Files.exists(given)) {
      return new ProblemException(
          SourceFile.placeOf(given),
          "this is not a folder with a filing.yaml in it",
          Files.exists(given.resolve(FilingSettings.NAME + ".txt"))
              ? "Notepad has saved it as filing.yaml.txt. Remove the .txt from its name."
              : "Name a filing's folder, or start one with \"ratebook init\".");
    }
    List<String> nearby =
        Stream.of(given.resolveSibling(""), Path.of("inputs"))
            .flatMap(parent -> foldersIn(parent).stream())
            .filter(FilingFolder::holdsFiling)
            .map(SourceFile::nameOf)
            .distinct()
            .toList();
    return new ProblemException(
        SourceFile.placeOf(given),
        "there is no such folder",
        nearby.isEmpty() ? whereTheUserIs() : Spelling.hint(SourceFile.nameOf(given), nearby));
  }

  private static String whereTheUserIs() {
    return holdsFiling(HERE)
        ? INSIDE_A_FILING
        : "You are in %s. Go to the folder that holds the filing with \"cd\", or start one with \"ratebook init\"."
            .formatted(HERE.toAbsolutePath());
  }

  private static List<Path> foldersIn(Path parent) {
    try (Stream<Path> children = Files.list(parent)) {
      return children
          .filter(Files::isDirectory)
          .filter(folder -> !String.valueOf(folder.getFileName()).startsWith("."))
          .sorted(Comparator.comparing(SourceFile::nameOf))
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
