package org.ratebook.publish.guard;

import org.ratebook.calc.FigureName;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;

/**
 * A secret value that was found in a file.
 *
 * @param where in the file, in words
 * @param withheld whether the figure is withheld from the public, rather than another party's
 */
public record Leak(
    String file,
    Place source,
    String where,
    WrittenNumber numeral,
    FigureName figure,
    boolean withheld) {

  /** It is no error, since the number may be the same by chance. */
  public Problem warning() {
    if (withheld) {
      return Problem.warning(
          source,
          "the public version prints %s, which is the value of the withheld %s (%s, %s)"
              .formatted(numeral, figure, file, where),
          "Quote the figure by name, put the words between <@privileged> or <@ceii> tags, or take"
              + " the number out.");
    }
    return Problem.warning(
        source,
        "%s prints %s, which is the value of %s and not the reader's own (%s)"
            .formatted(file, numeral, figure, where),
        "Take the number out of the text or the model. A line quoted by name gives each reader its"
            + " own figure.");
  }
}
