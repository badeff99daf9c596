package org.ratebook.render.xlsx;

import static org.ratebook.render.xlsx.FormulaText.atom;
import static org.ratebook.render.xlsx.FormulaText.call;
import static org.ratebook.render.xlsx.FormulaText.quoted;

import java.util.List;
import org.ratebook.calc.CheckResult;

/** The cells that say whether a model's checks hold. */
final class CheckCells {
  static final String FAILS = "FAILS";
  private static final String OK = "OK";
  private static final String NOT_RUN = "Not run";
  private static final String NOT_ALL_RUN = "Not all run";

  private CheckCells() {}

  /** A check that reaches a workbook has passed if it ran. */
  static CellContent of(FormulaText holds, boolean ran, String tab) {
    FormulaText verdict = call("IF", holds, quoted(OK), quoted(FAILS));
    return new CellContent.Live(
        verdict.orElse(NOT_RUN, tab), new CellContent.Text(ran ? OK : NOT_RUN));
  }

  /** One verdict on all of a tab's checks, for another tab. An error value counts as failing. */
  static CellContent tally(CellRange verdicts, List<CheckResult> checks, String tab) {
    String range = verdicts.from(tab, false);
    String passed = count(range, OK);
    String all = "=" + checks.size();
    FormulaText noneFails = atom(passed + "+" + count(range, NOT_RUN) + all);
    FormulaText otherwise = call("IF", noneFails, quoted(NOT_ALL_RUN), quoted(FAILS));
    return new CellContent.Live(
        call("IF", atom(passed + all), quoted(OK), otherwise).text(),
        new CellContent.Text(checks.stream().allMatch(CheckResult::ran) ? OK : NOT_ALL_RUN));
  }

  private static String count(String range, String verdict) {
    return call("COUNTIF", atom(range), quoted(verdict)).text();
  }
}
