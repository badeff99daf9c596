package org.ratebook.filing;

import java.util.Optional;
import java.util.function.Function;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.problem.Problems;

/** A filing's folder during one run, in which each of its files is read at most once. */
public record OpenedFolder(FilingFolder folder, FolderSources sources) {
  public static OpenedFolder of(FilingFolder folder) {
    return new OpenedFolder(folder, new FolderSources(folder.path()));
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
