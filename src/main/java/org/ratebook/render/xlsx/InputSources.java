package org.ratebook.render.xlsx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.ratebook.calc.Origin;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.problem.Place;

/** Says where the inputs in one row of a tab were read from. */
final class InputSources {
  /** In characters. Some footnotes are whole pages, and a row may cite a dozen cells. */
  private static final int LONGEST_FOOTNOTE = 600;

  private InputSources() {}

  /** Such as "data/classes.csv, rows 2–13", then any citation that the references leave out. */
  static String of(List<PanelLayout.Slot> row) {
    Map<String, List<Place>> byFile = new LinkedHashMap<>();
    Set<String> reports = new LinkedHashSet<>();
    Set<String> citations = new LinkedHashSet<>();
    for (PanelLayout.Slot slot : row) {
      if (slot.figure().origin() instanceof Origin.Input input) {
        Place place = input.place();
        String source = Form1Citation.printed(input.source());
        if (!slot.line().reference().contains(source)) {
          citations.add(source);
        }
        if (input.extract().isPresent()) {
          reports.add(place.file() + " (" + input.extract().get().report() + ")");
          citations.addAll(workings(input.extract().get()));
          citations.addAll(footnotes(input.extract().get()));
        } else if (!place.file().isEmpty()) {
          // A customer's workbook does not say which file or row an input came from.
          byFile.computeIfAbsent(place.file(), file -> new ArrayList<>()).add(place);
        }
      } else if (slot.figure().origin() instanceof Origin.Recalculated result) {
        citations.add("A value from " + result.place().file() + ", which has its formula");
      } else if (slot.figure().origin() instanceof Origin.Unavailable) {
        citations.add("Not available");
      } else if (slot.figure().origin() instanceof Origin.Released) {
        citations.add("A value, because its formula reads figures that are withheld");
      }
    }
    StringJoiner sources = new StringJoiner("; ");
    byFile.values().forEach(places -> sources.add(inOneFile(places)));
    reports.forEach(sources::add);
    citations.forEach(sources::add);
    return sources.toString();
  }

  /** What the amount alone does not show: the parts of a sum, and a blank taken as zero. */
  private static List<String> workings(Origin.Extract extract) {
    return extract.cells().stream()
        .filter(cell -> extract.cells().size() > 1 || cell.value().isEmpty())
        .map(Origin.Extract.Cell::statement)
        .toList();
  }

  private static List<String> footnotes(Origin.Extract extract) {
    return extract.cells().stream()
        .flatMap(
            cell ->
                cell.footnotes().stream()
                    .map(text -> "Footnote to " + cell.name() + ": " + shortened(text)))
        .toList();
  }

  private static String shortened(String footnote) {
    String line = footnote.replace("\n", " / ");
    return line.length() <= LONGEST_FOOTNOTE
        ? line
        : line.substring(0, line.lastIndexOf(' ', LONGEST_FOOTNOTE) + 1)
            + "… (continued in the Form 1)";
  }

  private static String inOneFile(List<Place> places) {
    Place first = places.get(0);
    if (!first.cell().isEmpty()) {
      String last = places.get(places.size() - 1).cell();
      return first.file() + ", " + first.cell() + (places.size() == 1 ? "" : " to " + last);
    }
    // A line added to the settings, such as a posting's docket, must not change a filed workbook.
    if (first.line() == 0 || first.file().equals("filing.yaml")) {
      return first.file();
    }
    int[] rows = places.stream().mapToInt(Place::line).distinct().sorted().toArray();
    StringJoiner runs = new StringJoiner(", ");
    int start = 0;
    for (int i = 0; i < rows.length; i++) {
      if (i == rows.length - 1 || rows[i + 1] != rows[i] + 1) {
        runs.add(rows[start] + (start == i ? "" : "–" + rows[i]));
        start = i + 1;
      }
    }
    return first.file() + (rows.length == 1 ? ", row " : ", rows ") + runs;
  }
}
