package org.ratebook.source.network.cases;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** What the first three lines of a RAW file say of the rest. */
record RawHeading(int version, double baseMva) {
  private static final Pattern VERSION_IN_COMMENT =
      Pattern.compile("(?i)PSS\\S{0,5}E[- ](\\d\\d)\\b");
  private static final int BUS_FIELDS_IN_VERSION_30 = 11;

  static RawHeading read(RawLines lines) {
    CaseRecord first = lines.nextRecord("heading");
    String text = lines.lastText();
    if (!first.text(0, "0").equals("0")) {
      throw new ProblemException(
          first.place(),
          first.text(0).equals("1")
              ? "this file holds changes to another case (IC is 1), not a whole case"
              : "this is not the first line of a PSS/E RAW case",
          "Export the whole case as RAW. Its first line is like 0, 100.00, 33.");
    }
    lines.nextText("heading");
    lines.nextText("heading");
    int version =
        first.omits(2) ? unstatedVersion(text, first.place(), lines) : first.whole(2, "REV");
    if (version < 30 || version > 35) {
      throw new ProblemException(
          first.place(),
          "this is RAW version " + version + ", and only 30 to 35 can be read",
          "Ask the planner to save the case as version 33, 34 or 35.");
    }
    return new RawHeading(version, first.positive(1, "SBASE", 100));
  }

  /** Version 30 has no field for its number. */
  private static int unstatedVersion(String firstLine, Place place, RawLines lines) {
    Matcher comment = VERSION_IN_COMMENT.matcher(firstLine);
    if (comment.find()) {
      return Integer.parseInt(comment.group(1));
    }
    if (lines.peek().filter(bus -> bus.size() == BUS_FIELDS_IN_VERSION_30).isPresent()) {
      return 30;
    }
    throw new ProblemException(
        place,
        "the case does not say which RAW version it is",
        "Add the version as the third field of this line, as in 0, 100.00, 33.");
  }
}
