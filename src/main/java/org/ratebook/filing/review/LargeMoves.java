package org.ratebook.filing.review;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Keys;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.calc.Worksheet;
import org.ratebook.config.ReviewSettings.Moves;
import org.ratebook.document.Restriction;
import org.ratebook.filing.Filing;
import org.ratebook.filing.compare.ExpectedFigures;
import org.ratebook.io.csv.FiguresCsv;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Problems;
import org.ratebook.template.Fact;

/** Compares inputs with last year's. Computed lines are left out: they move because inputs do. */
public final class LargeMoves {
  /** Last year's figures, for worksheets whose last year is not itself in the filing. */
  public static final String LAST_YEAR = "data/last-year.csv";

  private static final Format SHARE = new Format(Format.Kind.PERCENT, 1);

  private final Calculation calculation;
  private final Moves rules;

  /**
   * For each worksheet that is compared, the one that holds its last year; none if a table does.
   */
  private final Map<String, Optional<String>> compared;

  private final Map<String, BigDecimal> tabled = new HashMap<>();

  private record Move(Figure figure, BigDecimal from, BigDecimal to) {
    BigDecimal size() {
      return to.subtract(from).abs();
    }

    String inWords() {
      String share =
          from.signum() == 0
              ? ""
              : " " + SHARE.inProse(size().divide(from.abs(), Decimals.CONTEXT));
      String span = figure.format().inProse(from) + " to " + figure.format().inProse(to);
      return (to.compareTo(from) > 0 ? "up" : "down") + share + " from last year, from " + span;
    }
  }

  private LargeMoves(Filing filing, Moves rules) {
    this.calculation = filing.calculation();
    this.rules = rules;
    this.compared = compared(filing, rules);
    if (compared.containsValue(Optional.empty())) {
      filing.sources().find(LAST_YEAR, filing.settings().place()).ifPresent(this::read);
    }
  }

  /** A submission is reviewed on the worksheets that it has. */
  private static Map<String, Optional<String>> compared(Filing filing, Moves rules) {
    Map<String, Optional<String>> compared = new LinkedHashMap<>();
    for (Map.Entry<Identifier, Node.Scalar> pair : rules.compare().entrySet()) {
      String name = pair.getKey().value();
      Optional<String> earlier =
          Optional.of(pair.getValue().text()).filter(text -> !text.equals(Moves.LAST_YEAR));
      if (filing.hasWorksheet(name) && earlier.map(filing::hasWorksheet).orElse(true)) {
        compared.put(name, earlier);
      }
    }
    return compared;
  }

  private void read(SourceFile table) {
    for (ExpectedFigures.Expected row : ExpectedFigures.read(TableReader.read(table))) {
      row.value().ifPresent(value -> tabled.put(key(row.worksheet(), row.id(), row.key()), value));
    }
  }

  private static String key(String worksheet, String id, String keys) {
    return worksheet + "." + id + "[" + keys + "]";
  }

  private static Optional<LargeMoves> of(Filing filing, Problems problems) {
    Optional<Moves> rules = filing.settings().review().moves();
    return rules.flatMap(given -> problems.attempt(() -> new LargeMoves(filing, given)));
  }

  /** Warns once for each line that has an unexplained move. */
  public static void check(Filing filing, Problems problems) {
    of(filing, problems).ifPresent(moves -> moves.warn(problems));
  }

  /** The explanations as templates see them. */
  public static Fact explained(Filing filing, Problems problems) {
    return new Fact.Items(
        of(filing, problems).map(moves -> moves.facts(problems)).orElse(List.of()));
  }

  /** What next year's filing needs as {@link #LAST_YEAR}, if anything. */
  public static Optional<String> tableForNextYear(Filing filing) {
    List<Worksheet> worksheets =
        filing.settings().review().moves().stream()
            .flatMap(moves -> compared(filing, moves).entrySet().stream())
            .filter(pair -> pair.getValue().isEmpty())
            .flatMap(pair -> filing.calculation().worksheet(pair.getKey()).stream())
            .toList();
    return worksheets.isEmpty()
        ? Optional.empty()
        : Optional.of(FiguresCsv.write(new Calculation(worksheets, Set.of())));
  }

