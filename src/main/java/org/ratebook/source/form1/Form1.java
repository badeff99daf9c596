package org.ratebook.source.form1;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.calc.Origin;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.calc.model.Form1Source;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** One company's Form 1 for one year, by the cells of the printed form. */
public final class Form1 implements Form1Source {
  /** The first year reported under Order No. 898, 183 FERC ¶ 61,205. */
  private static final int ORDER_898 = 2025;

  /**
   * What a citation comes to when its blank cells count as zero.
   *
   * @param blank whether all of them are blank
   * @param footnotes those of the cells, as plain text
   */
  public record Answer(BigDecimal value, boolean blank, List<String> footnotes) {
    public Answer {
      footnotes = List.copyOf(footnotes);
    }
  }

  private final Place file;
  private final String taxonomy;
  private final ConceptMap map;
  private final Form1Cover cover;
  private final Map<String, List<XbrlFact>> byConcept;

  private Form1(Place file, ConceptMap map, XbrlReader.Report report) {
    this.file = file;
    this.taxonomy = report.taxonomy();
    this.map = map.forReportUnder(taxonomy);
    this.cover = Form1Cover.of(report.facts(), file);
    this.byConcept = report.facts().stream().collect(groupingBy(XbrlFact::concept));
  }

  /** A report that is older than a map's taxonomy is read by the standard map instead. */
  public static Form1 read(SourceFile file, ConceptMap map) {
    Set<String> concepts = new HashSet<>(Form1Cover.CONCEPTS);
    concepts.addAll(map.concepts());
    return new Form1(file.place(), map, XbrlReader.read(file, concepts));
  }

  public Place place() {
    return file;
  }

  /** The date of FERC's taxonomy that the report was filed under. */
  String taxonomy() {
    return taxonomy;
  }

  /** The map by which this report is read. */
  public ConceptMap map() {
    return map;
  }

  /** The company's name, as the report gives it. */
  public String company() {
    return cover.company();
  }

  /** FERC's identifier for the company, such as C000620. */
  public String identifier() {
    return cover.identifier();
  }

  Form1Cover cover() {
    return cover;
  }

  @Override
  public int year() {
    return cover.year();
  }

  /** Why the map of cells may be wrong for this report, if it was made for other years. */
  public Optional<String> doubtAboutMap() {
    if (map.taxonomy().isPresent()) {
      return map.taxonomy()
          .filter(named -> !named.equals(taxonomy))
          .map(
              named ->
                  "this Form 1 was filed under FERC's taxonomy of %s, but the one named is of %s"
                      .formatted(taxonomy, named));
    }
    if (year() >= ConceptMap.FIRST_YEAR && year() <= ConceptMap.LAST_YEAR) {
      return Optional.empty();
    }
    return Optional.of(
        "this Form 1 is for %d, but Ratebook's map of pages and lines was made for %d to %d%s"
            .formatted(
                year(),
                ConceptMap.FIRST_YEAR,
                ConceptMap.LAST_YEAR,
                year() >= ORDER_898
                    ? ", and Order No. 898 changed the form's accounts and lines from " + ORDER_898
                    : ""));
  }

  /** Whose report this is, with FERC's identifier, and for what year. */
  public String title() {
    return cover.title() + " (" + cover.identifier() + ")";
  }

  /** The facts of a cell that have values, by the name of their row. */
  Map<String, List<XbrlFact>> rows(Form1Cell cell) {
    return facts(cell)
        .filter(fact -> !fact.value().isEmpty())
        .collect(groupingBy(cell::rowOf, LinkedHashMap::new, Collectors.toList()));
  }

  /** The footnotes to a cell, whether or not it is blank, in one row or else in all. */
  List<String> footnotes(Form1Cell cell, Optional<String> row) {
    return facts(cell)
        .filter(fact -> row.map(cell.rowOf(fact)::equals).orElse(true))
        .flatMap(fact -> fact.footnotes().stream())
        .distinct()
        .toList();
  }

