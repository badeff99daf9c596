package org.ratebook.source.form1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.folder.BundledFiles;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * Maps each cell of the printed Form 1 to the XBRL concept that reports it.
 *
 * <p>A map has three layers: the cells derived from a taxonomy, the commonly cited cells with their
 * shorter descriptions, and any that the user adds.
 */
public final class ConceptMap {
  /** The name among the templates of the table of commonly cited cells. */
  static final String COMMON = "data/form1-concepts.csv";

  /** The years of the reports against which the standard map has been checked. */
  static final int FIRST_YEAR = 2021;

  static final int LAST_YEAR = 2023;

  /**
   * A taxonomy that the user named.
   *
   * @param earlier the map for reports that were filed before it came into use
   */
  private record Named(String version, ConceptMap earlier) {}

  /** Holds the standard map, which is read when it is first needed. */
  private static final class Standard {
    static final List<Form1Cell> DERIVED = ConceptTable.derived();
    static final ConceptMap MAP = read(bundledCommon(), Optional.empty(), List.of());
  }

  private final Map<String, Form1Cell> cells = new LinkedHashMap<>();
  private final Map<String, Form1Cell> byKey = new HashMap<>();
  private final Set<String> listed = new HashSet<>();
  private final Optional<Named> named;

  private ConceptMap(List<Form1Cell> derived, Optional<Named> named) {
    this.named = named;
    derived.forEach(this::put);
  }

  /** The map that comes with Ratebook. */
  public static ConceptMap standard() {
    return Standard.MAP;
  }

  /** The map for reports filed under the taxonomy in one of FERC's ZIP files. */
  public static ConceptMap fromTaxonomy(SourceFile zip) {
    return read(bundledCommon(), Optional.of(zip), List.of());
  }

  static SourceFile bundledCommon() {
    return new SourceFile("templates/" + COMMON, BundledFiles.TEMPLATES.read(COMMON));
  }

  /** A cell in a later table of the user's replaces the same cell in an earlier one. */
  static ConceptMap read(
      SourceFile commonCells, Optional<SourceFile> zip, List<SourceFile> tables) {
    Problems problems = new Problems();
    List<Form1Cell> common = cells(List.of(commonCells), problems);
    List<Form1Cell> added = cells(tables, problems);
    Optional<Taxonomy> taxonomy = zip.flatMap(file -> problems.attempt(() -> Taxonomy.read(file)));
    problems.throwIfErrors();

    ConceptMap standard = new ConceptMap(Standard.DERIVED, Optional.empty());
    Stream.concat(common.stream(), added.stream()).forEach(standard::add);
    if (taxonomy.isEmpty()) {
      return standard;
    }
    ConceptMap map =
        new ConceptMap(
            TaxonomyCells.of(taxonomy.get()),
            Optional.of(new Named(taxonomy.get().version(), standard)));
    Stream.concat(common.stream().filter(map::stillHolds), added.stream()).forEach(map::add);
    return map;
  }

  private static List<Form1Cell> cells(List<SourceFile> tables, Problems problems) {
    return problems.each(tables, table -> ConceptTable.read(table, problems)).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Whether a common cell is where it was. Rows that repeat have no line that could move. */
  private boolean stillHolds(Form1Cell common) {
    return common.address().line().equals("*")
        || at(common.address()).filter(common::meansTheSameAs).isPresent();
  }

  private void add(Form1Cell cell) {
    put(
        at(cell.address())
            .filter(cell::meansTheSameAs)
            .map(known -> known.namedAs(cell))
            .orElse(cell));
    listed.add(cell.id());
  }

  /** A correction applies under whichever of the schedule's pages it is cited. */
  private void put(Form1Cell cell) {
    Form1Cell replaced = byKey.put(cell.address().key(), cell);
    if (replaced != null && !listed.contains(replaced.id())) {
      cells.remove(replaced.id());
    }
    cells.put(cell.id(), cell);
  }

  /** The date of the taxonomy that the user named, if this map comes from it. */
  Optional<String> taxonomy() {
    return named.map(Named::version);
  }

  /** The map for a report that was filed under the taxonomy of some date. */
  ConceptMap forReportUnder(String version) {
    return named
        .filter(its -> version.compareTo(its.version()) < 0)
        .map(Named::earlier)
        .orElse(this);
  }

  /** Every concept that this map could ask of a report. */
  Set<String> concepts() {
    Set<String> concepts = named.map(its -> its.earlier().concepts()).orElseGet(HashSet::new);
    cells.values().forEach(cell -> concepts.add(cell.concept()));
    return concepts;
  }

  Collection<Form1Cell> cells() {
    return cells.values();
  }

  /** Whether a cell is a common one or the user's, and so worth listing even when it is blank. */
  boolean isAlwaysListed(Form1Cell cell) {
    return listed.contains(cell.id());
  }

  /** The cell at a line and column, on whichever page of the schedule it is. */
  Optional<Form1Cell> at(CellAddress address) {
    return Optional.ofNullable(cells.getOrDefault(address.id(), byKey.get(address.key())));
  }

  /** The cells above and below an address in its schedule, from the top. */
  List<Form1Cell> column(CellAddress address) {
    return byKey.values().stream()
        .filter(cell -> cell.address().sharesColumnWith(address))
        .sorted(Comparator.comparingInt(cell -> cell.address().lineOrder()))
        .toList();
  }

  /** The same report's cells for the year before, if it has one for every cell cited. */
  public Optional<Form1Citation> yearEarlier(Form1Citation citation) {
    List<Form1Citation.Part> parts = new ArrayList<>();
    for (Form1Citation.Part part : citation.parts()) {
      Optional<Form1Cell> earlier = at(CellAddress.of(part.cell())).flatMap(this::yearEarlier);
      if (earlier.isEmpty()) {
        return Optional.empty();
      }
      parts.add(
          new Form1Citation.Part(
              part.subtracted(), earlier.get().id(), part.row(), part.mayBeBlank()));
    }
    return Optional.of(Form1Citation.of(parts));
  }

  private Optional<Form1Cell> yearEarlier(Form1Cell cell) {
    return cells.values().stream()
        .filter(other -> other.isYearBefore(cell))
        .min(
            Comparator.comparing(
                    (Form1Cell other) -> !other.address().sharesLineWith(cell.address()))
                .thenComparing(
                    other -> !other.address().schedule().equals(cell.address().schedule())));
  }

  /** Whether every cell cited is a balance at the end of the report's year. */
  public boolean isYearEndBalance(Form1Citation citation) {
    return citation.parts().stream()
        .map(part -> at(CellAddress.of(part.cell())))
        .allMatch(
            cell -> cell.filter(its -> its.timing() == Form1Cell.Timing.END_OF_YEAR).isPresent());
  }

  Form1Cell require(String id, Place asked) {
    return at(CellAddress.of(id))
        .orElseThrow(
            () ->
                new ProblemException(
                    asked,
                    "Form 1 " + id + " is not among the cells that Ratebook knows",
                    "\"ratebook form1 FILE\" lists them. To add one, name a table of cells as"
                        + " \"concepts\" under \"form1\" in filing.yaml."));
  }
}
