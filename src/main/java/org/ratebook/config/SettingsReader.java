package org.ratebook.config;

import static org.ratebook.config.FilingSettings.FORMAT;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.io.yaml.YamlReader;
import org.ratebook.problem.Place;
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
    for (Identifier name : settings.review().worksheetsNamed()) {
      problems.run(() -> requireWorksheet(name.value(), name.place(), worksheets));
    }
    settings.confidential().requireWorksheets(worksheets, problems);
    settings.submissions().keySet().forEach(name -> Submissions.checkFree(name, problems));
    return settings;
  }

  static void requireWorksheet(String name, Place place, Collection<String> worksheets) {
    if (!worksheets.contains(name)) {
      throw Spelling.unknown("worksheet", name, worksheets, place);
    }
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
    if (!root.has("format")) {
      throw new ProblemException(
          root.place(),
          "\"format\" is missing",
          "Start the file with the line \"format: " + FORMAT + "\".");
    }
    Node format = root.get("format");
    if (!format.text().equals(Integer.toString(FORMAT))) {
      throw new ProblemException(
          format.place(),
          "this release of Ratebook does not read format " + format.text(),
          "It reads format " + FORMAT + ". A folder in a later format needs a later release.");
    }
    root.reportOthers(SettingKey.names(FilingSettings.class), problems);
    return root;
  }
}
