package org.ratebook.config;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * The "submissions" of filing.yaml: further papers that one folder yields, such as June's true-up
 * posting beside December's annual update. Each is read as the filing would be if its keys stood in
 * place of the filing's own.
 */
public final class Submissions {
  static final String KEY = "submissions";

  private static final String WORKSHEETS = "worksheets";

  /** What a submission has only if it says so, since the filing's would be wrong for it. */
  private static final List<String> ITS_OWN =
      List.of(
          "title",
          "docket",
          "waivers",
          "due",
          "documents",
          "customers",
          "posting",
          "tariff",
          "etariff",
          "notice",
          WORKSHEETS,
          KEY);

  /** What it adds to, name by name. */
  private static final List<String> MERGED = List.of("dates", "terms");

  /** The folders that a build writes for other purposes. */
  private static final List<String> TAKEN =
      List.of("tariff", "notices", "posting", "customers", "public");

  private Submissions() {}

  /** The keys that a submission may have. */
  public static List<SettingKey> keys() {
    return SettingKey.of(FilingSettings.class).stream()
        .filter(key -> !List.of(KEY, "format", ConfidentialSettings.KEY).contains(key.name()))
        .toList();
  }

  static void checkFree(Identifier key, Problems problems) {
    if (TAKEN.contains(key.value()) || DocumentList.isTaken(key.value())) {
      problems.error(
          key.place(),
          "a submission cannot be written to a folder named " + key.value(),
          "That name is taken. Give the submission another.");
    }
  }

  /** The filing as one submission sees it. */
  static Mapping view(Mapping root, String name, Problems problems) {
    if (!root.keys(KEY).contains(name)) {
      throw Spelling.unknown(
          "submission", name, root.keys(KEY), root.find(KEY).orElse(root).place());
    }
    Mapping own = root.get(KEY).mapping().get(name).mapping();
    own.reportOthers(keys().stream().map(SettingKey::name).toList(), problems);
    requireOwnDay(own);
    Map<String, Mapping.Field> fields = byKey(root.fields());
    fields.keySet().removeAll(ITS_OWN);
    for (Mapping.Field field : own.fields()) {
      String key = field.key().value();
      Node value = field.value();
      if (key.equals(WORKSHEETS)) {
        value = chosen(value, root, problems);
      } else if (MERGED.contains(key)) {
        Map<String, Mapping.Field> merged = byKey(root.fields(key));
        merged.putAll(byKey(own.fields(key)));
        value = new Mapping(List.copyOf(merged.values()), value.place());
      }
      fields.put(key, new Mapping.Field(field.key(), value));
    }
    return new Mapping(List.copyOf(fields.values()), own.place());
  }

  private static void requireOwnDay(Mapping own) {
    if (!own.keys("dates").contains("filed")) {
      throw new ProblemException(
          own.place(),
          "this submission has no day of filing of its own",
          "Add a line such as \"dates: {filed: 2026-06-15}\" to it.");
    }
  }

  /** Only the worksheets listed, so that June's posting cannot disclose October's projection. */
  private static Mapping chosen(Node listed, Mapping root, Problems problems) {
    Map<String, Mapping.Field> all = byKey(root.fields(WORKSHEETS));
    Set<String> names = new HashSet<>();
    for (Node name : listed.items()) {
      String text = name.text();
      problems.run(() -> SettingsReader.requireWorksheet(text, name.place(), all.keySet()));
      names.add(text);
    }
    all.keySet().retainAll(names);
    return new Mapping(List.copyOf(all.values()), listed.place());
  }

  private static Map<String, Mapping.Field> byKey(List<Mapping.Field> fields) {
    Map<String, Mapping.Field> byKey = new LinkedHashMap<>();
    fields.forEach(field -> byKey.put(field.key().value(), field));
    return byKey;
  }
}
