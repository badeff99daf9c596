package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.Place;

/**
 * What filing.yaml may say. This record and those under it are the one description of the file: its
 * reading, its hints, the editor's schema and the manual's list of keys all come from them.
 */
@Yaml.Recovers(fromValues = true)
public record FilingSettings(
    @JsonPropertyDescription("The version of the folder's layout, which is 1.")
        @Yaml.AtMost(FilingSettings.FORMAT)
        int format,
    @JsonPropertyDescription("The filing's subject.") String title,
    @JsonPropertyDescription("The kind of filing, which decides the rules that are checked.")
        @JsonProperty(defaultValue = "rate change")
        Kind kind,
    @JsonPropertyDescription("Marks every page \"Example, not a filed document\".") boolean example,
    @JsonPropertyDescription("The docket number as it is to print.") Optional<String> docket,
    @JsonPropertyDescription("The company that files.") Party.Company company,
    @JsonPropertyDescription("The commission with which it is filed.") Party.Commission commission,
    @JsonPropertyDescription("The person who signs.") Optional<Party.Person> signer,
    @JsonPropertyDescription("A list of the persons on whom papers are to be served.")
        List<Party.Person> service,
    @JsonPropertyDescription(
            "The rules that the letter asks to have waived: notice, service or both.")
        List<Waiver> waivers,
    @JsonPropertyDescription(
            "Wording that you use more than once, each piece under a name of your own.")
        Map<Identifier, String> terms,
    @JsonPropertyDescription(
            "Dates by name, such as filed: 2026-12-01. One must be called filed. They form the"
                + " worksheet \"dates\".")
        Fallible<Map<Identifier, Node.Scalar>> dates,
    @JsonPropertyDescription("The year of the deadlines, and any changes to them.")
        Optional<Fallible<CalendarSettings>> calendar,
    @JsonPropertyDescription("Whose Form 1 the worksheets read, and for what year.")
        Optional<Fallible<Form1Settings>> form1,
    @JsonPropertyDescription("The cases and tables from which MW-miles are worked out.")
        Optional<Fallible<NetworkSettings>> network,
    @JsonPropertyDescription(
            "Each worksheet's model and data, under the name that formulas and text use for it.")
        Map<Node, Node> worksheets,
    @JsonPropertyDescription("The tariff's title and page style.")
        Optional<Fallible<TariffSettings>> tariff,
    @JsonPropertyDescription("FERC's identifiers and codes, or no for no eTariff package.")
        Optional<Node> etariff,
    @JsonPropertyDescription("The notice that goes to the service list.")
        Optional<NoticeSettings> notice,
    @JsonPropertyDescription(
            "The start of each counted exhibit number: EE gives EE-0001. Without it they are 1, 2.")
        Optional<String> exhibitPrefix,
    @JsonPropertyDescription("The documents in filing order. Each one's name is also its file's.")
        Map<Identifier, Fallible<DocumentSettings>> documents,
    @JsonPropertyDescription("The public web page.") Optional<PostingSettings> posting,
    @JsonPropertyDescription("What goes in each customer's summary: one group, or a list of them.")
        List<CustomerSettings> customers,
    @JsonPropertyDescription("The tariff's stated values, and which moves need explaining.")
        ReviewSettings review,
    @JsonPropertyDescription("The deadlines that the filing and its meeting must meet.")
        DueSettings due,
    @JsonPropertyDescription("What \"init --from\" carries into next year.")
        NextYearSettings nextYear,
    @JsonPropertyDescription("The figures that are kept from the public version.")
        ConfidentialSettings confidential,
    @JsonPropertyDescription(
            "Further papers from the same figures, each built into a folder of its name.")
        Map<Identifier, Node> submissions,
    Place place) {

  /** The name of the file, in a filing's folder. */
  public static final String NAME = "filing.yaml";

  /** The version of the folder's format that this release writes and reads. */
  public static final int FORMAT = 1;

  /** What is being filed, which decides the rules that apply to it. */
  public enum Kind {
    /** Under section 205 of the Federal Power Act. */
    RATE_CHANGE,
    INFORMATIONAL,
    COMPLIANCE,
    /** With a state commission, where FERC's rules do not apply. */
    STATE
  }

  /** A filing rule that the letter asks the Commission to waive. */
  public enum Waiver {
    NOTICE,
    SERVICE
  }

  public FilingSettings {
    waivers = waivers.stream().distinct().sorted().toList();
    place = Place.of(place.file());
  }

  /** The company, and everyone who speaks for it. */
  public List<Party> filers() {
    return Stream.of(List.<Party>of(company), signer.stream().toList(), service)
        .<Party>flatMap(List::stream)
        .toList();
  }

  public List<String> submissionNames() {
    return submissions.keySet().stream().map(Identifier::value).toList();
  }
}
