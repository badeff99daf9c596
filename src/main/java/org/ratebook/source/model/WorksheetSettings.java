package org.ratebook.source.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.model.Model;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;

/** The keys that every worksheet in filing.yaml has, whatever its kind. */
public record WorksheetSettings(
    @JsonPropertyDescription(
            "A file in the filing's model folder or, failing that, a standard model.")
        Node.Scalar model,
    @JsonPropertyDescription("What references call the worksheet, in place of the model's label.")
        Optional<String> label,
    @JsonPropertyDescription("In place of the model's title.") Optional<String> title,
    @JsonPropertyDescription("Added to each line number.")
        @Yaml.AtMost(100_000)
        @JsonProperty(defaultValue = "0")
        int lineOffset,
    @JsonPropertyDescription(
            "For a worksheet that the model's formulas name, the one to read instead.")
        Map<Identifier, Identifier> uses) {

  /** The model, with the label and the title that this worksheet gives it. */
  public Model renamed(Model standard) {
    String ownTitle = title.orElse(standard.title());
    return standard.titled(
        label.orElse(standard.label().equals(standard.title()) ? ownTitle : standard.label()),
        ownTitle);
  }

  public Map<String, String> usesByName() {
    Map<String, String> byName = new HashMap<>();
    uses.forEach((named, instead) -> byName.put(named.value(), instead.value()));
    return byName;
  }
}
