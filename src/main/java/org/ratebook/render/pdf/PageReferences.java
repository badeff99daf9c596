package org.ratebook.render.pdf;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ratebook.document.Document;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.PageField;
import org.ratebook.document.Inline.PageReference;
import org.ratebook.document.Part;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.render.pdf.file.PdfSection;
import org.ratebook.render.pdf.paging.Anchors;
import org.ratebook.render.pdf.paging.Anchors.Spot;
import org.ratebook.render.pdf.typeset.PagePosition;

/** Fills in page references from one layout of a filing's documents. */
record PageReferences(List<Document> documents, List<PdfSection> laidOut, Problems problems) {

  private static final String UNKNOWN = "?";
  private static final Comparator<Spot> IN_ORDER =
      Comparator.comparingInt(Spot::sheet).thenComparingDouble(Spot::baseline);

  /** A document with its references brought up to date. */
  Document filledIn(int index) {
    return new DocumentRewriter() {
      @Override
      public Inline visit(PageReference old) {
        return new PageReference(old.from(), old.to(), old.form(), textOf(old, index));
      }
    }.document(documents.get(index));
  }

  private String textOf(PageReference reference, int citing) {
    Place source = documents.get(citing).source();
    int cited = documentOf(reference.from(), citing, source);
    if (cited < 0 || documentOf(reference.to(), cited, source) < 0) {
      return UNKNOWN;
    }
    Map<String, Anchors.Point> anchors = laidOut.get(cited).anchors();
    Spot start = requireNonNull(anchors.get(reference.from())).after();
    Anchors.Point to = anchors.get(reference.to());
    if (to == null || to.after().part() != start.part() || to.after().sheet() < start.sheet()) {
      problems.error(
          source,
          "The cited passage that starts at \"%s\" does not end after it, at \"%s\"."
              .formatted(reference.from(), reference.to()),
          "Put its end after its start, among the same run of numbered pages.");
      return UNKNOWN;
    }
    // A single point, or a passage with no words in it, is cited by the text that follows.
    Spot end = IN_ORDER.compare(to.before(), start) < 0 ? start : to.before();
    return text(start, end, reference.form(), documents.get(cited).parts().get(start.part()));
  }

  /** The document that holds an anchor, or -1 after an error. The nearest is looked in first. */
  private int documentOf(String anchor, int nearest, Place source) {
    if (laidOut.get(nearest).anchors().containsKey(anchor)) {
      return nearest;
    }
    int[] holders =
        IntStream.range(0, laidOut.size())
            .filter(index -> laidOut.get(index).anchors().containsKey(anchor))
            .toArray();
    if (holders.length == 0) {
      problems.error(
          source,
          "A page citation points to \"%s\", which is on no page of the filing.".formatted(anchor),
          "Check the label's spelling, and that the passage that bears it is printed.");
    } else if (holders.length > 1) {
      problems.error(
          source,
          "A page citation points to \"%s\", which is in more than one document.".formatted(anchor),
          "Give each passage a label of its own.");
    }
    return holders.length == 1 ? holders[0] : -1;
  }

  /** Where either end has no line number, as in a table or a footnote, pages alone are cited. */
  private static String text(Spot start, Spot end, PageReference.Form form, Part part) {
    // Pages are cited as their header or footer numbers them.
    boolean roman = part.layout().fields().contains(PageField.ROMAN_PAGE_NUMBER);
    PageField numbering = roman ? PageField.ROMAN_PAGE_NUMBER : PageField.PAGE_NUMBER;
    String first = new PagePosition(start.page(), 0).printed(numbering);
    String last = new PagePosition(end.page(), 0).printed(numbering);
    boolean onePage = start.page() == end.page();
    if (form == PageReference.Form.PAGES || start.line() == 0 || end.line() == 0) {
      return onePage ? first : first + "–" + last;
    }
    String from = first + ":" + start.line();
    if (!onePage) {
      return from + "–" + last + ":" + end.line();
    }
    return start.line() == end.line() ? from : from + "–" + end.line();
  }
}
