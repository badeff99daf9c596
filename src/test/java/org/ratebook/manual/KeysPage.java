package org.ratebook.manual;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.build.output.EditorFiles;

/** Writes the manual's page of keys from the JSON Schemas, with a table for each group of keys. */
final class KeysPage {
  private static final String OPENING =
      """
      # Keys

      <!-- Made from the settings records by KeysPageTest. Change a description there, not here. -->

      Look here for a key of [`filing.yaml`](#filingyaml) or of [a model](#a-model). For whole examples, see
      [A filing's folder](filing-folder.md) and [Models](models.md).

      A heading shows where its keys go. The keys of `documents.NAME` are indented under a name that you choose, which is
      indented under `documents`:

      ```yaml
      documents:
        cover_letter:
          title: Transmittal Letter
      ```

      A name has small letters, digits and `_`, and starts with a letter. Write a list as `[first, second]`, or put each item on
      its own line after a dash. A list of one item needs neither. A key that is marked as needed may still be left out if you
      leave out its whole group.
      """;

  private static final String SUBMISSION = "submissions.NAME";

  /** A group of keys, and the heading of its table. */
  private record Group(String heading, String path, JsonNode schema) {}

  private final JsonNode file;
  private final List<Group> groups = new ArrayList<>();
  private final Map<JsonNode, Group> known = new HashMap<>();

  private KeysPage(String schema) throws IOException {
    file = new ObjectMapper().readTree(EditorFiles.schemas().get(schema));
  }

  static String text() throws IOException {
    return OPENING
        + new KeysPage("filing.schema.json").tables("filing.yaml")
        + new KeysPage("model.schema.json").tables("A model");
  }

  private String tables(String title) {
    return "\n## " + title + "\n" + table(new Group(title, "", file));
  }

  /** A group's table, and then those of the groups that are first met within it. */
  private String table(Group group) {
    StringBuilder text =
        new StringBuilder("\n| Key | What it is | Needed, or its default |\n|---|---|---|\n");
    int before = groups.size();
    group
        .schema()
        .get("properties")
        .forEachEntry((key, value) -> text.append(row(group, key, value)));
    for (Group inner : List.copyOf(groups.subList(before, groups.size()))) {
      text.append("\n### ")
          .append(inner.heading())
          .append('\n')
          .append(inner.path().equals(SUBMISSION) ? inherited(inner) : table(inner));
    }
    return text.toString();
  }

  /** A submission shares the filing's keys but not their defaults, so a table would mislead. */
  private static String inherited(Group submission) {
    String keys =
        submission
            .schema()
            .get("properties")
            .propertyStream()
            .map(key -> "`" + key.getKey() + "`")
            .collect(joining(", "));
    return "\nA submission takes these keys of [`filing.yaml`](#filingyaml): %s.\n".formatted(keys)
        + "[Submissions](filing-folder.md#submissions) says which it needs and which it"
        + " inherits.\n";
  }

  private String row(Group group, String key, JsonNode value) {
    String path = group.path().isEmpty() ? key : group.path() + "." + key;
    String links =
        groupsIn(value, path, "")
            .distinct()
            .map(
                inner -> "[%s](#%s)".formatted(inner.heading(), ManualPage.anchor(inner.heading())))
            .collect(joining(", "));
    boolean needed =
        group.schema().path("required").valueStream().anyMatch(name -> name.asText().equals(key));
    return "| `%s` | %s%s%s | %s |\n"
        .formatted(
            key,
            value.get("description").asText(),
            choices(value),
            links.isEmpty() ? "" : " Its keys: " + links + ".",
            needed ? "Needed" : value.has("default") ? quoted(value.get("default")) : "");
  }

  /** The groups that a value may be or may hold. One that is new is named for this path. */
  private Stream<Group> groupsIn(JsonNode value, String path, String variant) {
    if (value.isMissingNode()) {
      return Stream.empty();
    } else if (value.has("$ref")) {
      return groupsIn(file.at(value.get("$ref").asText().substring(1)), path, variant);
    } else if (value.has("properties")) {
      if (!known.containsKey(value)) {
        known.put(value, new Group("`" + path + "`" + variant, path, value));
        groups.add(known.get(value));
      }
      return Stream.of(known.get(value));
    }
    JsonNode telling = value.at("/if/required/0");
    return Stream.of(
            groupsIn(value.path("else"), path, variant),
            groupsIn(
                value.path("then"),
                path,
                telling.isMissingNode() ? variant : " with " + quoted(telling)),
            groupsIn(value.path("items"), path, variant),
            groupsIn(value.path("additionalProperties"), path + ".NAME", variant))
        .flatMap(found -> found);
  }

  private static String choices(JsonNode value) {
    List<String> allowed = value.path("enum").valueStream().map(KeysPage::quoted).toList();
    if (allowed.contains("`yes`")) {
      return " Write `yes` or `no`.";
    }
    return allowed.isEmpty() ? "" : " Write one of " + String.join(", ", allowed) + ".";
  }

  private static String quoted(JsonNode text) {
    return "`" + text.asText() + "`";
  }
}
