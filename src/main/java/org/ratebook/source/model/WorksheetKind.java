package org.ratebook.source.model;

import java.util.function.Function;
import org.ratebook.config.FilingSettings;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.problem.Problems;

/**
 * One way in which a worksheet gets its figures. It applies to each worksheet in filing.yaml that
 * has one of its keys.
 *
 * @param keys the record that declares those keys
 * @param standsAlone whether a worksheet that has the first of them can have no other kind's
 * @param reader makes its reader for one filing, whose worksheets may then share what it reads
 */
public record WorksheetKind<K extends Record>(
    Class<K> keys, boolean standsAlone, Function<Context, Reader<K>> reader) {

  /** What a kind may use of the filing. */
  public record Context(
      FilingSettings settings, Sources sources, Models models, Problems problems) {}

  /** Reads what one worksheet says under a kind's keys. It calculates nothing. */
  public interface Reader<K> {
    void addTo(WorksheetDefinition worksheet, K keys);

    /** Checks whatever the filing gives this kind, even if no worksheet has used it. */
    default void finish() {}
  }

  /** A kind that can be combined with others. */
  public static <K extends Record> WorksheetKind<K> of(
      Class<K> keys, Function<Context, Reader<K>> reader) {
    return new WorksheetKind<>(keys, false, reader);
  }

  public static <K extends Record> WorksheetKind<K> standingAlone(
      Class<K> keys, Function<Context, Reader<K>> reader) {
    return new WorksheetKind<>(keys, true, reader);
  }

  public String firstKey() {
    return SettingKey.names(keys).get(0);
  }
}
