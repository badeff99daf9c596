package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;

/** The "tariff" of filing.yaml: the tariff whose records are filed. */
@Yaml.Recovers(fromValues = true)
public record TariffSettings(
    @JsonPropertyDescription("The tariff's name.") String title,
    @JsonPropertyDescription("Its volume, as it is to print.") Optional<String> volume,
    @JsonPropertyDescription(
            "The page style: sections, sheets, state, or NAME for the filing's own"
                + " layout/tariff-NAME.md.")
        @Yaml.Examples({"sections", "sheets", "state"})
        @JsonProperty(defaultValue = TariffSettings.USUAL_STYLE)
        Node.Scalar style,
    @JsonPropertyDescription("The person who issues the sheets.") Optional<Party.Person> issuer,
    @JsonPropertyDescription("The number of a state's advice notice.")
        Optional<String> adviceNotice,
    @JsonPropertyDescription(
            "Puts an X beside each changed line of the clean pages. By default, only the state"
                + " style does.")
        Optional<Boolean> marginMarks) {

  public static final String USUAL_STYLE = "sections";

  /** Its title and, if given, its volume and advice notice, by the keys that templates use. */
  public Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>(Map.of("title", title));
    volume.ifPresent(text -> details.put("volume", text));
    adviceNotice.ifPresent(text -> details.put("advice_notice", text));
    return details;
  }
}
