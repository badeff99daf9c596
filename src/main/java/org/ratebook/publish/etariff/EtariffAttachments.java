package org.ratebook.publish.etariff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.config.DocumentEntry;
import org.ratebook.config.etariff.Etariff;
import org.ratebook.config.etariff.EtariffCodes;
import org.ratebook.config.etariff.EtariffElement;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.publish.documents.FilingVersion;
import org.ratebook.publish.documents.FilingVersions;
import org.ratebook.publish.documents.OwnWorkbooks;
import org.ratebook.publish.documents.SecurityLevel;
import org.ratebook.render.etariff.Envelope.Value;

/**
 * The attachments of an eTariff package: each document and the workbook in its public version, and
 * again in full, at its own security level, wherever the public version leaves something out.
 */
final class EtariffAttachments {
  /** FERC's system looks for these very words. */
  private static final String LETTER = "Transmittal Letter";

  private static final int MOST_BYTES = 50_000_000;

  private final Etariff etariff;
  private final EtariffForm form;
  private final Problems problems;
  private final Set<String> fileNames = new HashSet<>();

  /** A file that both versions have, with the level of the full one. */
  private record Item(
      String name, String file, String description, SecurityLevel level, Place place) {
    String extension() {
      return file.substring(file.lastIndexOf('.') + 1);
    }
  }

  EtariffAttachments(Etariff etariff, EtariffForm form, Problems problems) {
    this.etariff = etariff;
    this.form = form;
    this.problems = problems;
  }

  List<List<Value>> of(FilingVersions versions) {
    List<Item> items = items(versions.full());
    EtariffPackage.requireKnown(
        etariff.attachments(), items.stream().map(Item::name).toList(), problems);

    List<List<Value>> attachments = new ArrayList<>();
    for (Item item : items) {
      if (versions.published().files().containsKey(item.file())) {
        attachments.add(attachment(item, SecurityLevel.PUBLIC, versions.published()));
      }
      if (item.level() != SecurityLevel.PUBLIC) {
        attachments.add(attachment(item, item.level(), versions.full()));
      }
    }
    return attachments;
  }

  private static List<Item> items(FilingVersion full) {
    List<Item> items = new ArrayList<>();
    Optional<String> letter =
        full.documents().stream()
            .map(FilingVersion.FiledDocument::entry)
            .filter(entry -> entry.layout().equals("letter"))
            .map(DocumentEntry::name)
            .findFirst();
    for (FilingVersion.FiledDocument filed : full.documents()) {
      String name = filed.entry().name();
      String description = letter.equals(Optional.of(name)) ? LETTER : filed.document().title();
      items.add(new Item(name, filed.pdf(), description, filed.level(), filed.entry().place()));
    }
    // A document may itself be named "workpapers", so the workbook goes by its file's name.
    String workbook = FilingVersion.WORKBOOK;
    Place settings = full.filing().settings().place();
    items.add(new Item(workbook, workbook, "Workpapers", full.workbookLevel(), settings));
    for (String file : OwnWorkbooks.in(full.filing()).keySet()) {
      items.add(new Item(file, file, "Populated workbook", full.level(), settings));
    }
    return items;
  }

  private List<Value> attachment(Item item, SecurityLevel level, FilingVersion version) {
    EtariffCodes codes = etariff.attachment(item.name());
    String levelName = level.name().toLowerCase(Locale.ROOT);
    Value description =
        form.orElse(EtariffElement.ATT_DESC, codes, item.description(), item.place());
    Value name = form.orElse(EtariffElement.ATT_FILENAME, codes, item.file(), item.place());
    if (level != SecurityLevel.PUBLIC) {
      name =
          form.checked(
              EtariffElement.ATT_FILENAME, codes, levelName + "-" + name.text(), codes.place());
    }
    checkName(name.text(), item, codes);
    byte[] bytes = version.file(item.file()).read();
    checkSize(item.file(), bytes.length, item.place(), problems);
    return List.of(
        form.asked(EtariffElement.ATT_REF_CODE, codes),
        description,
        form.shared(EtariffElement.ATT_WAIVER_REQUEST, codes),
        name,
        lookUp(
            EtariffElement.ATT_CONTENT_TYPE_CODE,
            Etariff.CONTENT_TYPES,
            etariff.contentTypes(),
            item.extension()),
        lookUp(
            EtariffElement.ATT_SECURITY_LEVEL,
            Etariff.SECURITY_LEVELS,
            etariff.securityLevels(),
            levelName),
        Value.binary("att_binary_data", bytes));
  }

  private Value lookUp(
      EtariffElement element, String table, Map<String, String> codes, String row) {
    return form.known(
        element.key(), Optional.ofNullable(codes.get(row)), Etariff.KEY + "." + table, row);
  }

  private void checkName(String name, Item item, EtariffCodes codes) {
    String folded = name.toLowerCase(Locale.ROOT);
    if (name.endsWith(EtariffElement.PLACEHOLDER)) {
      return;
    }
    if (!folded.endsWith("." + item.extension())) {
      problems.error(
          codes.place(),
          "\"" + name + "\" is not a name for " + item.file(),
          "End \"att_filename\" with ." + item.extension() + ".");
    } else if (!fileNames.add(folded)) {
      problems.error(
          codes.place(),
          "two attachments are named " + name,
          "Give each its own \"att_filename\".");
    }
  }

  /** The manuals do not say whether the limit counts a file before or after it is encoded. */
  static void checkSize(String file, int bytes, Place place, Problems problems) {
    String hint =
        "Divide the document in two, or save what is attached to it at a lower resolution.";
    if (bytes > MOST_BYTES) {
      problems.error(place, file + " is larger than the 50 MB that eTariff allows", hint);
    } else if (bytes > MOST_BYTES / 4 * 3) {
      problems.warning(
          place, file + " passes eTariff's 50 MB once encoded, and may be refused", hint);
    }
  }
}
