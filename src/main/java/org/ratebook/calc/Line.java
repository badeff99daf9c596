package org.ratebook.calc;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/**
 * A calculated line of a worksheet.
 *
 * @param name {@code worksheet.id}, with no keys
 * @param number as printed: "58", "143a" or, for a line shown as a column, "(c)"
 * @param reference its formula in words, such as "Line 28 × Line 23", or an input's source
 * @param axes none, one or two
 * @param totalled the names of the axes along which it has a total
 * @param figures by their keys, in printing order with totals last
 */
public record Line(
    FigureName name,
    String number,
    Appearance appearance,
    String reference,
    List<Axis> axes,
    Set<String> totalled,
    Map<List<String>, Figure> figures)
    implements WorksheetEntry {
  public Line {
    axes = List.copyOf(axes);
    totalled = Set.copyOf(totalled);
    figures = Collections.unmodifiableMap(new CompactMap<>(figures));
  }

  /**
   * How a line is printed.
   *
   * @param indent steps in from the left
   * @param inTotalColumn whether a single figure joins the table of the lines around it
   */
  public record Appearance(
      String label, Format format, boolean bold, int indent, boolean inTotalColumn) {
    public Appearance(String label, Format format, boolean bold, int indent) {
      this(label, format, bold, indent, false);
    }

    public Appearance labelled(String other) {
      return new Appearance(other, format, bold, indent, inTotalColumn);
    }
  }

  public Line withReference(String other) {
    return with(other, figures);
  }

  public Line with(String otherReference, Map<List<String>, Figure> others) {
    return new Line(name, number, appearance, otherReference, axes, totalled, others);
  }

  public String id() {
    return name.id();
  }

  public String label() {
    return appearance.label();
  }

  public Format format() {
    return appearance.format();
  }

  public Optional<Figure> figure(List<String> keys) {
    return Optional.ofNullable(figures.get(keys));
  }

  /** The figure with the given keys, or a problem that says which key is wrong. */
  public Figure require(List<String> keys, Place asked) {
    return figure(keys).orElseThrow(() -> wrongKeys(name.withKeys(keys), axes, totalled, asked));
  }

  public boolean hasWithheld() {
    return figures.values().stream().anyMatch(Figure::isWithheld);
  }

  /** The keys along one of this line's axes, ending in its total if it has one. */
  public List<String> keysAlong(Axis axis) {
    return keysAlong(axis, totalled);
  }

  /** The keys of an axis, and then the total if the axis is among those totalled. */
  public static List<String> keysAlong(Axis axis, Set<String> totalled) {
    return totalled.contains(axis.name())
        ? Stream.concat(axis.keys().stream(), Stream.of(Axis.TOTAL)).toList()
        : axis.keys();
  }

  /** Says why a name picks no figure from a line of the given shape. */
  public static ProblemException wrongKeys(
      FigureName name, List<Axis> axes, Set<String> totalled, Place asked) {
    if (axes.isEmpty()) {
      return new ProblemException(
          asked, name.line() + " is one figure and has no keys", "Leave out the part in brackets.");
    }
    if (name.keys().size() != axes.size()) {
      List<String> axisNames = axes.stream().map(Axis::name).toList();
      return new ProblemException(
          asked,
          name.line() + " has a figure for each " + String.join(" and ", axisNames),
          "Say which one, as in " + name.withKeys(axisNames) + ".");
    }
    int wrong = 0;
    while (keysAlong(axes.get(wrong), totalled).contains(name.keys().get(wrong))) {
      wrong++;
    }
    Axis axis = axes.get(wrong);
    String key = name.keys().get(wrong);
    return key.equals(Axis.TOTAL)
        ? new ProblemException(
            asked,
            name.line() + " has no total across " + axis.name(),
            "Add \"total: sum\" to that line of the model.")
        : new ProblemException(
            asked,
            name.line() + " has no " + axis.name() + " \"" + key + "\"",
            Spelling.hint(key, keysAlong(axis, totalled)));
  }

  /** What a reader must be told about figures that are not as the model would have them. */
  public List<String> remarks() {
    Set<String> remarks = new LinkedHashSet<>();
    figures.values().forEach(figure -> remark(figure).ifPresent(remarks::add));
    return List.copyOf(remarks);
  }

  private static String which(Figure figure) {
    return figure.name().keys().isEmpty() ? "" : " for " + String.join(", ", figure.name().keys());
  }

  private static Optional<String> remark(Figure figure) {
    if (figure.origin() instanceof Origin.Stated stated) {
      return Optional.of("Stated" + which(figure) + ", not computed. " + stated.reason());
    }
    if (figure.origin() instanceof Origin.Unavailable unavailable) {
      return Optional.of(
          "Not available; lines that depend on it are blank. " + unavailable.reason());
    }
    if (figure.origin() instanceof Origin.Recalculated cell) {
      return cell.savedValue()
          .map(saved -> "Rests on the value saved in " + saved + ", which was not recalculated.");
    }
    if (figure.origin() instanceof Origin.Replaced) {
      return Optional.of(
          "Replaced" + which(figure) + " for this run with --set; not the filing's own figure.");
    }
    return Optional.empty();
  }
}
