package org.ratebook.config;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/** An organization or a person named in filing.yaml. */
public sealed interface Party {
  Place place();

  /** What is given of it, by the keys that templates use. */
  default Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>();
    SettingKey.valuesOf((Record) this).forEach((key, value) -> details.put(key, value.toString()));
    if (!(this instanceof Person)) {
      details.putIfAbsent("short_name", details.get("name"));
    }
    return details;
  }

  /** Who files. */
  @Yaml.Recovers(fromValues = true)
  record Company(
      @JsonPropertyDescription("The name in full.") String name,
      @JsonPropertyDescription("What the text calls it. By default, its name.")
          Optional<Lines> shortName,
      @JsonPropertyDescription("The postal address, as a block of lines or a list of them.")
          Optional<Lines> address,
      @JsonPropertyDescription("The telephone number.") Optional<Lines> phone,
      @JsonPropertyDescription("The e-mail address.") Optional<Lines> email,
      @JsonPropertyDescription("The web address.") Optional<Lines> website,
      Place place)
      implements Party {}

  /** With whom it is filed. */
  @Yaml.Recovers(fromValues = true)
  record Commission(
      @JsonPropertyDescription("The name in full.") String name,
      @JsonPropertyDescription("What the text calls it. By default, its name.")
          Optional<Lines> shortName,
      @JsonPropertyDescription("The person to whom the letter is addressed.")
          Optional<Lines> addressee,
      @JsonPropertyDescription("The postal address, as a block of lines or a list of them.")
          Optional<Lines> address,
      Place place)
      implements Party {}

  /** A signer, a witness, an issuer, or someone on whom papers are served. */
  @Yaml.Recovers(fromValues = true)
  record Person(
      @JsonPropertyDescription("The person's name. A name or a role is needed.")
          Optional<Lines> name,
      @JsonPropertyDescription("The person's role, such as Counsel.") Optional<Lines> role,
      @JsonPropertyDescription("The firm or company.") Optional<Lines> organization,
      @JsonPropertyDescription("The postal address, as a block of lines or a list of them.")
          Optional<Lines> address,
      @JsonPropertyDescription("The telephone number.") Optional<Lines> phone,
      @JsonPropertyDescription("The e-mail address.") Optional<Lines> email,
      Place place)
      implements Party, YamlBinder.SelfChecking {
    @Override
    public void check(Problems problems) {
      if (name.isEmpty() && role.isEmpty()) {
        problems.error(place, "this person has no name or role", "Add \"name:\" or \"role:\".");
      }
    }
  }

  /** Text that may be written as a block of lines or as a list of them. */
  @Yaml.AnyShape
  record Lines(String text) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Lines of(Node node) {
      return new Lines(
          node instanceof Node.Sequence list
              ? list.values().stream().map(Node::text).collect(joining("\n"))
              : node.text());
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
