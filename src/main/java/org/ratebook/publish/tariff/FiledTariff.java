package org.ratebook.publish.tariff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.ratebook.config.DocumentEntry;
import org.ratebook.config.DocumentEntry.TariffPages;
import org.ratebook.config.DocumentSettings;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.document.Inline;
import org.ratebook.document.Part;
import org.ratebook.filing.Filing;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;
import org.ratebook.publish.guard.OutputText;
import org.ratebook.publish.output.CachedRenderer;
import org.ratebook.publish.output.PlannedFile;

/**
 * The records that a filing revises, adds or cancels.
 *
 * @param unreadable the names of those left out because of errors
 */
public record FiledTariff(List<FiledRecord> records, Set<String> unreadable) {
  public static final FiledTariff NONE = new FiledTariff(List.of(), Set.of());

  /** The documents, each with the records that its entry asks for. */
  public List<Document> appendTo(List<Document> documents, Filing filing, Problems problems) {
    List<Document> whole = new ArrayList<>();
    for (int i = 0; i < documents.size(); i++) {
      Document document = documents.get(i);
      DocumentEntry entry = filing.documents().get(i);
      List<Block> header = exhibitHeader(entry.exhibit(), filing.settings().docket());
      whole.add(
          entry.tariff().map(pages -> after(document, pages, header, problems)).orElse(document));
    }
    return whole;
  }

  /**
   * The line above a record's own header that says where its pages were filed. It is no part of the
   * record, and so is neither marked nor in the record's own files.
   */
  private static List<Block> exhibitHeader(Optional<String> exhibit, Optional<String> docket) {
    StringJoiner text = new StringJoiner(", ");
    exhibit.ifPresent(number -> text.add("Exhibit No. " + number));
    docket.ifPresent(number -> text.add("Docket No. " + number));
    Block line =
        new Block.Paragraph(
            Block.Paragraph.Style.SMALL, Alignment.RIGHT, Inline.of(text.toString()));
    return text.length() == 0 ? List.of() : List.of(line);
  }

  /** A document that has no text of its own is left with only its cover. */
  private Document after(Document cover, TariffPages pages, List<Block> header, Problems problems) {
    List<Part> parts = new ArrayList<>(cover.parts());
    parts.removeIf(part -> part.blocks().isEmpty());
    for (FiledRecord filed : chosen(pages, problems)) {
      Document version =
          pages.form() == DocumentSettings.TariffForm.MARKED ? filed.marked() : filed.clean();
      List<Part> stamped =
          version.parts().stream()
              .map(part -> header.isEmpty() ? part : part.under(header))
              .toList();
      parts.add(stamped.get(0).titled(version.title()));
      parts.addAll(stamped.subList(1, stamped.size()));
    }
    return cover.withParts(parts);
  }

  private List<FiledRecord> chosen(TariffPages pages, Problems problems) {
    if (pages.records().isEmpty()) {
      if (records.isEmpty() && unreadable.isEmpty()) {
        problems.error(
            pages.place(),
            "no tariff record changes, so this document would be empty",
            "Put each new, revised or cancelled record in tariff/proposed.");
      }
      return records;
    }
    List<FiledRecord> chosen = new ArrayList<>();
    for (String name : pages.records()) {
      Optional<FiledRecord> found = named(name);
      found.ifPresent(chosen::add);
      if (found.isEmpty() && !unreadable.contains(name)) {
        problems.error(
            pages.place(),
            "no record named \"" + name + "\" is being filed",
            Spelling.hint(name, records.stream().map(FiledRecord::name).toList()));
      }
    }
    return chosen;
  }

  Optional<FiledRecord> named(String name) {
    return records.stream().filter(filed -> filed.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Each record must be in a marked document (18 CFR 35.10), and have file names of its own. */
  public void check(List<DocumentEntry> documents, boolean marginMarks, Problems problems) {
    Set<String> shown = new HashSet<>();
    for (TariffPages pages : documents.stream().flatMap(each -> each.tariff().stream()).toList()) {
      List<FiledRecord> chosen = chosen(pages, problems);
      if (marginMarks || pages.form() == DocumentSettings.TariffForm.MARKED) {
        chosen.forEach(filed -> shown.add(filed.name()));
      }
    }
    for (FiledRecord filed : records) {
      Place place = filed.proposal().proposed().place();
      if (!shown.contains(filed.name())) {
        problems.warning(
            place,
            "no document shows the changes to this record, and a change that is not marked is not"
                + " filed",
            "Add a document with \"tariff: marked\", or add "
                + filed.name()
                + " to its \"records\".");
      }
      if (named(filed.name() + "-marked").isPresent()) {
        problems.error(
            place,
            "two records would be written as " + filed.name() + "-marked.docx",
            "Rename one of them.");
      }
    }
  }

  /** Each record's clean and marked Word files. The marked one has all the words of both. */
  public List<PlannedFile> wordFiles(CachedRenderer renderer) {
    List<PlannedFile> files = new ArrayList<>();
    for (FiledRecord filed : records) {
      String name = "tariff/" + filed.name();
      files.add(PlannedFile.of(name + ".docx", () -> renderer.docx(filed.clean())));
      files.add(
          PlannedFile.of(
              name + "-marked.docx",
              () -> renderer.docx(filed.marked()),
              OutputText.ofDocument(filed.marked())));
    }
    return files;
  }
}
