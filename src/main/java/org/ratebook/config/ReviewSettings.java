package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.ValueParser;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.ProblemException;

/**
 * The "review" of filing.yaml: what {@code check} holds the figures against, and what the user has
 * confirmed.
 */
@Yaml.Recovers(fromValues = true)
public record ReviewSettings(
    @JsonPropertyDescription("Figures that the tariff fixes, each with its value.")
        Map<Located<FigureName>, TariffValue> tariffValues,
    @JsonPropertyDescription("Which changes from an earlier year need explaining.")
        Optional<Moves> moves,
    @JsonPropertyDescription("Rates that are meant as credits.") List<FigurePattern> mayBeNegative,
    @JsonPropertyDescription("Worksheets that are meant to read another year's Form 1.")
        List<Identifier> otherForm1,
    @JsonPropertyDescription("Files whose content is meant to be an example's.")
        List<String> keptFromExample) {
  /** Its key in filing.yaml. */
  public static final String KEY = "review";

  /** A value that only a rate filing may change, such as the return on equity. */
  @Yaml.Shorthand("value")
  public record TariffValue(
      @JsonPropertyDescription("The value that the tariff states.") BigDecimal value,
      @JsonPropertyDescription("How far the figure may be from it.")
          @JsonProperty(defaultValue = "0")
          BigDecimal within) {}

  /** Which changes from last year need explaining. */
  public record Moves(
      @JsonPropertyDescription("The percentage above which a move needs a reason, such as 10%.")
          Percentage over,
      @JsonPropertyDescription("The smallest amount that needs a reason.")
          @JsonProperty(defaultValue = "0")
          BigDecimal atLeast,
      @JsonPropertyDescription(
              "For each worksheet, the earlier one to compare it with, or \"last year\".")
          @JsonProperty(required = true)
          Map<Identifier, Node.Scalar> compare,
      @JsonPropertyDescription("The reason for each move, by figure.")
          Map<Located<FigureName>, String> explained) {
    /** Stands in {@code compare} for the table of last year's figures. */
    public static final String LAST_YEAR = "last year";
  }

  /** A share that is written with its sign, since "over: 10" would mean 1,000% and never warn. */
  public record Percentage(BigDecimal share) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Percentage of(Node node) {
      if (!node.text().endsWith("%")) {
        throw new ProblemException(
            node.place(), "a percentage is needed here", "Write it with its sign, as in 10%.");
      }
      return new Percentage(ValueParser.number(node.text(), node.place()).abs());
    }
  }

  /** Each mention of a worksheet. */
  List<Identifier> worksheetsNamed() {
    List<Identifier> names = new ArrayList<>(otherForm1);
    List<Located<FigureName>> figures = new ArrayList<>(tariffValues.keySet());
    if (moves.isPresent()) {
      figures.addAll(moves.get().explained().keySet());
      names.addAll(moves.get().compare().keySet());
      moves.get().compare().values().stream()
          .filter(earlier -> !earlier.text().equals(Moves.LAST_YEAR))
          .forEach(earlier -> names.add(new Identifier(earlier.text(), earlier.place())));
    }
    figures.forEach(
        figure -> names.add(new Identifier(figure.value().worksheet(), figure.place())));
    return names;
  }
}
