package org.ratebook.filing;

import java.util.Optional;
import java.util.function.Function;
import org.ratebook.filing.work.BuildCache;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.problem.Problems;

/** One reading of a filing's folder, with whatever is remembered from earlier ones. */
public record OpenedFolder(FilingFolder folder, FolderSources sources, BuildCache memory) {
  public static OpenedFolder afresh(FilingFolder folder) {
    return new OpenedFolder(folder, new FolderSources(folder.path()), BuildCache.NONE);
  }

  /**
   * Does some work on the folder, and gives each of its problems the path by which the user knows
   * the file. Any error abandons the result.
   */
  public <T> T locating(Problems problems, Function<Problems, T> work) {
    Problems found = new Problems();
    Optional<T> result = found.attempt(() -> work.apply(found));
    found.all().stream().map(sources::located).forEach(problems::add);
    problems.throwIfErrors();
    found.notes().forEach(problems::note);
    return result.orElseThrow();
  }
}
