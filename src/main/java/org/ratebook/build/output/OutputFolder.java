package org.ratebook.build.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.io.folder.Checksums;
import org.ratebook.io.folder.FileMover;
import org.ratebook.io.folder.Folders;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * The folder that one filing is built into. A {@link StagingFolder} takes its place by two renames,
 * so it is never half written. A build of one submission replaces only that.
 */
public final class OutputFolder {
  private final Path folder;
  private final String name;

  /** Where the last output waits between the two renames. */
  private final Path previous;

  private final FileMover renaming;

  public OutputFolder(Path folder, FileMover renaming) {
    this.renaming = renaming;
    this.folder = folder;
    this.name = String.valueOf(folder.getFileName());
    this.previous = folder.resolveSibling("." + name + ".previous");
  }

  public void replaceWith(StagingFolder staging, Manifest manifest, Problems problems) {
    try {
      Path staged = staging.path();
      OutputLock lock = OutputLock.on(folder, OutputLock.PATIENCE);
      try (lock) {
        staging.requireComplete();
        recoverFromKilledBuilds(staging);
        replaceWith(staged, staging.checksums(), manifest, problems);
      }
    } catch (IOException e) {
      throw notWritten(folder, e);
    }
  }

  static ProblemException notWritten(Path folder, IOException failure) {
    return new ProblemException(
        SourceFile.placeOf(folder),
        "the output could not be written (" + Folders.reason(failure) + "); nothing was replaced",
        "Close any of its files that are open in Excel, Word or a PDF viewer, check that you may"
            + " write there, and build again.");
  }

  private void replaceWith(
      Path staged, SortedMap<String, String> checksums, Manifest manifest, Problems problems)
      throws IOException {
    Optional<String> only = manifest.only();
    List<Path> usersWork = new ArrayList<>(usersWork(staged, checksums));
    List<Path> others = only.isPresent() ? filesBeside(only.get()) : List.of();
    usersWork.removeAll(Set.copyOf(others));
    Optional<SortedMap<String, String>> earlier =
        others.isEmpty() ? Optional.empty() : Optional.of(carryOver(others, staged));
    Folders.write(staged, Map.of(Manifest.NAME, manifest.json(checksums, earlier)));
    swapIn(staged, usersWork, problems);
    if (!others.isEmpty()) {
      problems.note(
          "only %s was built; the rest of %s is as an earlier build left it"
              .formatted(only.orElseThrow(), SourceFile.placeOf(folder)));
    }
  }

  /** What a build of one submission does not replace. */
  private List<Path> filesBeside(String submission) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    return Folders.filesIn(folder).stream()
        .filter(file -> !file.startsWith(folder.resolve(submission)))
        .filter(file -> !file.equals(folder.resolve(Manifest.NAME)))
        .toList();
  }

  /** Copies files, and returns the checksums that they were built with, to show any edit later. */
  private SortedMap<String, String> carryOver(List<Path> others, Path staging) throws IOException {
    SortedMap<String, String> earlier =
        new TreeMap<>(Manifest.outputsIn(folder).orElseThrow(this::notOurs));
    Set<String> carried = new HashSet<>();
    for (Path file : others) {
      Path relative = folder.relativize(file);
      Folders.copy(file, staging.resolve(relative));
      carried.add(SourceFile.nameOf(relative));
    }
    earlier.keySet().retainAll(carried);
    return earlier;
  }

  private void recoverFromKilledBuilds(StagingFolder staging) throws IOException {
    if (Files.exists(previous) && !Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      renaming.patiently(previous, folder);
    }
    Folders.deleteIfPossible(previous);
    try (Stream<Path> siblings = Files.list(folder.resolveSibling(""))) {
      siblings.filter(staging::isAbandoned).forEach(Folders::deleteIfPossible);
    }
  }

  /** The files that someone has added or edited since the last build. */
  private List<Path> usersWork(Path staged, Map<String, String> stagedChecksums)
      throws IOException {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw notOurs();
    }
    List<Path> files = Folders.filesIn(folder);
    if (files.isEmpty()) {
      return List.of();
    }
    Map<String, String> checksums = Manifest.outputsIn(folder).orElseThrow(this::notOurs);
    List<Path> work = new ArrayList<>();
    for (Path file : files) {
      String relative = SourceFile.nameOf(folder.relativize(file));
      String built = checksums.get(relative);
      // Comparing with an identical new file is far quicker than a checksum.
      boolean asBuilt =
          built != null
              && (built.equals(stagedChecksums.get(relative))
                  ? Files.mismatch(file, staged.resolve(relative)) < 0
                  : built.equals(Checksums.of(Files.readAllBytes(file))));
      if (!asBuilt && !relative.equals(Manifest.NAME)) {
        work.add(file);
      }
    }
    return work;
  }

  private ProblemException notOurs() {
    return new ProblemException(
        SourceFile.placeOf(folder),
        "this is not a folder that Ratebook wrote, so it is left alone",
        "Move or rename it, or choose another place with --out.");
  }

  private void keep(List<Path> usersWork, Problems problems) throws IOException {
    if (usersWork.isEmpty()) {
      return;
    }
    Path kept =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> folder.resolveSibling(name + ".kept-" + number))
            .filter(candidate -> !Files.exists(candidate, LinkOption.NOFOLLOW_LINKS))
            .findFirst()
            .orElseThrow();
    for (Path file : usersWork) {
      Path relative = folder.relativize(file);
      Path copy = kept.resolve(relative);
      Folders.copy(previous.resolve(relative), copy);
      problems.warning(
          SourceFile.placeOf(file),
          "this file was added or edited after the last build, so it is kept as "
              + SourceFile.nameOf(copy),
          "Each build replaces its folder. Keep your own work elsewhere.");
    }
  }

  private void swapIn(Path staging, List<Path> usersWork, Problems problems) throws IOException {
    boolean replacing = Files.exists(folder);
    if (replacing) {
      setAside();
    }
    try {
      keep(usersWork, problems);
      renaming.patiently(staging, folder);
    } catch (IOException e) {
      if (replacing) {
        renaming.patiently(previous, folder);
      }
      throw e;
    }
    Folders.deleteIfPossible(previous);
  }

  /** Windows renames no folder in which a file is open, and says only that access is denied. */
  private void setAside() throws IOException {
    try {
      renaming.patiently(folder, previous);
    } catch (FileSystemException inUse) {
      throw new ProblemException(
          SourceFile.placeOf(folder),
          "this folder seems to be in use (" + Folders.reason(inUse) + "); nothing was replaced",
          "Close any of its files that are open in Excel, Word or a PDF viewer, and any window"
              + " that is in the folder. Then build again.");
    }
  }
}