  @Override
  public Reading read(Form1Citation citation, Place asked) {
    Problems.checkEach(citation.parts(), part -> find(part, asked));
    BigDecimal sum = BigDecimal.ZERO;
    List<Origin.Extract.Cell> cells = new ArrayList<>();
    for (Form1Citation.Part part : citation.parts()) {
      Optional<XbrlFact> fact = find(part, asked);
      Optional<BigDecimal> number = fact.flatMap(XbrlFact::number);
      BigDecimal amount = number.orElse(BigDecimal.ZERO);
      sum = part.subtracted() ? sum.subtract(amount) : sum.add(amount);
      Form1Cell cell = map.require(part.cell(), asked);
      cells.add(
          new Origin.Extract.Cell(
              part.name(),
              cell.description(),
              number,
              footnotes(cell, part.row()),
              fact.map(XbrlFact::place).orElse(file)));
    }
    return new Reading(
        sum,
        new Origin.Input(
            citation.text(), file, Optional.of(new Origin.Extract(cover.title(), cells))));
  }

  /** Throws a problem for a cell that is unknown, has conflicting values or has several rows. */
  public Answer answer(Form1Citation citation, Place asked) {
    Form1Citation lenient = citation.allowingBlanks();
    return new Answer(
        read(lenient, asked).value(),
        lenient.parts().stream().allMatch(part -> find(part, asked).isEmpty()),
        lenient.parts().stream()
            .flatMap(part -> footnotes(map.require(part.cell(), asked), part.row()).stream())
            .distinct()
            .toList());
  }

  /** The number that a part cites, which is empty only where the part allows a blank. */
  private Optional<XbrlFact> find(Form1Citation.Part part, Place asked) {
    Form1Cell cell = map.require(part.cell(), asked);
    Map<String, List<XbrlFact>> rows = rows(cell);
    part.row().ifPresent(row -> requireRow(cell, row, asked));
    if (part.row().isEmpty() && rows.size() > 1) {
      throw new ProblemException(
          asked,
          "Form 1 " + cell.id() + " has " + rows.size() + " rows in " + file,
          "Name one in brackets, like %s[%s]. \"ratebook form1 FILE\" lists them."
              .formatted(cell.id(), rows.keySet().iterator().next()));
    }
    Optional<XbrlFact> fact =
        (part.row().isPresent() ? part.row().map(rows::get) : rows.values().stream().findFirst())
            .map(facts -> agreed(cell, facts));
    if (fact.isEmpty() && !part.mayBeBlank()) {
      throw new ProblemException(
          asked,
          "Form 1 " + part.name() + " (" + cell.description() + ") is blank in " + file,
          "A blank is never taken as zero. If it means none, write \"or 0\" after the cell, or"
              + " give the input its value in a table.");
    }
    if (fact.isPresent() && fact.get().number().isEmpty()) {
      throw new ProblemException(
          asked,
          "Form 1 %s is \"%s\" at %s, which is not a number"
              .formatted(part.name(), fact.get().value(), fact.get().place()),
          "Cite a cell that holds an amount.");
    }
    return fact;
  }

  /** A misspelled row would otherwise pass for a blank, and with "or 0" for zero. */
  private void requireRow(Form1Cell cell, String row, Place asked) {
    if (cell.rowAxis().isEmpty()) {
      throw new ProblemException(
          asked, "Form 1 " + cell.id() + " has no rows to name", "Leave out the part in brackets.");
    }
    Set<String> known = new TreeSet<>();
    byConcept.values().forEach(facts -> facts.forEach(fact -> known.add(cell.rowOf(fact))));
    known.remove("");
    if (!known.contains(row)) {
      throw new ProblemException(
          asked,
          "Form 1 " + cell.id() + " has no row \"" + row + "\" in " + file,
          Spelling.hint(row, known));
    }
  }

  private Stream<XbrlFact> facts(Form1Cell cell) {
    return byConcept.getOrDefault(cell.concept(), List.of()).stream()
        .filter(fact -> cell.isReportedBy(fact, cover.year()));
  }

  /** The first of the facts, which must all have the same value. */
  static XbrlFact agreed(Form1Cell cell, List<XbrlFact> facts) {
    return facts.stream()
        .reduce((first, again) -> first.repeatedBy(again, "Form 1 " + cell.id()))
        .orElseThrow();
  }
}