  private void warn(Problems problems) {
    compared.keySet().stream()
        .flatMap(name -> calculation.worksheet(name).stream())
        .flatMap(worksheet -> worksheet.lines().stream())
        .flatMap(line -> largestUnexplained(line).stream())
        .forEach(
            move ->
                problems.warning(
                    move.figure().origin().place(),
                    move.figure().name() + " is " + move.inWords(),
                    "If that is right, say why in filing.yaml, under review, moves, explained: \"%s: ...\"."
                        .formatted(move.figure().name().line())));
  }

  private Optional<Move> largestUnexplained(Line line) {
    return line.figures().values().stream()
        .filter(figure -> figure.origin() instanceof Origin.Input && !isExplained(figure.name()))
        .flatMap(figure -> move(figure).stream())
        .filter(this::isLarge)
        .max(Comparator.comparing(Move::size));
  }

  private boolean isExplained(FigureName name) {
    return rules.explained().keySet().stream()
        .map(Located::value)
        .anyMatch(explained -> explained.equals(name) || explained.equals(name.line()));
  }

  private boolean isLarge(Move move) {
    boolean counts =
        switch (move.figure().format().kind()) {
          case DOLLARS -> move.size().compareTo(rules.atLeast().abs()) >= 0;
          case NUMBER, PERCENT -> true;
          case YEAR, DATE -> false;
        };
    return counts && move.size().compareTo(move.from().abs().multiply(rules.over().share())) > 0;
  }

  private Optional<Move> move(Figure figure) {
    return lastYear(figure.name())
        .flatMap(from -> figure.value().map(to -> new Move(figure, from, to)));
  }

  private Optional<BigDecimal> lastYear(FigureName name) {
    Optional<String> earlier = compared.getOrDefault(name.worksheet(), Optional.empty());
    return earlier.isPresent()
        ? calculation
            .figure(new FigureName(earlier.get(), name.id(), name.keys()))
            .flatMap(Figure::value)
        : Optional.ofNullable(tabled.get(key(name.worksheet(), name.id(), Keys.join(name.keys()))));
  }

  private List<Fact> facts(Problems problems) {
    return rules.explained().keySet().stream()
        .filter(reason -> compared.containsKey(reason.value().worksheet()))
        .flatMap(reason -> problems.attempt(() -> fact(reason)).stream())
        .toList();
  }

  /** A reason for a whole line is shown with the line's largest move. */
  private Fact fact(Located<FigureName> reason) {
    Line line = calculation.requireLine(reason.value(), reason.place());
    List<String> keys = reason.value().keys();
    Optional<Move> largest =
        (keys.isEmpty()
                ? line.figures().values().stream()
                : Stream.of(line.require(keys, reason.place())))
            .flatMap(figure -> move(figure).stream())
            .max(Comparator.comparing(Move::size));
    List<String> shown = largest.map(move -> move.figure().name().keys()).orElse(keys);
    boolean withheld =
        line.figures().values().stream()
            .anyMatch(
                each -> each.isWithheld() && (keys.isEmpty() || keys.equals(each.name().keys())));
    String detail = withheld || shown.isEmpty() ? "" : ", " + String.join(", ", shown);
    Map<String, Fact> about = new LinkedHashMap<>();
    about.put("label", new Fact.Text(line.label() + detail));
    about.put("line", new Fact.Text(line.number()));
    BiConsumer<String, String> disclose =
        (key, text) -> about.put(key, new Fact.Text(withheld ? Restriction.WITHHELD : text));
    disclose.accept("last_year", largest.map(Move::from).map(line.format()::inProse).orElse(""));
    disclose.accept("this_year", largest.map(Move::to).map(line.format()::inProse).orElse(""));
    disclose.accept("reason", requireNonNull(rules.explained().get(reason)));
    return new Fact.Group(about);
  }
}
