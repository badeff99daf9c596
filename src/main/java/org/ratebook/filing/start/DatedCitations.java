package org.ratebook.filing.start;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.problem.Place;

/**
 * Finds citations of Form 1 whose row is named for a year. Next year's report often keeps that row,
 * for an adjustment, so the citation would go on giving a figure.
 */
final class DatedCitations {
  private static final Pattern NAMED_ROW =
      Pattern.compile(
          Form1Citation.CELL.pattern() + " *\\[(?<row>[^\\]]+)]", Pattern.CASE_INSENSITIVE);

  private DatedCitations() {}

  static void list(String text, Place place, StaleText stale) {
    Matcher citation = NAMED_ROW.matcher(text);
    while (citation.find()) {
      if (NextYear.YEAR.matcher(citation.group("row")).find()) {
        stale.add(place, "this cites a row that is named for a year: ", citation.group());
      }
    }
  }
}
