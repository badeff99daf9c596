package org.ratebook.template;

import java.util.List;
import java.util.Optional;
import org.ratebook.problem.Place;

/**
 * A document that a filing asks for.
 *
 * @param layout the name of a template in {@code layout/}, without its {@code .md}
 * @param exhibit its exhibit number, if it is an exhibit
 * @param text the path of its text file, if it has one
 * @param worksheets printed after the text, or in place of it
 * @param witness who testifies in it, if it is testimony
 * @param sponsors the names of the exhibits that the witness sponsors
 * @param place where the filing asks for it
 */
public record DocumentPlan(
    String name,
    String title,
    String layout,
    Optional<String> exhibit,
    Optional<String> text,
    List<String> worksheets,
    Optional<Fact> witness,
    List<String> sponsors,
    Place place) {
  public DocumentPlan {
    worksheets = List.copyOf(worksheets);
    sponsors = List.copyOf(sponsors);
  }

  /** A document that is neither an exhibit nor testimony. */
  public DocumentPlan(
      String name, String title, String layout, Optional<String> text, Place place) {
    this(
        name, title, layout, Optional.empty(), text, List.of(), Optional.empty(), List.of(), place);
  }

  /** How it is cited if it is an exhibit, as in "Exhibit No. EE-0001". */
  Optional<String> citation() {
    return exhibit.map(number -> "Exhibit No. " + number);
  }
}
