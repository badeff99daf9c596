package org.ratebook.filing.review;

import org.ratebook.filing.Filing;
import org.ratebook.problem.Problems;

/** Runs every check of whether a calculated filing is fit to be filed. */
public final class Readiness {
  private Readiness() {}

  /** The checks that are made once for a folder, however many submissions it has. */
  public static void checkFolder(Filing filing, Problems problems) {
    StrayFiles.refuseMisnamed(filing.sources(), problems);
    problems.run(() -> StaleText.warn(filing.sources(), problems));
  }

  public static void check(Filing filing, Problems problems) {
    FilingRules.check(filing, problems);
    MissedDeadlines.check(filing, problems);
    TariffValues.check(filing, problems);
    NegativeRates.check(filing, problems);
    LargeMoves.check(filing, problems);
    UnfilledNames.checkInputs(filing, problems);
    Form1Years.check(filing, problems);
    ExampleLeftovers.checkInputs(filing, problems);
  }

  /** The checks that can be made only once every file has been read. */
  public static void checkFiles(Filing filing, Problems problems) {
    StrayFiles.warnOfUnread(filing.folder(), filing.sources(), problems);
    Placeholders.warn(filing.sources(), problems);
    ExampleLeftovers.checkFiles(filing, problems);
    UnfilledNames.checkRecords(filing, problems);
  }
}
