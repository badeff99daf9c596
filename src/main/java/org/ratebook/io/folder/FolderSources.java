package org.ratebook.io.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;

/**
 * A filing's folder on disk, with the standard templates behind it. The folder may come from
 * someone else, so neither a name nor a link can lead out of it. Files go by their names within it,
 * so no output can depend on where it is.
 */
public final class FolderSources implements Sources {
  /** What problems and the manifest put before the name of a standard template. */
  private static final String STANDARD = "templates/";

  private final Path folder;
  private final List<String> standardNames = BundledFiles.TEMPLATES.names();
  private final SortedMap<String, SourceFile> own = new TreeMap<>();
  private final SortedMap<String, SourceFile> standard = new TreeMap<>();

  private final SortedMap<String, LargeFile> streamed = new TreeMap<>();
  private final Set<String> askedFor = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  public FolderSources(Path folder) {
    this.folder = folder;
  }

  /** Each file is read once, so every document sees the bytes that the manifest records. */
  @Override
  public synchronized Optional<SourceFile> find(String written, Place asked) {
    String name = confined(written, asked);
    if (own.containsKey(name) || existsInside(name, asked)) {
      return Optional.of(
          own.computeIfAbsent(
              name, unread -> new SourceFile(name, SourceFile.read(folder.resolve(name)).bytes())));
    }
    if (standardNames.contains(name)) {
      return Optional.of(
          standard.computeIfAbsent(
              STANDARD + name, shown -> new SourceFile(shown, BundledFiles.TEMPLATES.read(name))));
    }
    return Optional.empty();
  }

  @Override
  public synchronized LargeFile stream(String written, Place asked) {
    String name = confined(written, asked);
    return existsInside(name, asked)
        ? streamed.computeIfAbsent(name, unread -> FileOnDisk.of(name, folder.resolve(name)))
        : Sources.super.stream(written, asked);
  }

  private static String confined(String written, Place asked) {
    Deque<String> steps = new ArrayDeque<>();
    if (written.matches("(?s)([/\\\\]|[A-Za-z]:).*")) {
      throw outside(written, asked);
    }
    for (String step : written.split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        if (steps.pollLast() == null) {
          throw outside(written, asked);
        }
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private boolean existsInside(String name, Place asked) {
    askedFor.add(name);
    try {
      Path file = folder.resolve(name);
      if (!Files.isRegularFile(file)) {
        return false;
      }
      if (!file.toRealPath().startsWith(folder.toRealPath())) {
        throw outside(name, asked);
      }
      return true;
    } catch (InvalidPathException | IOException e) {
      throw new ProblemException(
          asked,
          "\"" + name + "\" cannot be opened as a file",
          "Check the name, and that you may read the file.");
    }
  }

  private static ProblemException outside(String name, Place asked) {
    return new ProblemException(
        asked,
        "\"" + name + "\" leads outside the filing's folder",
        "A filing reads only its own files and the standard templates. Copy the file into its"
            + " folder.");
  }

  @Override
  public List<String> list(String subfolder) {
    String prefix = subfolder.isEmpty() ? "" : subfolder + "/";
    return Stream.concat(
            ownNames(subfolder).stream(),
            standardNames.stream().filter(name -> name.startsWith(prefix)))
        .distinct()
        .sorted()
        .toList();
  }

  private List<String> ownNames(String subfolder) {
    Path start = folder.resolve(confined(subfolder, SourceFile.placeOf(folder)));
    if (!Files.isDirectory(start)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(start)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !TemporaryFiles.is(file))
          .map(file -> SourceFile.nameOf(folder.relativize(file)))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new ProblemException(
          SourceFile.placeOf(start),
          "this folder cannot be read",
          "Check that you may open it and everything in it.");
    }
  }

  /** The filing's own files in a subfolder that nothing has asked for. */
  public synchronized List<Place> unread(String subfolder) {
    Set<String> read = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    read.addAll(own.keySet());
    read.addAll(streamed.keySet());
    return ownNames(subfolder).stream()
        .filter(name -> !read.contains(name))
        .map(name -> SourceFile.placeOf(folder.resolve(name)))
        .toList();
  }

  /** Whether anything has looked for a file of this name, even one that could not be read. */
  public synchronized boolean wasAskedFor(String name) {
    return askedFor.contains(name);
  }

  /** A problem as the user needs it, with the way to the folder before the name of its file. */
  public synchronized Problem located(Problem problem) {
    Place place = problem.place();
    if (!own.containsKey(place.file()) && !streamed.containsKey(place.file())) {
      return problem;
    }
    String path = SourceFile.nameOf(folder.resolve(place.file()));
    return new Problem(
        problem.severity(),
        new Place(path, place.line(), place.column(), place.cell()),
        problem.message(),
        problem.hint());
  }

  /** Whether a file that was found here is one of the standard templates. */
  public synchronized boolean isStandard(SourceFile file) {
    return standard.containsValue(file);
  }

  /** Every file read so far, by its name in the filing or among the standard templates. */
  public synchronized SortedMap<String, SourceFile> filesRead() {
    SortedMap<String, SourceFile> all = new TreeMap<>(standard);
    all.putAll(own);
    return all;
  }

  /** Every file of the filing that has been read as a stream. */
  public synchronized List<LargeFile> filesStreamed() {
    return List.copyOf(streamed.values());
  }
}
