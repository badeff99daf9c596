package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** The "posting" of filing.yaml: what the public web page says besides listing the documents. */
@Yaml.Recovers(fromValues = true)
public record PostingSettings(
    @JsonPropertyDescription("The file with the page's own words.") Optional<String> text,
    @JsonPropertyDescription("Worksheets to show whole, after the text.")
        List<Identifier> worksheets,
    @JsonPropertyDescription("The docket number, for the page alone.") Optional<String> docket,
    @JsonPropertyDescription("The day of posting, if it is not dates.filed.")
        Optional<Node.Scalar> posted,
    @JsonPropertyDescription("An earlier posting that this one replaces.")
        Optional<Superseded> supersedes,
    @JsonPropertyDescription("A meeting of which the page gives notice.") Optional<Meeting> meeting,
    @JsonPropertyDescription("Days to list with the calendar's.") List<Deadline> deadlines,
    Place place) {
  /** Its key in filing.yaml. */
  public static final String KEY = "posting";

  /** An earlier posting that this one replaces, and how the two differ. */
  public record Superseded(
      @JsonPropertyDescription("The earlier posting's title.") String title,
      @JsonPropertyDescription("The day it was posted.") Node.Scalar posted,
      @JsonPropertyDescription("What has changed since.") String changes) {}

  /** A meeting of which the page gives notice. */
  public record Meeting(
      @JsonPropertyDescription("What the meeting is called.") String title,
      @JsonPropertyDescription("A date, or the name of one such as calendar.customer_meeting.")
          Node.Scalar date,
      @JsonPropertyDescription("When it starts.") Optional<String> time,
      @JsonPropertyDescription("Where it is held.") Optional<String> place,
      @JsonPropertyDescription("The number to dial.") Optional<String> telephone,
      @JsonPropertyDescription("Its whole web address, from https:// on.")
          Optional<Node.Scalar> website,
      @JsonPropertyDescription("Anything else that those attending should know.")
          Optional<String> note) {
    public Meeting {
      if (website.isPresent() && !website.get().text().matches("https?://\\S+")) {
        throw new ProblemException(
            website.get().place(),
            "this is not a web address",
            "Copy the whole address, from https:// on. Put any other words under \"note\".");
      }
    }

    /** What is given of it, by the keys that templates use. */
    public Map<String, String> details() {
      Map<String, String> details = new LinkedHashMap<>();
      SettingKey.valuesOf(this)
          .forEach(
              (key, value) ->
                  details.put(key, value instanceof Node node ? node.text() : value.toString()));
      return details;
    }
  }

  /** A day that readers should know of. */
  public record Deadline(
      @JsonPropertyDescription("What is due.") String description,
      @JsonPropertyDescription("A date, or the name of one such as calendar.customer_meeting.")
          Node.Scalar date) {}
}
