package org.ratebook.io.folder;

import java.util.List;
import java.util.Optional;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/**
 * The files that a filing may read: those in its own folder and, where it has none of a name, the
 * standard templates. A name is a relative path with "/", such as {@code text/letter.md}.
 */
public interface Sources {
  /**
   * The named file, if there is one.
   *
   * @param asked where the name was written; a name that leads outside is a problem there
   */
  Optional<SourceFile> find(String name, Place asked);

  /** The names of the files in a folder and below it, in order. */
  List<String> list(String folder);

  /** The named file, or a problem that suggests the nearest name in its folder. */
  default SourceFile require(String name, Place asked) {
    return find(name, asked)
        .orElseThrow(
            () ->
                new ProblemException(
                    asked,
                    "there is no file " + name,
                    Spelling.hint(
                        name, list(name.substring(0, Math.max(0, name.lastIndexOf('/')))))));
  }

  /** The named file, to be read without holding it in memory. */
  default LargeFile stream(String name, Place asked) {
    return require(name, asked);
  }
}
