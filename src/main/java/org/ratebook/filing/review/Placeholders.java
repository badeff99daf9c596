package org.ratebook.filing.review;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/** Warns of each place that is still marked as one to complete. */
public final class Placeholders {
  /** What starts such a place, in a text, a table or a comment of filing.yaml. */
  public static final String MARK = "[To complete";

  private static final Pattern PLACE = Pattern.compile(Pattern.quote(MARK) + ":? ?([^\\]\\n]*)");

  private Placeholders() {}

  static void warn(FolderSources sources, Problems problems) {
    for (SourceFile file : sources.filesRead().values()) {
      if (!sources.isStandard(file)
          && Stream.of("md", "yaml", "csv").anyMatch(file::hasExtension)) {
        problems.each(List.of(file), Placeholders::in).stream()
            .flatMap(List::stream)
            .forEach(
                found ->
                    problems.warning(
                        found.place(),
                        "this is still to be completed: " + found.text(),
                        "Put in your own words, and remove the part in brackets."));
      }
    }
  }

  /** What each place in a file asks for. */
  public static List<DataTable.Cell> in(SourceFile file) {
    String text = file.text();
    return PLACE
        .matcher(text)
        .results()
        .map(
            found ->
                new DataTable.Cell(
                    found.group(1),
                    Place.of(file.name(), (int) text.substring(0, found.end()).lines().count(), 0)))
        .toList();
  }
}
