package org.ratebook.template.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Panel;
import org.ratebook.calc.model.LineNumbers;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Ordinals;

/** The notes under a table on figures that are stated, replaced or blank, lettered a, b, c. */
final class TableNotes {
  private final TableDetail detail;
  private final Calculation calculation;
  private final Set<FigureName> shown = new HashSet<>();
  private final Map<String, String> letters = new HashMap<>();

  TableNotes(List<Panel> panels, TableDetail detail, Calculation calculation) {
    this.detail = detail;
    this.calculation = calculation;
    panels.forEach(panel -> panel.lines().forEach(line -> shown.add(line.name())));
  }

  /** A line's label, with the letters of its remarks. */
  List<Inline> label(Line line) {
    List<Inline> label = new ArrayList<>(Inline.of(line.label()));
    String marks = on(line).stream().map(this::letter).collect(joining(","));
    if (!marks.isEmpty()) {
      label.add(Inline.Text.of("\u00a0" + marks, Inline.Emphasis.SUPERSCRIPT));
    }
    return label;
  }

  /** Each remark once, after the lines that it is about. */
  List<Block> notes(List<Line> lines) {
    Map<String, List<String>> numbers = new LinkedHashMap<>();
    for (Line line : lines) {
      on(line)
          .forEach(on -> numbers.computeIfAbsent(on, any -> new ArrayList<>()).add(line.number()));
    }
    List<Block> notes = new ArrayList<>();
    numbers.forEach(
        (remark, about) -> {
          List<Inline> note = new ArrayList<>();
          note.add(Inline.Text.of(letter(remark), Inline.Emphasis.SUPERSCRIPT));
          note.addAll(Inline.of(" " + which(about) + remark));
          notes.add(PanelTable.note(note));
        });
    return notes;
  }

  private String which(List<String> numbers) {
    if (detail == TableDetail.LABELS) {
      return "";
    }
    String noun = LineNumbers.isColumn(numbers.get(0)) ? "Column" : "Line";
    return noun + (numbers.size() > 1 ? "s" : "") + "\u00a0" + String.join(", ", numbers) + ": ";
  }

  /** A blank is explained on its own line only when the input that causes it is out of sight. */
  private List<String> on(Line line) {
    Stream<String> blanks =
        line.figures().values().stream()
            .filter(figure -> figure.value().isEmpty() && !figure.isWithheld())
            .map(calculation::unavailableUnder)
            .filter(input -> !shown.contains(input.name().line()))
            .map(TableNotes::blankBecause);
    return Stream.concat(line.remarks().stream(), blanks).distinct().toList();
  }

  private static String blankBecause(Figure input) {
    String reason = input.origin() instanceof Origin.Unavailable why ? why.reason() : "";
    return "Blank, because it rests on a figure that is not available. " + reason;
  }

  private String letter(String remark) {
    int next = letters.size() + 1;
    return letters.computeIfAbsent(
        remark, unlettered -> Ordinals.letter(next).toLowerCase(Locale.ROOT));
  }
}
