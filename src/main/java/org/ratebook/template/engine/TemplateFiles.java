package org.ratebook.template.engine;

import java.util.Optional;

/** Finds template files by path. A template can reach no others. */
@FunctionalInterface
public interface TemplateFiles {
  /**
   * The filing's own file of that name or, failing that, the standard one.
   *
   * @param path relative to the filing, with "/" between folders
   * @throws org.ratebook.problem.ProblemException if the path leaves the filing's folder, or the
   *     file cannot be read
   */
  Optional<TemplateFile> find(String path);
}
