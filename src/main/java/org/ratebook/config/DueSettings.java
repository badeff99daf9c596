package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Optional;
import org.ratebook.io.yaml.Node;

/** The "due" of filing.yaml: the deadlines that a paper must meet, if not the standard ones. */
public record DueSettings(
    @JsonPropertyDescription("The event or date that is the last day for this paper, or none.")
        Optional<Node.Scalar> filing,
    @JsonPropertyDescription(
            "The event or date that is the last day for the posting's meeting, or none.")
        Optional<Node.Scalar> meeting) {}
