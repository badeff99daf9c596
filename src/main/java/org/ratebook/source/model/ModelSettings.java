package org.ratebook.source.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.Format;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.Place;

/** What a model's YAML file may say. */
@Yaml.Recovers(fromValues = true)
public record ModelSettings(
    @JsonPropertyDescription(
            "What references on other worksheets call it, such as Schedule 1. By default, its"
                + " title.")
        Optional<String> label,
    @JsonPropertyDescription("The title at the head of the worksheet.") String title,
    @JsonPropertyDescription("The format of each line that has none of its own.")
        @Yaml.Examples({"dollars", "dollars 2", "number", "percent"})
        Optional<Node.Scalar> format,
    @JsonPropertyDescription(
            "Keys that the model fixes: a list for each axis, or each key with its label.")
        Map<Identifier, Node> axes,
    @JsonPropertyDescription("The range of your own workbook that holds each axis's keys.")
        Map<Identifier, Node.Scalar> keys,
    @JsonPropertyDescription(
            "Axes whose keys print as rows, with the lines as columns. A heading starts a new"
                + " table.")
        List<Identifier> keysDown,
    @JsonPropertyDescription("The months for which the model needs FERC's interest rates.")
        Optional<Months> interestMonths,
    @JsonPropertyDescription("The lines, with any headings and notes between them.")
        @JsonProperty(required = true)
        List<Fallible<Item>> lines,
    @JsonPropertyDescription("Comparisons that must hold.") List<Check> checks) {

  private static final String LINE_NUMBER =
      "The printed number: 58, 58a, 58.1, or (a) for a column. A line with an id takes the"
          + " next one by default.";

  /** An entry under "lines". */
  @Yaml.Variants(
      value = {Heading.class, Line.class, Note.class},
      otherwise = Line.class)
  sealed interface Item {}

  record Heading(
      @JsonPropertyDescription("A heading between lines.") String heading,
      @JsonPropertyDescription(LINE_NUMBER) Optional<Node.Scalar> line)
      implements Item {}

  record Note(
      @JsonPropertyDescription("A note between lines.") String note,
      @JsonPropertyDescription(LINE_NUMBER) Optional<Node.Scalar> line)
      implements Item {}

  record Line(
      @JsonPropertyDescription("The line's name in formulas.") Identifier id,
      @JsonPropertyDescription(LINE_NUMBER) Optional<Node.Scalar> line,
      @JsonPropertyDescription("The description that is printed.") String label,
      @JsonPropertyDescription(
              "How it prints: dollars, number, percent, year or date. Add decimals as in dollars 3."
                  + " By default, the model's format.")
          @Yaml.Examples({"dollars", "dollars 2", "number", "number 2", "percent", "year", "date"})
          Optional<Format> format,
      @JsonPropertyDescription("Its axis, or two, such as [class, season].")
          Optional<Located<List<Identifier>>> by,
      @JsonPropertyDescription("Its cell or range in your own workbook.")
          Optional<Node.Scalar> cell,
      @JsonPropertyDescription(
              "Makes the line an input, and says where the figure comes from. A line needs input,"
                  + " formula or cell.")
          Optional<Node> input,
      @JsonPropertyDescription(
              "For an input that is a setting, its value unless the filing gives another.")
          @JsonProperty("default")
          Optional<Node.Scalar> byDefault,
      @JsonPropertyDescription("Lets a table give an input with two axes by naming a key.")
          Optional<Located<Boolean>> choice,
      @JsonPropertyDescription(
              "For an input with one axis, why a key that only another input lists counts as 0.")
          Optional<Node.Scalar> zeroIfAbsent,
      @JsonPropertyDescription(
              "How it is worked out: one formula, or one for each key of the first axis.")
          Optional<Node> formula,
      @JsonPropertyDescription(
              "How its total is found: sum, same (the line's own formula worked on totals) or a"
                  + " formula.")
          @Yaml.Examples({"sum", "same"})
          Optional<Node.Scalar> total,
      @JsonPropertyDescription("For a line with two axes, the only one to total along.")
          Optional<Identifier> totalOver,
      @JsonPropertyDescription("Prints the line in bold.") boolean bold,
      @JsonPropertyDescription("Steps of indentation, up to 4.")
          @Yaml.AtMost(4)
          @JsonProperty(defaultValue = "0")
          int indent,
      @JsonPropertyDescription(
              "Prints a single figure in the Total column of the lines around it, not in a table of"
                  + " its own.")
          boolean inTotalColumn,
      Place place)
      implements Item {}

  record Check(
      @JsonPropertyDescription("A comparison that must hold for every key, or the build stops.")
          Node.Scalar check,
      @JsonPropertyDescription("What must hold, in words.") String label,
      @JsonPropertyDescription("How near two sides must be to count as equal. By default 0.00001.")
          Optional<BigDecimal> within,
      @JsonPropertyDescription("What to do when it fails.") Optional<String> hint,
      @JsonPropertyDescription("Makes a failure a warning, so that the build goes on.")
          boolean warn) {}

  record Months(
      @JsonPropertyDescription("The line with the date on which interest starts.") Node.Scalar from,
      @JsonPropertyDescription("The line with the date through which it runs.") Node.Scalar through,
      @JsonPropertyDescription("The line with the date after which the last rate is held.")
          Optional<Node.Scalar> holdAfter,
      Place place) {}
}
