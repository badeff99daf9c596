package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Optional;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.Place;

/** The "notice" of filing.yaml: who is told of the filing, and where they can read it. */
@Yaml.Recovers
public record NoticeSettings(
    @JsonPropertyDescription("The CSV or Excel table of interested parties, in data/.")
        Node.Scalar serviceList,
    @JsonPropertyDescription(
            "The file with your own opening paragraphs. Without it, one sentence names the filing"
                + " and its date.")
        Optional<String> text,
    @JsonPropertyDescription("Where the documents are posted. By default the company's website.")
        Optional<String> website,
    Place place) {}
