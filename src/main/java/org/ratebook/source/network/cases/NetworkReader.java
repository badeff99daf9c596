package org.ratebook.source.network.cases;

import java.util.Optional;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.network.flow.Network;

/** Reads a power flow case in the format that its extension names. */
public final class NetworkReader {
  private NetworkReader() {}

  /**
   * The network in a case.
   *
   * @param problems takes the warnings and notes about what was not carried over as written
   * @throws ProblemException with every error, if the case has any
   */
  public static Network read(SourceFile file, Problems problems) {
    Problems found = new Problems();
    Optional<Network> network = found.attempt(() -> byFormat(file, found));
    found.throwIfErrors();
    found.all().forEach(problems::add);
    found.notes().forEach(problems::note);
    return network.orElseThrow();
  }

  private static Network byFormat(SourceFile file, Problems problems) {
    if (file.hasExtension("raw")) {
      return RawReader.read(file, problems);
    }
    if (file.hasExtension("m")) {
      return MatpowerReader.read(file, problems);
    }
    throw new ProblemException(
        file.place(),
        "a network must be a PSS/E .raw file or a MATPOWER .m file",
        "Ask the planner to save the case as PSS/E RAW, version 30 to 35.");
  }
}
