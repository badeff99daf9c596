package org.ratebook.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.io.yaml.Fallible;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Problems;

/** Numbers a filing's exhibits, and checks its documents against one another. */
public final class DocumentList {
  /** A document's name is its file's, and these are the whole filing's or Windows's devices. */
  private static final Pattern TAKEN = Pattern.compile("filing|con|prn|aux|nul|(com|lpt)\\d");

  private static final Pattern YES_OR_NO = Pattern.compile("(?i)true|yes|false|no");

  private final FilingSettings settings;
  private final Problems problems;
  private final List<DocumentEntry> documents = new ArrayList<>();
  private final Map<String, String> byExhibit = new HashMap<>();
  private int exhibitsCounted;

  private DocumentList(FilingSettings settings, Problems problems) {
    this.settings = settings;
    this.problems = problems;
  }

  /** The documents that have no error, in filing order. */
  public static List<DocumentEntry> of(FilingSettings settings, Problems problems) {
    DocumentList list = new DocumentList(settings, problems);
    Map<Identifier, Fallible<DocumentSettings>> listed = settings.documents();
    listed.forEach((name, given) -> given.value().ifPresent(its -> list.add(name, its)));
    if (list.documents.size() == listed.size()) {
      listed.values().forEach(given -> given.require().sponsors().forEach(list::requireExhibit));
    }
    return List.copyOf(list.documents);
  }

  static boolean isTaken(String name) {
    return TAKEN.matcher(name).matches();
  }

  private void add(Identifier name, DocumentSettings given) {
    DocumentEntry document =
        DocumentEntry.of(name, given, given.exhibit().flatMap(this::exhibitNumber));
    documents.add(document);
    if (isTaken(name.value())) {
      problems.error(
          name.place(),
          "a document cannot be written as " + name.value() + ".pdf",
          "That name is taken. Give the document another.");
    }
    Optional<String> earlier =
        document.exhibit().map(number -> byExhibit.putIfAbsent(number, name.value()));
    if (earlier.isPresent()) {
      problems.error(
          name.place(),
          name.value() + " has the same exhibit number as " + earlier.get(),
          "Give each exhibit its own number.");
    }
    if (document.tariff().isPresent() && settings.tariff().isEmpty()) {
      problems.error(
          document.tariff().get().place(),
          "this document prints the tariff, but filing.yaml does not describe one",
          "Add \"tariff:\" with its \"title\" and \"style\".");
    }
  }

  private Optional<String> exhibitNumber(Node exhibit) {
    if (!YES_OR_NO.matcher(exhibit.text()).matches()) {
      return Optional.of(exhibit.text());
    }
    if (!exhibit.flag()) {
      return Optional.empty();
    }
    int count = ++exhibitsCounted;
    return settings
        .exhibitPrefix()
        .map(prefix -> String.format(Locale.ROOT, "%s-%04d", prefix, count))
        .or(() -> Optional.of(Integer.toString(count)));
  }

  private void requireExhibit(Identifier name) {
    List<String> exhibits =
        documents.stream()
            .filter(document -> document.exhibit().isPresent())
            .map(DocumentEntry::name)
            .toList();
    problems.requireKnown(
        name.value(),
        exhibits,
        name.place(),
        "no document named \"" + name.value() + "\" has an exhibit number");
  }
}
