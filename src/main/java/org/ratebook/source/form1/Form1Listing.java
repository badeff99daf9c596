package org.ratebook.source.form1;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Problems;

/**
 * The values in a Form 1, cell by cell.
 *
 * @param title whose report it is, and for what year
 */
public record Form1Listing(String title, String csv) {

  /** Lists the common cells, those that any tables of concepts add, and all others with values. */
  public static Form1Listing of(
      Path file, Optional<Path> taxonomy, List<Path> concepts, Problems problems) {
    ConceptMap map =
        ConceptMap.read(
            ConceptMap.bundledCommon(),
            taxonomy.map(SourceFile::read),
            concepts.stream().map(SourceFile::read).toList());
    Form1 report = Form1.read(SourceFile.read(file), map);
    report
        .doubtAboutMap()
        .or(
            () ->
                map.taxonomy()
                    .filter(named -> report.map().taxonomy().isEmpty())
                    .map(
                        named ->
                            "this Form 1 is older than the taxonomy of "
                                + named
                                + ", which was not used"))
        .ifPresent(
            doubt ->
                problems.warning(
                    report.place(),
                    doubt,
                    "Give FERC's taxonomy of %s after --taxonomy, or compare the listing with the printed form."
                        .formatted(report.taxonomy())));
    return new Form1Listing(
        report.title(),
        Csv.write(
            List.of("id", "member", "value", "description", "footnote"),
            report.map().cells().stream()
                .sorted(Comparator.comparing(Form1Cell::address, CellAddress.ORDER))
                .flatMap(cell -> entries(report, cell, problems).stream())));
  }

  /** A row with conflicting values is left out, and is an error if its cell is a common one. */
  private static List<List<String>> entries(Form1 report, Form1Cell cell, Problems problems) {
    Map<String, List<XbrlFact>> rows = report.rows(cell);
    boolean common = report.map().isAlwaysListed(cell);
    if (rows.isEmpty()) {
      return common ? List.of(entry(report, cell, Optional.empty(), "")) : List.of();
    }
    Problems conflicts = common ? problems : new Problems();
    List<List<String>> entries =
        conflicts.each(
            rows.entrySet(),
            row ->
                entry(
                    report,
                    cell,
                    Optional.of(row.getKey()),
                    Form1.agreed(cell, row.getValue()).value()));
    if (!common) {
      conflicts.all().forEach(one -> problems.warning(one.place(), one.message(), one.hint()));
    }
    return entries;
  }

  private static List<String> entry(
      Form1 report, Form1Cell cell, Optional<String> row, String value) {
    return List.of(
        cell.id(),
        row.orElse(""),
        value,
        cell.description(),
        String.join("\n\n", report.footnotes(cell, row)));
  }
}
