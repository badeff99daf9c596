package org.ratebook.source.form1;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.source.form1.Form1Cell.Timing;
import org.ratebook.source.form1.Taxonomy.Location;

/** Derives the cells of the printed form, on lines that have fixed numbers, from a taxonomy. */
final class TaxonomyCells {
  private static final String SYSTEM = "NameOfTransmissionSystemAxis";

  /** By the taxonomy's name for the period. A period not listed is for quarterly reports alone. */
  private static final Map<String, Timing> DATES =
      Map.of(
          "Current", Timing.END_OF_YEAR,
          "Prior", Timing.BEGINNING_OF_YEAR,
          "QYPrior", Timing.BEGINNING_OF_YEAR,
          "prior12MonthsInstant", Timing.BEGINNING_OF_YEAR,
          "Prior2", Timing.BEGINNING_OF_PREVIOUS_YEAR);

  private static final Map<String, Timing> SPANS =
      Map.of(
          "Current", Timing.YEAR,
          "QYCurrent", Timing.YEAR,
          "Prior", Timing.PREVIOUS_YEAR,
          "CumQuarter1", Timing.THROUGH_MARCH,
          "CumQuarter2", Timing.THROUGH_JUNE,
          "CumQuarter3", Timing.THROUGH_SEPTEMBER,
          "CumQuarter4", Timing.YEAR);

  private final Taxonomy taxonomy;
  private final Map<String, List<Location>> labels;
  private final Map<String, List<Location>> headings;

  private TaxonomyCells(Taxonomy taxonomy) {
    this.taxonomy = taxonomy;
    this.labels =
        taxonomy.locations().stream()
            .filter(location -> location.part("ValueType").equals("Label"))
            .collect(groupingBy(TaxonomyCells::lineKey));
    this.headings = taxonomy.headings().stream().collect(groupingBy(TaxonomyCells::columnKey));
  }

  /** In the form's order. A place that the taxonomy gives to several concepts is left out. */
  static List<Form1Cell> of(Taxonomy taxonomy) {
    TaxonomyCells deriver = new TaxonomyCells(taxonomy);
    Map<CellAddress, List<Form1Cell>> claims = new TreeMap<>(CellAddress.ORDER);
    for (Location location :
        taxonomy.locations().stream().flatMap(LocationErrata::withOmissions).toList()) {
      deriver
          .cell(location)
          .ifPresent(
              cell -> claims.computeIfAbsent(cell.address(), free -> new ArrayList<>()).add(cell));
    }
    List<Form1Cell> cells =
        claims.values().stream()
            .filter(rivals -> rivals.stream().allMatch(rivals.get(0)::meansTheSameAs))
            .map(rivals -> rivals.get(0))
            .toList();
    Map<String, List<Form1Cell>> byConcept = cells.stream().collect(groupingBy(Form1Cell::concept));
    return cells.stream().map(cell -> cell.withSum(deriver.sum(cell, byConcept))).toList();
  }

  private static String lineKey(Location location) {
    return LocationErrata.schedule(location).map(Schedule::name).orElse("")
        + " "
        + location.part("Row");
  }

  private static String columnKey(Location location) {
    return location.page() + " " + location.part("Column");
  }

  private Optional<Form1Cell> cell(Location location) {
    if (!location.part("ValueType").equals("Value") || !taxonomy.isAmount(location.concept())) {
      return Optional.empty();
    }
    return LocationErrata.schedule(location)
        .flatMap(schedule -> cell(schedule, LocationErrata.corrected(schedule, location)));
  }

  private Optional<Form1Cell> cell(Schedule schedule, Location location) {
    String concept = location.concept();
    String line = location.part("Row");
    String column = location.part("Column");
    Timing timing = (taxonomy.isBalance(concept) ? DATES : SPANS).get(location.part("Period"));
    Map<String, String> members = new HashMap<>();
    List<String> rowAxes = new ArrayList<>();
    for (String dimension : location.part("Dimension").replaceAll("ferc:|\\s", "").split(",", -1)) {
      String[] sides = dimension.split("=", 2);
      if (sides.length == 2) {
        members.put(sides[0], sides[1]);
      } else if (!dimension.isEmpty()) {
        rowAxes.add(dimension);
      }
    }
    // Any other axis without a member is that of rows which the company adds below the line.
    if (timing == null
        || !Form1Citation.CELL.matcher("1." + line + "." + column).matches()
        || line.equals("*")
        || !rowAxes.stream().allMatch(SYSTEM::equals)) {
      return Optional.empty();
    }
    String description =
        schedule.title() + heading(location) + ": " + label(location, members.values().stream());
    return Optional.of(
        new Form1Cell(
            schedule.address(line, column),
            description,
            concept,
            members,
            rowAxes.stream().findFirst(),
            timing,
            Form1Cell.Kind.of(description),
            List.of()));
  }

  private String heading(Location value) {
    return headings.getOrDefault(columnKey(value), List.of()).stream()
        .min(Comparator.comparing(heading -> !isInSection(heading, value)))
        .map(heading -> ", " + plain(heading.part("ColumnName")).replace(":", ""))
        .orElse("");
  }

  private static boolean isInSection(Location one, Location other) {
    return one.part("Schedule").equals(other.part("Schedule"));
  }

  /** The line's label as it is printed or, where the taxonomy has none, the concept's. */
  private String label(Location value, Stream<String> members) {
    return labels.getOrDefault(lineKey(value), List.of()).stream()
        .flatMap(label -> taxonomy.label(label.concept(), label.part("ColumnName")).stream())
        .map(label -> plain(label).replaceFirst("^Quarter \\d$", "Total for $0"))
        // Of a line's several labels, the printed one has its account's number or says "total".
        .min(
            Comparator.comparing((String label) -> Form1Cell.Kind.of(label))
                .thenComparing(label -> !label.startsWith("("))
                .thenComparing(String::length)
                .thenComparing(Comparator.naturalOrder()))
        .orElseGet(
            () ->
                Stream.concat(Stream.of(value.concept()), members.sorted())
                    .map(concept -> plain(taxonomy.label(concept, "label").orElse(concept)))
                    .collect(joining(", ")));
  }

  private static String plain(String label) {
    return label
        .replaceAll("<[^<>]*>|\\[(?:Member|Abstract)]", " ")
        .replaceAll("[\\s\\h]+", " ")
        .strip();
  }

  /** The cells that add up to a total, among those of its line and its column. */
  private List<Form1Citation.Part> sum(Form1Cell total, Map<String, List<Form1Cell>> byConcept) {
    Map<CellAddress, Boolean> addends = new TreeMap<>(CellAddress.ORDER);
    Map<String, Boolean> concepts = taxonomy.addends(total.concept());
    concepts.forEach(
        (concept, subtracted) ->
            byConcept.getOrDefault(concept, List.of()).stream()
                .filter(cell -> cell.timing() == total.timing())
                .filter(cell -> cell.members().equals(total.members()))
                .map(Form1Cell::address)
                .filter(
                    at ->
                        at.sharesColumnWith(total.address()) || at.sharesLineWith(total.address()))
                .findFirst()
                .ifPresent(at -> addends.put(at, subtracted)));
    return addends.entrySet().stream()
        .map(
            one ->
                new Form1Citation.Part(one.getValue(), one.getKey().id(), Optional.empty(), false))
        .toList();
  }
}
