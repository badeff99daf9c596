package org.ratebook.publish.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.filing.Filing;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.filing.Progress;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.problem.Problems;

/**
 * Says that a filing is one submission of a larger one, whose secrets it must keep even where it
 * lacks the worksheets that are marked.
 *
 * @param whole empty if it has no marks, or cannot be read
 */
public record SubmissionScope(Optional<Filing> whole) {
  /** For one that is built alone. An error in the rest of the filing does not stop it. */
  public static SubmissionScope alone(Filing own) {
    List<Filing> whole = new ArrayList<>();
    if (own.settings().confidential().marksAnything()) {
      Problems unreported = new Problems();
      unreported.run(
          () ->
              FilingLoader.open(
                  OpenedFolder.of(own.folder()),
                  Optional.empty(),
                  List.of(),
                  Progress.SILENT,
                  unreported,
                  (filing, found) -> whole.add(filing)));
    }
    return new SubmissionScope(whole.stream().findFirst());
  }

  /** Any mistake in the marks is reported when the whole filing's own versions are made. */
  Optional<WithheldFigures> withheld() {
    return whole.map(filing -> WithheldFigures.of(filing, Optional.empty(), new Problems()));
  }
}
