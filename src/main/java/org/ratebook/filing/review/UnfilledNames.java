package org.ratebook.filing.review;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.filing.Filing;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlReader;
import org.ratebook.problem.Problems;
import org.ratebook.template.engine.NearMisses;

/**
 * Warns of names that are quoted in titles, labels and other YAML text, where none is filled in.
 */
record UnfilledNames(NearMisses slips, Problems problems) {
  private static final Set<String> FACTS =
      Set.of("filing", "company", "commission", "signer", "dates", "terms", "exhibits");
  private static final Pattern FRONT_MATTER = Pattern.compile("(?sm)\\A\\s*---.*?(?=^---)");

  /** Checks filing.yaml and the models. */
  static void checkInputs(Filing filing, Problems problems) {
    check(filing, false, problems);
  }

  /** Checks the titles of tariff records, which are read only as the documents are composed. */
  static void checkRecords(Filing filing, Problems problems) {
    check(filing, true, problems);
  }

  private static void check(Filing filing, boolean records, Problems problems) {
    NearMisses slips =
        new NearMisses(
            name -> FACTS.contains(name) || filing.calculation().worksheet(name).isPresent(),
            variable -> false);
    UnfilledNames names = new UnfilledNames(slips, problems);
    // A file that is not sound YAML was reported when it was first read.
    Problems reported = new Problems();
    for (SourceFile file : filing.sources().filesRead().values()) {
      if (isRecord(file) == records && !filing.sources().isStandard(file)) {
        reported.run(() -> yamlIn(file).map(YamlReader::read).ifPresent(names::visit));
      }
    }
  }

  private static boolean isRecord(SourceFile file) {
    return file.name().startsWith("tariff/");
  }

  private static Optional<SourceFile> yamlIn(SourceFile file) {
    if (file.hasExtension("md") && isRecord(file)) {
      Matcher front = FRONT_MATTER.matcher(file.text());
      return front.lookingAt()
          ? Optional.of(SourceFile.of(file.name(), front.group()))
          : Optional.empty();
    }
    return Optional.of(file).filter(each -> each.hasExtension("yaml"));
  }

  private void visit(Node node) {
    if (node instanceof Mapping group) {
      group.fields().forEach(field -> visit(field.value()));
    } else if (node instanceof Node.Scalar text) {
      for (NearMisses.Slip slip : slips.in(text.value())) {
        problems.warning(
            text.place(),
            "\"" + slip.typed() + "\" will print just as it is typed: no name is filled in here",
            "Type the words themselves. Only a Markdown text or a layout can quote a name.");
      }
    } else {
      node.items().forEach(this::visit);
    }
  }
}
