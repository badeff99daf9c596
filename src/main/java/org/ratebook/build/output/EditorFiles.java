package org.ratebook.build.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.Submissions;
import org.ratebook.config.etariff.EtariffSettings;
import org.ratebook.io.folder.BundledFiles;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.io.yaml.YamlSchema;
import org.ratebook.source.WorksheetKinds;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.source.model.ModelSettings;
import org.ratebook.source.model.WorksheetKind;

/** The settings and JSON Schemas by which an editor completes and checks a filing's YAML. */
public final class EditorFiles {
  private EditorFiles() {}

  /** Writes the schemas into the given folder, for the ZIP that users install. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (Map.Entry<String, byte[]> schema : schemas().entrySet()) {
      Files.write(folder.resolve(schema.getKey()), schema.getValue());
    }
  }

  /** Each folder has its own schemas, so they work offline and wherever the folder is sent. */
  static Map<String, byte[]> all() {
    Map<String, byte[]> files = new TreeMap<>(schemas());
    BundledFiles.EDITOR.names().forEach(name -> files.put(name, BundledFiles.EDITOR.read(name)));
    return files;
  }

  public static Map<String, byte[]> schemas() {
    YamlSchema model = new YamlSchema();
    return Map.of(
        "filing.schema.json", filing(new YamlSchema()),
        "model.schema.json", model.file("Ratebook model", model.group(ModelSettings.class)));
  }

  /** A few keys are bound after the rest, and so their schemas are put in here. */
  private static byte[] filing(YamlSchema schema) {
    Map<String, Map<String, Object>> later = new HashMap<>();
    later.put("etariff", schema.flagOr(EtariffSettings.class));
    later.put("worksheets", YamlSchema.names());
    Map<String, Object> submission =
        schema.group(Submissions.keys(), key -> key.name().equals(DateWorksheets.DATES), later);
    later.put("submissions", YamlSchema.byName(submission));
    later.put("worksheets", YamlSchema.byName(worksheet(schema)));
    return schema.file(
        "Ratebook filing",
        schema.group(SettingKey.of(FilingSettings.class), SettingKey::isRequired, later));
  }

  private static Map<String, Object> worksheet(YamlSchema schema) {
    List<WorksheetKind<?>> combined =
        WorksheetKinds.ALL.stream().filter(kind -> !kind.standsAlone()).toList();
    Map<String, Object> any =
        schema.group(WorksheetKinds.keysOf(combined), key -> key.name().equals("model"), Map.of());
    for (WorksheetKind<?> kind : WorksheetKinds.ALL) {
      if (kind.standsAlone()) {
        Map<String, Object> alone =
            schema.group(WorksheetKinds.keysOf(List.of(kind)), SettingKey::isRequired, Map.of());
        any = YamlSchema.ifHas(kind.firstKey(), alone, any);
      }
    }
    return any;
  }
}
