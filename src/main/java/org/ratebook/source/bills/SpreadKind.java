package org.ratebook.source.bills;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.source.model.WorksheetKind;

/** A worksheet of how the change between two worksheets of bills is spread across accounts. */
public final class SpreadKind {
  public static final WorksheetKind<Keys> KIND =
      WorksheetKind.of(
          Keys.class, context -> (worksheet, keys) -> worksheet.setRows(read(keys.spread())));

  private static final List<BigDecimal> USUAL_PERCENTILES =
      Stream.of(0, 10, 25, 50, 75, 90, 100).map(BigDecimal::valueOf).toList();
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** Its key in filing.yaml. */
  public record Keys(
      @JsonPropertyDescription("The change in bills, across accounts.") Spread spread) {}

  record Spread(
      @JsonPropertyDescription("The column that names the account.") Identifier across,
      @JsonPropertyDescription("The line with the current bill, as worksheet.id.")
          Located<FigureName> current,
      @JsonPropertyDescription("The line with the proposed bill, as worksheet.id.")
          Located<FigureName> proposed,
      @JsonPropertyDescription(
              "Rising numbers from 0 to 100. By default [0, 10, 25, 50, 75, 90, 100].")
          Optional<Located<List<Node.Scalar>>> percentiles,
      @JsonPropertyDescription(
              "The edges of the histogram, in dollars of change, rising. By default [0].")
          Optional<Located<List<Node.Scalar>>> bands,
      @JsonPropertyDescription("A file to write with each account's change. It is never posted.")
          Optional<Node.Scalar> csv,
      @JsonPropertyDescription("Columns of text to add to that file.") List<Identifier> with,
      Place place) {}

  private SpreadKind() {}

  private static RowPlan read(Spread spread) {
    List<BigDecimal> percentiles =
        spread.percentiles().map(SpreadKind::rising).orElse(USUAL_PERCENTILES);
    if (percentiles.stream().anyMatch(each -> each.signum() < 0 || each.compareTo(HUNDRED) > 0)) {
      throw new ProblemException(
          spread.percentiles().orElseThrow().place(),
          "a percentile is from 0 to 100",
          "Write them like [10, 50, 90].");
    }
    return new RowPlan.Spread(
        spread.across().value(),
        line(spread.current()),
        line(spread.proposed()),
        percentiles,
        spread.bands().map(SpreadKind::rising).orElse(List.of(BigDecimal.ZERO)),
        spread.csv().map(SpreadKind::fileName),
        Identifier.values(spread.with()),
        spread.place());
  }

  private static FigureName line(Located<FigureName> line) {
    if (!line.value().keys().isEmpty()) {
      throw new ProblemException(
          line.place(), "a spread compares whole lines", "Leave out the part in brackets.");
    }
    return line.value();
  }

  private static List<BigDecimal> rising(Located<List<Node.Scalar>> list) {
    List<BigDecimal> numbers =
        list.value().stream().map(node -> ValueParser.number(node.text(), node.place())).toList();
    if (numbers.isEmpty()
        || !numbers.equals(List.copyOf(new TreeSet<>(numbers)))
        || list.value().stream().anyMatch(node -> node.text().contains("%"))) {
      throw new ProblemException(
          list.place(),
          "these must be plain numbers, each greater than the last",
          "Write them like [10, 50, 90], with no commas inside a number.");
    }
    return numbers;
  }

  private static String fileName(Node node) {
    if (!node.text().matches("[a-z0-9][a-z0-9_-]*\\.csv")) {
      throw new ProblemException(
          node.place(),
          "\"" + node.text() + "\" cannot be the file's name",
          "Use small letters, digits and hyphens, as in accounts.csv.");
    }
    return node.text();
  }
}
