package org.ratebook.config;

import java.util.List;
import java.util.Optional;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.io.yaml.YamlReader;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * Reads filing.yaml, or one submission of it, and checks the names that one part gives of another.
 */
public final class SettingsReader {
  private static final String WORKSHEETS = "worksheets";

  private SettingsReader() {}

  /** A part that has an error is reported and left out, so that the rest is still checked. */
  public static FilingSettings read(Mapping root, Optional<String> submission, Problems problems) {
    Mapping view = submission.map(name -> Submissions.view(root, name, problems)).orElse(root);
    FilingSettings settings = YamlBinder.bind(view, FilingSettings.class, problems);
    List<String> worksheets = worksheetNames(root);
    settings.review().worksheetsNamed().stream()
        .filter(name -> !worksheets.contains(name.value()))
        .forEach(
            name ->
                problems.error(
                    name.place(),
                    "there is no worksheet \"" + name.value() + "\"",
                    Spelling.hint(name.value(), worksheets)));
    settings.confidential().requireWorksheets(worksheets, problems);
    settings
        .submissions()
        .keySet()
        .forEach(name -> problems.run(() -> Submissions.requireFree(name)));
    return settings;
  }

  /** Those of the whole filing, of which a submission has only some. */
  public static List<String> worksheetNames(Mapping root) {
    return root.find(WORKSHEETS).orElse(root) instanceof Mapping all && root.has(WORKSHEETS)
        ? all.fields().stream().map(field -> field.key().value()).toList()
        : List.of();
  }

  /** The top level of filing.yaml, in a format that this release reads. */
  public static Mapping root(SourceFile file, Problems problems) {
    Mapping root = YamlReader.read(file);
    Node format =
        root.find("format")
            .orElseThrow(
                () ->
                    new ProblemException(
                        root.place(),
                        "\"format\" is missing",
                        "Start the file with the line \"format: " + FilingSettings.FORMAT + "\"."));
    if (!format.text().equals(Integer.toString(FilingSettings.FORMAT))) {
      throw new ProblemException(
          format.place(),
          "this release of Ratebook does not read format " + format.text(),
          "It reads format "
              + FilingSettings.FORMAT
              + ". A folder in a later format needs a later release.");
    }
    root.reportOthers(SettingKey.names(FilingSettings.class), problems);
    return root;
  }
}
