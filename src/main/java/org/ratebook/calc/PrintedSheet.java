package org.ratebook.calc;

import java.util.List;
import java.util.stream.Collectors;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;

/**
 * The cells of a workbook's sheet as their own number formats show them.
 *
 * @param pages the parts that the sheet's own page breaks divide
 * @param notes what a reader must be told, such as that rows are hidden
 * @param warnings where this may differ from what Excel shows
 * @param struck the cells that have text struck through
 */
public record PrintedSheet(
    List<Page> pages, List<String> notes, List<Problem> warnings, List<Place> struck) {
  public PrintedSheet(List<Page> pages, List<String> notes) {
    this(pages, notes, List.of(), List.of());
  }

  /**
   * The cells between page breaks, without empty rows and columns.
   *
   * @param rows all of one length
   */
  public record Page(List<List<Cell>> rows) {}

  /**
   * One cell.
   *
   * @param ruled whether it has a border above, as a total does
   * @param joined whether it is merged into the cell on its left
   */
  public record Cell(
      List<Run> runs, boolean number, boolean bold, boolean ruled, int indent, boolean joined) {
    public String text() {
      return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    public boolean isEmpty() {
      return runs.isEmpty();
    }
  }

  /** Some of a cell's text, all of which is set in one way. */
  public record Run(String text, Script script, boolean struck) {
    public static Run plain(String text) {
      return new Run(text, Script.NONE, false);
    }

    public Run withText(String other) {
      return new Run(other, script, struck);
    }
  }

  /** Whether text is raised or lowered. */
  public enum Script {
    NONE,
    SUPERSCRIPT,
    SUBSCRIPT
  }
}
