package org.ratebook.config;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.document.Restriction;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/**
 * The "confidential" of filing.yaml: the figures that are kept from the public in every submission.
 */
@Yaml.Recovers(fromValues = true)
public record ConfidentialSettings(
    @JsonPropertyDescription("Privileged figures, as worksheet.id or worksheet.id[key].")
        List<FigurePattern> privileged,
    @JsonPropertyDescription("Figures that are critical energy infrastructure information.")
        List<FigurePattern> ceii,
    @JsonPropertyDescription("Figures that are public although they rest on a marked one.")
        List<FigurePattern> released) {
  /** Its key in filing.yaml. */
  public static final String KEY = "confidential";

  public List<FigurePattern> under(Restriction restriction) {
    return switch (restriction) {
      case PRIVILEGED -> privileged;
      case CEII -> ceii;
    };
  }

  public boolean marksAnything() {
    return !privileged.isEmpty() || !ceii.isEmpty();
  }

  void requireWorksheets(List<String> worksheets, Problems problems) {
    Stream.of(privileged, ceii, released)
        .flatMap(List::stream)
        .filter(pattern -> !worksheets.contains(pattern.name().worksheet()))
        .forEach(
            pattern ->
                problems.error(
                    pattern.place(),
                    "\"" + pattern + "\" does not start with one of the filing's worksheets",
                    "Write worksheet.id or worksheet.id[key]. "
                        + Spelling.hint(pattern.name().worksheet(), worksheets)));
  }
}
