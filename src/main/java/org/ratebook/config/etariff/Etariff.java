package org.ratebook.config.etariff;

import java.util.Map;
import java.util.Optional;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;

/**
 * The "etariff" of filing.yaml.
 *
 * @param wanted false where the filing says "etariff: no"
 * @param contentTypes FERC's codes, by a file's extension
 * @param securityLevels FERC's codes, by "public", "privileged" and "ceii"
 * @param attachments by the document's name
 * @param records by the record's name
 * @param schema FERC's XSD, if the filing supplies it
 */
public record Etariff(
    boolean wanted,
    EtariffCodes filing,
    Map<String, String> contentTypes,
    Map<String, String> securityLevels,
    Map<String, EtariffCodes> attachments,
    Map<String, EtariffCodes> records,
    Optional<SourceFile> schema) {
  public static final String KEY = "etariff";
  public static final String CONTENT_TYPES = "content_types";
  public static final String SECURITY_LEVELS = "security_levels";
  public static final String ATTACHMENTS = "attachments";
  public static final String RECORDS = "records";

  static Etariff blank(boolean wanted, Place place) {
    EtariffCodes none = new EtariffCodes(KEY, Map.of(), place);
    return new Etariff(wanted, none, Map.of(), Map.of(), Map.of(), Map.of(), Optional.empty());
  }

  public EtariffCodes attachment(String name) {
    return attachments.getOrDefault(name, none(ATTACHMENTS, name));
  }

  public EtariffCodes record(String name) {
    return records.getOrDefault(name, none(RECORDS, name));
  }

  private EtariffCodes none(String list, String name) {
    return new EtariffCodes(String.join(".", KEY, list, name), Map.of(), filing.place());
  }
}
