package org.ratebook.publish.documents;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.config.DocumentEntry;
import org.ratebook.document.Document;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Problems;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.publish.guard.WrittenNumber;

/**
 * Finds the worksheets that restricted matter prints though none of their figures is marked. The
 * public workbook has every worksheet, whichever documents print it.
 */
final class UnmarkedWorksheets {
  private final Filing filing;
  private final Set<String> touched = new HashSet<>();

  /** The withheld values, any of which an unmarked figure may happen to share. */
  private final Set<String> withheld = new HashSet<>();

  /** The paragraphs and cells of some documents, and the numbers in them. */
  private record Printed(Set<String> texts, Set<String> numbers) {
    static Printed in(List<Document> documents) {
      Set<String> texts =
          documents.stream()
              .flatMap(it -> OutputText.ofDocument(it).texts())
              .collect(Collectors.toSet());
      return new Printed(
          texts,
          // A small amount in a cell of its own would be taken for a line's number.
          texts.stream()
              .flatMap(text -> OutputText.numeralsIn("= " + text))
              .map(WrittenNumber::key)
              .collect(Collectors.toSet()));
    }
  }

  UnmarkedWorksheets(Filing filing, WithheldFigures figures) {
    this.filing = filing;
    for (Figure figure : figures.all()) {
      touched.add(figure.name().worksheet());
      WrittenNumber.spellings(figure).forEach(spelling -> withheld.add(spelling.key()));
    }
  }

  /** Refuses those that a confidential document lists. */
  void refuseListed(Problems problems) {
    for (DocumentEntry entry : filing.documents()) {
      for (String worksheet : entry.worksheets()) {
        if (entry.confidential().isPresent() && !touched.contains(worksheet)) {
          problems.error(
              entry.place(),
              "this document is confidential, but the public workbook would show all of "
                  + worksheet,
              "List its confidential figures under \"confidential:\", or %s.* for all of them."
                  .formatted(worksheet));
        }
      }
    }
  }

  /** Warns of those with a figure that only the full version prints, by whatever means. */
  void warnOfPrinted(ComposedVersion full, ComposedVersion published, Problems problems) {
    Printed open = Printed.in(published.composed().documents());
    Set<String> settled = new HashSet<>(touched);
    filing.settings().confidential().released().forEach(it -> settled.add(it.name().worksheet()));
    for (Document document : full.composed().documents()) {
      Printed restricted = Printed.in(List.of(document));
      restricted.texts().removeAll(open.texts());
      restricted.numbers().removeAll(open.numbers());
      restricted.numbers().removeAll(withheld);
      filing.calculation().worksheets().stream()
          .filter(sheet -> !settled.contains(sheet.name()))
          .flatMap(
              sheet -> sheet.lines().stream().flatMap(line -> printed(line, restricted)).limit(1))
          .forEach(
              name ->
                  problems.warning(
                      document.source(),
                      "only restricted matter prints %s, but the public workbook would show all of %s"
                          .formatted(name, name.worksheet()),
                      "List its confidential figures under \"confidential:\" or, if it has none, list %s.* under \"released\"."
                          .formatted(name.worksheet())));
    }
  }

  /** A short number counts only beside its line's label. */
  private static Stream<FigureName> printed(Line line, Printed restricted) {
    boolean labelled = restricted.texts().contains(line.label());
    Predicate<WrittenNumber> isPrinted =
        number ->
            restricted.numbers().contains(number.key()) && (labelled || number.isDistinctive());
    return line.figures().values().stream()
        .filter(figure -> WrittenNumber.spellings(figure).stream().anyMatch(isPrinted))
        .map(Figure::name);
  }
}
