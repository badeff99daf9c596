package org.ratebook.input.filing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.input.etariff.Etariff;
import org.ratebook.input.model.WorksheetsReader;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * The "submissions" of filing.yaml: further papers that one folder yields, such as June's true-up
 * posting beside December's annual update. Each is read as the filing would be if its keys stood in
 * place of the filing's own.
 */
final class Submissions {
  static final String KEY = "submissions";

  private static final String WORKSHEETS = "worksheets";

  /** What a submission has only if it says so, since the filing's would be wrong for it. */
  private static final List<String> ITS_OWN =
      List.of(
          "title",
          "docket",
          "waivers",
          Due.KEY,
          "documents",
          Audience.KEY,
          PostingPlan.KEY,
          "tariff",
          Etariff.KEY,
          Notice.KEY,
          WORKSHEETS,
          KEY);

  /** What it adds to, name by name. */
  private static final List<String> MERGED = List.of("dates", "terms");

  /** The folders that a build writes for other purposes. */
  private static final List<String> TAKEN =
      List.of("tariff", "notices", "posting", "customers", "public");

  private Submissions() {}

  static List<String> names(Mapping root) {
    return root.fields(KEY).stream().map(field -> name(field.key())).toList();
  }

  private static String name(Node key) {
    if (TAKEN.contains(key.name()) || DocumentsReader.isTaken(key.name())) {
      throw new ProblemException(
          key.place(),
          "a submission cannot be written to a folder named " + key.name(),
          "That name is taken. Give the submission another.");
    }
    return key.name();
  }

  /** The filing as one submission sees it. */
  static Mapping view(Mapping root, String name, List<String> keys, Problems problems) {
    if (!names(root).contains(name)) {
      throw new ProblemException(
          root.find(KEY).orElse(root).place(),
          "there is no submission \"" + name + "\"",
          Spelling.hint(name, names(root)));
    }
    Mapping own = root.get(KEY).mapping().get(name).mapping();
    own.reportOthers(
        keys.stream()
            .filter(key -> !List.of(KEY, "format", Confidential.KEY).contains(key))
            .toList(),
        problems);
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
    if (!own.keys("dates").contains(DatesReader.FILED.id())) {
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
      if (!all.containsKey(name.text())) {
        problems.error(
            name.place(),
            "there is no worksheet \"" + name.text() + "\"",
            Spelling.hint(name.text(), List.copyOf(all.keySet())));
      }
      names.add(name.text());
    }
    all.keySet().retainAll(names);
    return new Mapping(List.copyOf(all.values()), listed.place());
  }

  /** Reports each worksheet of the filing that those of a submission need, and that it omits. */
  static WorksheetsReader.Plans requireComplete(
      WorksheetsReader.Plans plans, Mapping root, Mapping view, Problems problems) {
    Set<String> omitted = new HashSet<>(root.keys(WORKSHEETS));
    omitted.removeAll(view.keys(WORKSHEETS));
    Set<String> unreadable = new HashSet<>(plans.unreadable());
    for (WorksheetPlan plan : plans.readable()) {
      for (String needed : plan.worksheetsRead()) {
        if (omitted.contains(needed) && unreadable.add(needed)) {
          problems.error(
              view.get(WORKSHEETS).place(),
              plan.name() + " takes figures from " + needed + ", which this submission leaves out",
              "Add " + needed + " to its worksheets.");
        }
      }
    }
    return new WorksheetsReader.Plans(plans.readable(), unreadable);
  }

  private static Map<String, Mapping.Field> byKey(List<Mapping.Field> fields) {
    Map<String, Mapping.Field> byKey = new LinkedHashMap<>();
    fields.forEach(field -> byKey.put(field.key().value(), field));
    return byKey;
  }
}
