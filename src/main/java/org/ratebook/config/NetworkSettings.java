package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;

/** The "network" of filing.yaml: the cases and tables from which MW-miles are worked out. */
@Yaml.Recovers
public record NetworkSettings(
    @JsonPropertyDescription(
            "A case file for each season. Benefits and requests use summer, or else the first.")
        Node cases,
    @JsonPropertyDescription("The table of each line's length.") Optional<Node.Scalar> miles,
    @JsonPropertyDescription("The table of who owns each branch, generator and load.")
        Optional<Node.Scalar> owners,
    @JsonPropertyDescription("The table of each upgrade's branches.")
        Optional<Node.Scalar> upgrades,
    @JsonPropertyDescription("The table of requests for service.") Optional<Node.Scalar> requests,
    @JsonPropertyDescription("Each zone's owners or areas, by number or name.")
        Map<Node.Scalar, List<Node.Scalar>> zones,
    @JsonPropertyDescription("The zones that sell. By default, all that own a generator.")
        List<Node.Scalar> sellers,
    @JsonPropertyDescription("An upgrade's allocation, where it cannot be worked out.")
        Map<Node.Scalar, Fallible<StatedShares>> statedShares,
    @JsonPropertyDescription(
            "How flows are counted. With signed, a flow against the case's own is negative.")
        @JsonProperty(defaultValue = "absolute")
        Impacts impacts,
    @JsonPropertyDescription("Whether an upgrade's own MW-miles count in its benefit.")
        @JsonProperty(defaultValue = "included")
        OwnMiles ownMiles,
    @JsonPropertyDescription(
            "Where owners come from. With areas, the owners in the case are disregarded.")
        @JsonProperty(defaultValue = "case")
        Owners ownership) {
  /** Its key in filing.yaml. */
  public static final String KEY = "network";

  /** One upgrade's allocation, where it is given and not worked out. */
  public record StatedShares(
      @JsonPropertyDescription("Each zone's share. They sum to 100%.")
          @JsonProperty(required = true)
          Map<Node.Scalar, Node.Scalar> shares,
      @JsonPropertyDescription("The reason, which is printed.") String reason) {}

  /** How a flow against the case's own is counted. */
  public enum Impacts {
    ABSOLUTE,
    SIGNED
  }

  /** Whether an upgrade's own MW-miles count in its benefit. */
  public enum OwnMiles {
    INCLUDED,
    EXCLUDED
  }

  /** What says who owns a branch, where no table does. */
  public enum Owners {
    CASE,
    AREAS
  }
}
