package org.ratebook.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.calc.Calculation;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.filing.compare.MovedFigures;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.TemporaryFiles;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.publish.output.BuildCache;

/** A filing that is built again and again as its files are saved. For one thread. */
public final class WatchedFiling {
  /** Hidden files, and what Excel, Word and editors write before renaming it into place. */
  private static final Pattern SHORT_LIVED =
      Pattern.compile("\\..*|#.*#|[0-9A-F]{8}|\\d+|.*\\.(?i:tmp|bak)|.*___jb_\\w+___");

  private final Build build;
  private final Path target;

  private final BuildCache cache = BuildCache.empty();

  private FolderSources lastRead;
  private FolderSnapshot built = new FolderSnapshot(Map.of());
  private FolderSnapshot seen = built;
  private Optional<Calculation> lastGood = Optional.empty();

  /** What a build that succeeded wrote, and how it differs from the last that did. */
  public record Rebuilt(int fileCount, List<String> movedFigures) {}

  public WatchedFiling(Build build, Path target) {
    this.build = build;
    this.target = target;

    this.lastRead = new FolderSources(build.folder().path());
  }

  public FilingFolder folder() {
    return build.folder();
  }

  public Path target() {
    return target;
  }

  /**
   * The files that call for another build. There are none until two calls in a row find them the
   * same, so that a save under way, or of several files, is seen whole.
   */
  public List<String> saved() {
    FolderSnapshot before = seen;
    seen = snapshot();
    return seen.changedSince(before).anyMatch(file -> matters(file, before))
        ? List.of()
        : seen.changedSince(built)
            .filter(file -> matters(file, built))
            .map(SourceFile::nameOf)
            .toList();
  }

  /** Any file may be found by listing a folder, but only one that was asked for can be edited. */
  private boolean matters(Path file, FolderSnapshot earlier) {
    boolean shortLived =
        TemporaryFiles.is(file)
            || SHORT_LIVED.matcher(String.valueOf(file.getFileName())).matches();
    return lastRead.wasAskedFor(SourceFile.nameOf(file))
        || (!shortLived && seen.has(file) != earlier.has(file));
  }

  /** Warnings are added to the problems. Errors are thrown, and leave the last output standing. */
  public Rebuilt build(Progress progress, Problems problems) {
    // Taken first, so that a save during the build calls for another.
    built = snapshot();
    seen = built;
    OpenedFolder opened = OpenedFolder.of(folder());
    lastRead = opened.sources();
    Build.Result result = build.writeTo(target, opened, cache, progress, problems);
    cache.forgetUnused();
    List<String> moved =
        lastGood.map(old -> MovedFigures.between(old, result.calculation())).orElse(List.of());
    lastGood = Optional.of(result.calculation());
    return new Rebuilt(result.fileCount(), moved);
  }

  private FolderSnapshot snapshot() {
    return FolderSnapshot.of(
        folder().path(),
        inner -> String.valueOf(inner.getFileName()).startsWith(".") || isOutput(inner));
  }

  /** The output may lie inside the filing, and beside it whatever a build has kept. */
  private boolean isOutput(Path inner) {
    String name = Pattern.quote(String.valueOf(target.getFileName()));
    try {
      return String.valueOf(inner.getFileName()).matches(name + "(\\.kept-\\d+)?")
          && Files.isSameFile(inner.resolveSibling(""), target.toAbsolutePath().resolveSibling(""));
    } catch (IOException notWrittenYet) {
      return false;
    }
  }
}
