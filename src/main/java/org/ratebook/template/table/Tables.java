package org.ratebook.template.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Line;
import org.ratebook.calc.Panel;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;

/** Builds the tables of worksheet lines that a template can ask for. */
public final class Tables {
  private static final Pattern NOTE_NAME = Pattern.compile("Note \\w+(?=[:.])");

  private Tables() {}

  /** Some or all of a worksheet's entries, with their line numbers. */
  public static List<Block> worksheet(
      Worksheet worksheet,
      List<WorksheetEntry> entries,
      String caption,
      boolean references,
      Calculation calculation) {
    TableDetail detail = references ? TableDetail.REFERENCES : TableDetail.LINE_NUMBERS;
    List<Block> blocks = of(Panel.of(entries, worksheet.keysDown()), caption, detail, calculation);
    if (entries.size() == worksheet.entries().size()) {
      worksheet.checks().stream()
          .filter(check -> !check.ran())
          .map(check -> "Not checked, because a figure is not available: " + check.label())
          .distinct()
          .forEach(note -> blocks.add(PanelTable.note(Inline.of(note))));
    }
    return blocks;
  }

  /** Chosen entries, and after them each "Note 2: …" that one of their lines cites. */
  public static List<WorksheetEntry> withCitedNotes(
      List<WorksheetEntry> chosen, Worksheet worksheet) {
    List<WorksheetEntry> entries = new ArrayList<>(chosen);
    for (WorksheetEntry entry : worksheet.entries()) {
      if (entry instanceof WorksheetEntry.Note note
          && !chosen.contains(note)
          && isCited(note, chosen)) {
        entries.add(note);
      }
    }
    return entries;
  }

  private static boolean isCited(WorksheetEntry.Note note, List<WorksheetEntry> entries) {
    Matcher name = NOTE_NAME.matcher(note.text());
    if (!name.lookingAt()) {
      return false;
    }
    Pattern citation = Pattern.compile("\\b" + name.group() + "\\b");
    return entries.stream()
        .anyMatch(
            entry ->
                entry instanceof Line line
                    && citation.matcher(line.label() + " " + line.reference()).find());
  }

  /** Lines from any worksheets, for a reader of prose: labels and figures only, with keys down. */
  public static List<Block> summary(List<Line> lines, String caption, Calculation calculation) {
    Set<String> keysDown = new HashSet<>();
    lines.stream()
        .filter(line -> !line.axes().isEmpty())
        .forEach(line -> keysDown.add(line.axes().get(0).name()));
    List<Panel> panels = Panel.of(List.copyOf(lines), keysDown);
    return List.of(new Block.KeepTogether(of(panels, caption, TableDetail.LABELS, calculation)));
  }

  /** A line under another label. */
  public static Line relabelled(Line line, String label) {
    return copy(line, label, line.axes(), line.figures());
  }

  /** One figure of a line, as a line of its own. */
  public static Line narrowed(Line line, Figure figure) {
    String label = line.label() + ", " + String.join(", ", figure.name().keys());
    return copy(line, label, List.of(), Map.of(List.of(), figure));
  }

  private static Line copy(
      Line line, String label, List<Axis> axes, Map<List<String>, Figure> figures) {
    return new Line(
        line.name(),
        line.number(),
        line.appearance().labelled(label),
        line.reference(),
        axes,
        line.totalled(),
        figures);
  }

  private static List<Block> of(
      List<Panel> panels, String caption, TableDetail detail, Calculation calculation) {
    TableNotes lineNotes = new TableNotes(panels, detail, calculation);
    List<Block> tables = new ArrayList<>();
    boolean underHeading = false;
    for (Panel panel : panels) {
      // A table with no caption goes by the last one, which must not be another section's heading.
      boolean resumes = underHeading && !panel.keysDown() && hasHeading(panel);
      boolean captioned = tables.isEmpty() || resumes;
      tables.add(new PanelTable(panel, detail, lineNotes).table(captioned ? caption : ""));
      underHeading = !captioned && (underHeading || (panel.keysDown() && hasHeading(panel)));
    }
    return tables;
  }

  private static boolean hasHeading(Panel panel) {
    return panel.entries().stream().anyMatch(WorksheetEntry.Heading.class::isInstance);
  }
}
