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
  private final ConceptMap map;
  private final Form1Cover cover;
  private final Map<String, List<XbrlFact>> byConcept;

  private Form1(Place file, ConceptMap map, List<XbrlFact> facts) {
    this.file = file;
    this.map = map;
    this.cover = Form1Cover.of(facts, file);
    this.byConcept = facts.stream().collect(groupingBy(XbrlFact::concept));
  }

  public static Form1 read(SourceFile file, ConceptMap map) {
    Set<String> concepts = new HashSet<>(Form1Cover.CONCEPTS);
    map.cells().forEach(cell -> concepts.add(cell.concept()));
    return new Form1(file.place(), map, XbrlReader.read(file, concepts));
  }

  public Place place() {
    return file;
  }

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

  /** Why the standard map of cells may be wrong for this report, if it was made for other years. */
  public Optional<String> doubtAboutMap() {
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

  /**
   * For every cell of the map: its id, its row's name on a page whose rows repeat, its value unless
   * it is blank, and its description. A cell with conflicting values is a problem, and is left out.
   */
  List<List<String>> entries(Problems problems) {
    List<List<String>> entries = new ArrayList<>();
    for (Form1Cell cell : map.cells()) {
      Map<String, List<XbrlFact>> rows = rows(cell);
      if (rows.isEmpty()) {
        entries.add(List.of(cell.id(), "", "", cell.description()));
      }
      entries.addAll(
          problems.each(
              rows.entrySet(),
              row ->
                  List.of(
                      cell.id(),
                      row.getKey(),
                      agreed(cell, row.getValue()).value(),
                      cell.description())));
    }
    return entries;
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
      cells.add(
          new Origin.Extract.Cell(
              part.name(),
              map.require(part.cell(), asked).description(),
              number,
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
        List.of());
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

  private Map<String, List<XbrlFact>> rows(Form1Cell cell) {
    return byConcept.getOrDefault(cell.concept(), List.of()).stream()
        .filter(fact -> cell.isReportedBy(fact, cover.year()))
        .collect(groupingBy(cell::rowOf, LinkedHashMap::new, Collectors.toList()));
  }

  private static XbrlFact agreed(Form1Cell cell, List<XbrlFact> facts) {
    return facts.stream()
        .reduce((first, again) -> first.repeatedBy(again, "Form 1 " + cell.id()))
        .orElseThrow();
  }
}
