package org.ratebook.calc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/**
 * A calculated worksheet.
 *
 * @param name as in figure names, such as {@code distribution}
 * @param label what other worksheets' references call it, such as "Worksheet T"
 * @param keysDown the axes whose keys are printed as rows, with the lines as columns
 * @param workbook the company's own, if that calculates it
 */
public record Worksheet(
    String name,
    String label,
    String title,
    List<WorksheetEntry> entries,
    Set<String> keysDown,
    List<CheckResult> checks,
    Optional<PopulatedWorkbook> workbook) {
  public Worksheet {
    entries = List.copyOf(entries);
    keysDown = Set.copyOf(keysDown);
    checks = List.copyOf(checks);
  }

  /** A worksheet with no workbook behind it, or a view of one that must not disclose it. */
  public Worksheet(
      String name,
      String label,
      String title,
      List<WorksheetEntry> entries,
      Set<String> keysDown,
      List<CheckResult> checks) {
    this(name, label, title, entries, keysDown, checks, Optional.empty());
  }

  /** The worksheet under another heading, with other entries and no checks or workbook. */
  public Worksheet excerpt(String ownLabel, String ownTitle, List<WorksheetEntry> others) {
    return new Worksheet(name, ownLabel, ownTitle, others, keysDown, List.of());
  }

  /** Its entries, with each line changed. */
  public List<WorksheetEntry> entriesWith(UnaryOperator<Line> change) {
    return entries.stream()
        .map(entry -> entry instanceof Line line ? change.apply(line) : entry)
        .toList();
  }

  /** The label and the title together, as they head a page. */
  public String heading() {
    return label.equals(title) ? title : label + " – " + title;
  }

  public List<Line> lines() {
    return entries.stream().filter(Line.class::isInstance).map(Line.class::cast).toList();
  }

  public Optional<Line> line(String id) {
    for (WorksheetEntry entry : entries) {
      if (entry instanceof Line line && line.id().equals(id)) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  /** The line with the given id, or a problem that suggests the nearest. */
  public Line require(String id, Place asked) {
    return line(id)
        .orElseThrow(
            () ->
                new ProblemException(
                    asked,
                    "worksheet " + name + " has no line \"" + id + "\"",
                    Spelling.hint(id, lines().stream().map(Line::id).toList())));
  }

  public List<Panel> panels() {
    return Panel.of(entries, keysDown);
  }
}
