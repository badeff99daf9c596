package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Chart;
import org.ratebook.render.layout.Drawing;

/** A chart as paragraphs: its title, and its drawings. */
final class ChartLayout {
  private static final float PORTRAIT_WIDTH = 468;

  // Word's pages are not known here, so these leave room for any usual header and footer.
  private static final float PORTRAIT_HEIGHT = 540;
  private static final float LANDSCAPE_HEIGHT = 360;

  private ChartLayout() {}

  static List<Piece> pieces(Chart chart, Scope scope) {
    Versions versions = scope.versions();
    float width = (float) scope.width() / WordStyle.TWIPS_PER_POINT;
    float height = width > PORTRAIT_WIDTH ? LANDSCAPE_HEIGHT : PORTRAIT_HEIGHT;
    List<Piece> pieces = new ArrayList<>();
    for (Drawing drawing : Drawing.of(chart, width, height)) {
      if (!chart.title().isEmpty()) {
        Run title = Run.of(chart.title() + (pieces.isEmpty() ? "" : " (continued)"), versions);
        pieces.add(new Piece.Paragraph(List.of(title), versions, scope.format(WordStyle.CAPTION)));
      }
      Run picture = new Run(new Run.Picture(drawing, chart.inWords()), versions);
      Format format = scope.format(WordStyle.FLUSH_TEXT).spaced(0, scope.region().gap);
      pieces.add(new Piece.Paragraph(List.of(picture), versions, format));
    }
    return pieces;
  }
}
