package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Optional;
import org.ratebook.document.Restriction;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Located;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** One entry under "documents" in filing.yaml, as it is written. */
@Yaml.Recovers
public record DocumentSettings(
    @JsonPropertyDescription("Its title, on its cover and in the bookmarks.") String title,
    @JsonPropertyDescription(
            "Its page layout: letter, report, exhibit, testimony or one of your own. By default,"
                + " exhibit if it has an exhibit number or an attachment or prints the tariff, and"
                + " otherwise report.")
        @Yaml.Examples({"letter", "report", "exhibit", "testimony"})
        Optional<String> layout,
    @JsonPropertyDescription(
            "Write true for the next exhibit number, or give a number of your own, which is not"
                + " counted. No two may be the same.")
        Optional<Node.Scalar> exhibit,
    @JsonPropertyDescription("The file that holds its words. By default text/NAME.md.")
        Optional<String> text,
    @JsonPropertyDescription("Worksheets to print, for a document that needs no words.")
        List<Identifier> worksheets,
    @JsonPropertyDescription("How to print the tariff.") Optional<Located<TariffForm>> tariff,
    @JsonPropertyDescription("The tariff records to print. By default, all that are filed.")
        Optional<Located<List<String>>> records,
    @JsonPropertyDescription(
            "An existing PDF to bind behind it, such as attachments/audit.pdf. The document then"
                + " needs no text.")
        Optional<String> attachment,
    @JsonPropertyDescription("The person who testifies.") Optional<Party.Person> witness,
    @JsonPropertyDescription("The names of the documents that the witness sponsors.")
        List<Identifier> sponsors,
    @JsonPropertyDescription("Withholds all of it from the public version.")
        Optional<Located<Restriction>> confidential)
    implements YamlBinder.SelfChecking {

  /** Whether a document shows the tariff's changes. */
  public enum TariffForm {
    CLEAN,
    MARKED
  }

  public DocumentSettings {
    if (tariff.isPresent() && confidential.isPresent()) {
      throw new ProblemException(
          confidential.get().place(),
          "a document that prints the tariff cannot be withheld whole",
          "Put the confidential words of each record between <@privileged> or <@ceii> tags.");
    }
  }

  @Override
  public void check(Problems problems) {
    if (records.isPresent() && tariff.isEmpty()) {
      problems.error(
          records.get().place(),
          "this document lists records, but does not say how to print them",
          "Add \"tariff: clean\" or \"tariff: marked\".");
    }
  }
}
