package org.ratebook.build.start;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.config.PostingSettings;
import org.ratebook.config.etariff.Etariff;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlEditor;

/** Clears the docket numbers and eTariff ids that belong to one filing. */
final class NextIdentifiers {
  private static final String DOCKET = "docket";
  private static final List<String> OF_ONE_FILING =
      List.of(
          "filing_id",
          "pay_confirm_code",
          "associated_filing_id",
          "associated_record_id",
          "associated_option_code");

  /**
   * FERC's prefix, fiscal year, number and sub-docket. The number is blank until it is assigned.
   */
  private static final Pattern FERC_DOCKET =
      Pattern.compile("(?<prefix>[A-Z]{2})(?<year>\\d\\d)-(?:\\d+|_+)(?:-\\d{3})?");

  private final YamlEditor editor;

  private final RemainingTasks tasks;

  NextIdentifiers(YamlEditor editor, RemainingTasks tasks) {
    this.editor = editor;

    this.tasks = tasks;
  }

  /** Those of a filing or of a submission. */
  void clear(Mapping section) {
    Stream.concat(Stream.of(section), group(section, PostingSettings.KEY))
        .flatMap(group -> group.find(DOCKET).stream())
        .forEach(this::clearDocket);
    group(section, Etariff.KEY)
        .flatMap(
            codes ->
                Stream.concat(
                    Stream.of(codes),
                    group(codes, Etariff.RECORDS)
                        .flatMap(all -> all.fields().stream())
                        .flatMap(its -> asGroup(its.value()))))
        .forEach(this::clearCodes);
  }

  private void clearDocket(Node docket) {
    Matcher ferc = FERC_DOCKET.matcher(docket.text());
    if (ferc.matches()) {
      int year = (Integer.parseInt(ferc.group("year")) + 1) % 100;
      String blank = ferc.group("prefix") + (year < 10 ? "0" : "") + year + "-____-000";
      editor.replace(docket, blank);
      tasks.reread(docket.place(), "the docket was " + docket.text() + " and is now " + blank);
    } else {
      tasks.confirm(docket.place(), "the docket is still ", docket.text());
    }
  }

  private void clearCodes(Mapping codes) {
    for (Mapping.Field code : codes.fields()) {
      if (OF_ONE_FILING.contains(code.key().value()) && !code.value().isNothing()) {
        editor.replace(code.value(), "placeholder");
        tasks.reread(code.value().place(), "eTariff needs a new " + code.key().value());
      }
    }
  }

  private static Stream<Mapping> group(Mapping parent, String key) {
    return parent.find(key).stream().flatMap(NextIdentifiers::asGroup);
  }

  private static Stream<Mapping> asGroup(Node node) {
    return node instanceof Mapping group ? Stream.of(group) : Stream.empty();
  }
}
