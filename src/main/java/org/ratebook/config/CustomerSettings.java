package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Optional;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * One group under "customers" in filing.yaml: parties that each get a summary, a workbook and a
 * draft e-mail.
 */
public record CustomerSettings(
    @JsonPropertyDescription("The summary's title.") String title,
    @JsonPropertyDescription(
            "The worksheets with the customers' figures. Their keys are the customers.")
        Located<List<Node.Scalar>> worksheets,
    @JsonPropertyDescription("The file with the summary's words, tables and charts.")
        @JsonProperty(defaultValue = "text/customer-summary.md")
        String text,
    @JsonPropertyDescription(
            "A table in data/ with the columns customer and email. Without it, the drafts have no"
                + " recipient.")
        Optional<Node.Scalar> contacts,
    @JsonPropertyDescription(
            "A file with the e-mail's paragraphs. Without it, one sentence says what is attached.")
        Optional<String> message,
    @JsonPropertyDescription("The axis whose keys each get a folder, such as zone or account.")
        @JsonProperty(defaultValue = "customer")
        Node.Scalar by,
    @JsonPropertyDescription("The customers to make files for. By default, all of them.")
        List<Node.Scalar> only,
    @JsonPropertyDescription("The name of each customer's files, such as statement.")
        @JsonProperty(defaultValue = "summary")
        Identifier name,
    @JsonPropertyDescription("A folder within customers/ for this group.")
        Optional<Identifier> folder,
    @JsonPropertyDescription("The summary's page layout.") @JsonProperty(defaultValue = "customer")
        String layout,
    @JsonPropertyDescription("A worksheet of imbalance, for a workbook of each month's hours.")
        Optional<Node.Scalar> hourlyDetail,
    @JsonPropertyDescription("A table of the accounts that asked for a notice of their own bills.")
        Optional<Node.Scalar> requests,
    Place place) {
  public CustomerSettings {
    if (worksheets.value().isEmpty()) {
      throw new ProblemException(
          worksheets.place(),
          "no worksheet is named",
          "Name the one that has each customer's charges, as in \"worksheets: impact\".");
    }
    if (DocumentList.isTaken(name.value())) {
      throw new ProblemException(
          name.place(), "a file cannot be named " + name.value(), "Choose another name.");
    }
  }
}
