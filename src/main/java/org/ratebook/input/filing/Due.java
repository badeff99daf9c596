package org.ratebook.input.filing;

import java.util.Optional;
import org.ratebook.calc.FigureName;
import org.ratebook.input.calendar.CalendarWorksheet;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.Place;

/**
 * The "due" of filing.yaml: the deadlines that a filing or a submission must meet.
 *
 * @param filing the last day for the paper itself
 * @param meeting the last day for the meeting that its posting announces
 */
public record Due(Optional<Deadline> filing, Optional<Deadline> meeting) {
  /** Its key in filing.yaml. */
  public static final String KEY = "due";

  /**
   * The name of a date.
   *
   * @param written where the user named it; a standard one applies only if the calendar has it
   */
  public record Deadline(FigureName name, Optional<Place> written) {
    private static Optional<Deadline> standard(String event) {
      return Optional.of(
          new Deadline(FigureName.of(CalendarWorksheet.NAME, event), Optional.empty()));
    }

    private static Optional<Deadline> read(Node node) {
      return node.text().equals("none")
          ? Optional.empty()
          : Optional.of(
              new Deadline(
                  FigureName.parse(node.text(), CalendarWorksheet.NAME, node.place()),
                  Optional.of(node.place())));
    }
  }

  /** The events of the standard calendar that a paper of this kind or name has to meet. */
  static Due standard(FilingFile.Kind kind, Optional<String> submission) {
    return switch (submission.orElse(
        kind == FilingFile.Kind.INFORMATIONAL ? "informational_filing" : "")) {
      case "informational_filing" -> of("informational_filing", "customer_meeting");
      case "true_up", "true_up_posting" -> of("true_up_posting", "true_up_meeting");
      case "update", "annual_update", "annual_update_posting" ->
          of("annual_update_posting", "customer_meeting");
      default -> new Due(Optional.empty(), Optional.empty());
    };
  }

  private static Due of(String filing, String meeting) {
    return new Due(Deadline.standard(filing), Deadline.standard(meeting));
  }

  /** These deadlines, with those that the user names in their place. */
  Due replacedBy(Node node) {
    Mapping own = node.mapping().only("filing", "meeting");
    return new Due(
        own.find("filing").map(Deadline::read).orElse(filing),
        own.find("meeting").map(Deadline::read).orElse(meeting));
  }
}
