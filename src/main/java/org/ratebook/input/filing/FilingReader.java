package org.ratebook.input.filing;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ratebook.input.SourceFile;
import org.ratebook.input.Sources;
import org.ratebook.input.calendar.CalendarWorksheet;
import org.ratebook.input.calendar.Protocols;
import org.ratebook.input.etariff.Etariff;
import org.ratebook.input.etariff.EtariffReader;
import org.ratebook.input.filing.FilingFile.Kind;
import org.ratebook.input.filing.FilingFile.Waiver;
import org.ratebook.input.model.WorksheetsReader;
import org.ratebook.input.network.NetworkTables;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.input.yaml.YamlReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/**
 * Reads filing.yaml. A part that has an error is reported and then left out, so that the rest of
 * the filing is checked in the same run.
 */
public final class FilingReader {
  /** The version of the folder's format that this release writes and reads. */
  public static final int FORMAT = 1;

  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "kind",
          "example",
          "docket",
          "company",
          "commission",
          "signer",
          "service",
          "waivers",
          "terms",
          "dates",
          CalendarWorksheet.NAME,
          "form1",
          NetworkTables.KEY,
          "worksheets",
          "tariff",
          Etariff.KEY,
          Notice.KEY,
          "exhibit_prefix",
          "documents",
          PostingPlan.KEY,
          Audience.KEY,
          Review.KEY,
          Due.KEY,
          Carryover.KEY,
          Confidential.KEY,
          Submissions.KEY);

  private final Mapping root;
  private final Problems problems;

  private FilingReader(Mapping root, Problems problems) {
    this.root = root;
    this.problems = problems;
  }

  /** Reads the filing or, given its name, one of its submissions. */
  public static FilingFile read(
      SourceFile file, Optional<String> submission, Sources sources, Problems problems) {
    Mapping root = root(file, problems);
    Mapping view =
        submission.map(name -> Submissions.view(root, name, KEYS, problems)).orElse(root);
    return new FilingReader(view, problems).filing(root, submission, sources, file.place());
  }

  /** The top level of filing.yaml, for work that needs only a part of it. */
  public static Mapping root(SourceFile file, Problems problems) {
    Mapping root = YamlReader.read(file);
    requireKnownFormat(root);
    root.reportOthers(KEYS, problems);
    return root;
  }

  private static void requireKnownFormat(Mapping root) {
    Node format =
        root.find("format")
            .orElseThrow(
                () ->
                    new ProblemException(
                        root.place(),
                        "\"format\" is missing",
                        "Start the file with the line \"format: " + FORMAT + "\"."));
    if (!format.text().equals(Integer.toString(FORMAT))) {
      throw new ProblemException(
          format.place(),
          "this release of Ratebook does not read format " + format.text(),
          "It reads format " + FORMAT + ". A folder in a later format needs a later release.");
    }
  }

  private FilingFile filing(
      Mapping whole, Optional<String> submission, Sources sources, Place place) {
    Set<Waiver> waivers = EnumSet.noneOf(Waiver.class);
    for (Node waiver : root.items("waivers")) {
      problems.run(() -> waivers.add(Choices.read(waiver, Waiver.class)));
    }
    Map<String, String> terms = new LinkedHashMap<>();
    for (Mapping.Field term : fields("terms")) {
      problems.run(() -> terms.put(term.key().name(), term.value().text()));
    }
    List<FilingFile.DocumentEntry> documents =
        DocumentsReader.read(fields("documents"), optional("exhibit_prefix", Node::text), problems);
    if (!root.has("tariff")) {
      documents.stream().flatMap(document -> document.tariff().stream()).forEach(this::needsTariff);
    }
    WorksheetsReader.Plans worksheets =
        Submissions.requireComplete(
            WorksheetsReader.read(
                fields("worksheets"),
                root.find("form1"),
                root.find(NetworkTables.KEY),
                sources,
                problems),
            whole,
            root,
            problems);
    Optional<Protocols> calendar = CalendarWorksheet.protocols(root, sources, problems);
    Kind kind = optional("kind", node -> Choices.read(node, Kind.class)).orElse(Kind.RATE_CHANGE);
    return new FilingFile(
        problems.attempt(() -> root.get("title").text()).orElse(""),
        kind,
        optional("example", Node::flag).orElse(false),
        optional("docket", Node::text),
        PartiesReader.read(root, problems),
        waivers,
        terms,
        DatesReader.addTo(
            CalendarWorksheet.addTo(worksheets, calendar, root, problems), root, problems),
        calendar,
        optional(
            "tariff",
            node -> TariffReader.read(node.mapping(), fields("worksheets"), sources, problems)),
        EtariffReader.read(root, sources, problems),
        optional(Notice.KEY, node -> Notice.read(node.mapping(), sources, problems)),
        documents,
        optional(PostingPlan.KEY, node -> PostingPlan.read(node.mapping(), problems)),
        AudienceReader.readAll(root, sources, problems),
        ReviewReader.read(whole, root, Due.standard(kind, submission), problems),
        optional(Carryover.KEY, node -> Carryover.read(node.mapping())).orElse(Carryover.NOTHING),
        problems.attempt(() -> Confidential.read(whole, problems)).orElse(Confidential.NOTHING),
        problems.attempt(() -> Submissions.names(root)).orElse(List.of()),
        place);
  }

  private void needsTariff(FilingFile.TariffPages pages) {
    problems.error(
        pages.place(),
        "this document prints the tariff, but filing.yaml does not describe one",
        "Add \"tariff:\" with its \"title\" and \"style\".");
  }

  private <T> Optional<T> optional(String key, Function<Node, T> reading) {
    return root.find(key).flatMap(node -> problems.attempt(() -> reading.apply(node)));
  }

  private List<Mapping.Field> fields(String key) {
    return problems.attempt(() -> root.fields(key)).orElse(List.of());
  }
}
