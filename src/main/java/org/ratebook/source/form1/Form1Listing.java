package org.ratebook.source.form1;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.BundledFiles;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Problems;

/**
 * The values in a Form 1, cell by cell.
 *
 * @param title whose report it is, and for what year
 */
public record Form1Listing(String title, String csv) {

  /** Lists the standard cells, and those that any tables of concepts add. */
  public static Form1Listing of(Path file, List<Path> concepts, Problems problems) {
    SourceFile standard =
        new SourceFile(
            "templates/" + ConceptMap.STANDARD, BundledFiles.TEMPLATES.read(ConceptMap.STANDARD));
    ConceptMap map =
        ConceptMap.read(
            Stream.concat(Stream.of(standard), concepts.stream().map(SourceFile::read)).toList());
    Form1 report = Form1.read(SourceFile.read(file), map);
    report
        .doubtAboutMap()
        .ifPresent(
            doubt ->
                problems.warning(
                    report.place(), doubt, "Compare the listing with the printed form."));
    return new Form1Listing(
        report.title(),
        Csv.write(
            List.of("id", "member", "value", "description"), report.entries(problems).stream()));
  }
}
