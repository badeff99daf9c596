package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Optional;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.Place;

/** The "form1" of filing.yaml: whose report the worksheets must read, and for what year. */
public record Form1Settings(
    @JsonPropertyDescription("The company that the report must be from.") Node.Scalar company,
    @JsonPropertyDescription("The year that the report must cover.")
        @Yaml.AtMost(Form1Settings.LAST_YEAR)
        Located<Integer> year,
    @JsonPropertyDescription(
            "FERC's taxonomy ZIP in data/, which gives the lines and columns of a later year's"
                + " form.")
        Optional<Node.Scalar> taxonomy,
    @JsonPropertyDescription(
            "A table in data/ that adds to or corrects the map from cells to XBRL concepts.")
        List<Node.Scalar> concepts,
    @JsonPropertyDescription(
            "Later years for which you have checked the cited cells against the printed form.")
        @Yaml.AtMost(Form1Settings.LAST_YEAR)
        List<Integer> cellsCheckedFor,
    Place place) {
  public static final int LAST_YEAR = 9999;
}
