package org.ratebook.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.audit.Finding.Kind;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.ProblemSummary;
import org.ratebook.problem.Problems;

/** Runs every rule over a workbook, which need not be part of a filing. */
public final class WorkbookAudit {
  private static final int MOST_CELLS_NAMED = 5;

  private WorkbookAudit() {}

  /**
   * One line for each finding, in the workbook's order, starting with its sheet and cell. What
   * could not be checked is noted.
   */
  public static List<String> findings(Path path, Problems problems) {
    SourceFile file = SourceFile.read(path);
    try (Workbook workbook = OfficeFiles.workbook(file)) {
      SavedWorkbook book = read(workbook, file);
      StaleValues stale = new StaleValues(book);
      note("could not be read, and were not audited", book.unreadable(), problems);
      note("could not be recalculated, so may be stale", stale.unchecked(), problems);
      Map<SavedCell, List<Finding>> byCell =
          Stream.of(
                  new BrokenCells(book).findings(),
                  new HiddenInputs(book).findings(),
                  new TypedTotals(book).findings(),
                  new IncompleteSums(book).findings(),
                  new ReferenceMismatches(book).findings(),
                  new InconsistentFormulas(book).findings(),
                  new ParallelLines(book).findings(),
                  stale.findings())
              .flatMap(found -> found)
              .collect(Collectors.groupingBy(Finding::cell));
      return book.cells().stream()
          .flatMap(cell -> distinctFaults(byCell.getOrDefault(cell, List.of())))
          .map(Finding::toString)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** POI reads a cell only when asked, so a damaged one comes to light here. */
  private static SavedWorkbook read(Workbook workbook, SourceFile file) {
    try {
      return new SavedWorkbook(workbook);
    } catch (RuntimeException damaged) {
      throw new ProblemException(
          file.place(),
          "a cell or a name in this workbook is damaged",
          "Open the workbook in Excel, let it repair the file, and save it again.");
    }
  }

  /** A formula with a named fault breaks its pattern too, which would say nothing more. */
  private static Stream<Finding> distinctFaults(List<Finding> inOneCell) {
    boolean explained =
        inOneCell.stream()
            .anyMatch(found -> found.kind() != Kind.PATTERN && found.kind() != Kind.STALE);
    return inOneCell.stream()
        .filter(found -> !explained || found.kind() != Kind.PATTERN)
        .sorted(Comparator.comparing(Finding::kind));
  }

  private static void note(String what, List<SavedCell> cells, Problems problems) {
    if (!cells.isEmpty()) {
      List<String> addresses = cells.stream().map(SavedCell::fullAddress).toList();
      String named = ProblemSummary.firstOf(addresses, MOST_CELLS_NAMED);
      problems.note("the formulas in these cells " + what + ": " + named);
    }
  }
}
