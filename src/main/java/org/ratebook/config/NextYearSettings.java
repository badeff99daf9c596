package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.FigureName;
import org.ratebook.io.yaml.Node;

/** The "next_year" of filing.yaml: what next year's filing takes from this one. */
public record NextYearSettings(
    @JsonPropertyDescription("Inputs and dates that stay as they are.") List<FigurePattern> keep,
    @JsonPropertyDescription("Files that stay as they are, under the same names.")
        List<Node.Scalar> keepFiles,
    @JsonPropertyDescription("Years and dates that move on by a year.") List<FigurePattern> advance,
    @JsonPropertyDescription("Next year's input on the left takes this year's figure on the right.")
        Map<FigurePattern, FigurePattern> carry) {

  /**
   * The figures of this year's that are to fill an input of next year's, the first of them
   * prevailing.
   */
  public List<FigureName> carriedInto(FigureName input) {
    return carry.entrySet().stream()
        .filter(rule -> rule.getKey().matches(input))
        .map(rule -> rule.getKey().counterpart(input, rule.getValue()))
        .toList();
  }
}
