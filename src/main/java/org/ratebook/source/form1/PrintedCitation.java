package org.ratebook.source.form1;

import java.util.Optional;
import org.ratebook.calc.model.Form1Citation;

/**
 * A citation of Form 1 as a formula rate template prints it, such as "p227.6c &amp; 16.c".
 *
 * @param text the citation as it was printed, without the label around it
 * @param cells present only if the citation surely gives one number
 * @param whyNot otherwise a clause to follow "Cites p214, but "
 */
public record PrintedCitation(String text, Optional<Form1Citation> cells, String whyNot) {

  /** The citation in the whole text of a worksheet's cell, if it cites Form 1 at all. */
  public static Optional<PrintedCitation> find(String cellText, ConceptMap map) {
    return CitationText.find(cellText).map(found -> read(found, map));
  }

  private static PrintedCitation read(CitationText found, ConceptMap map) {
    try {
      Form1Citation cells = new CitedCells(map).of(found.terms(), found.speaksOfEarlierDate());
      return new PrintedCitation(found.printed(), Optional.of(cells), "");
    } catch (UnclearCitationException e) {
      return new PrintedCitation(found.printed(), Optional.empty(), e.reason());
    }
  }
}
