package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Chart;
import org.ratebook.render.layout.ChartDrawing;

/** A chart as paragraphs: its title, and its drawings. */
final class ChartLayout {
  private static final float PORTRAIT_WIDTH = 468;

  // Word's pages are not known here, so these leave room for any usual header and footer.
  private static final float PORTRAIT_HEIGHT = 540;
  private static final float LANDSCAPE_HEIGHT = 360;

  private ChartLayout() {}

  static List<WordBlock> wordBlocks(Chart chart, BlockContext context) {
    RevisionState versions = context.versions();
    float width = (float) context.width() / WordStyle.TWIPS_PER_POINT;
    float height = width > PORTRAIT_WIDTH ? LANDSCAPE_HEIGHT : PORTRAIT_HEIGHT;
    List<WordBlock> wordBlocks = new ArrayList<>();
    for (ChartDrawing drawing : ChartDrawing.of(chart, width, height)) {
      if (!chart.title().isEmpty()) {
        WordRun title =
            WordRun.of(chart.title() + (wordBlocks.isEmpty() ? "" : " (continued)"), versions);
        wordBlocks.add(
            new WordBlock.Paragraph(List.of(title), versions, context.format(WordStyle.CAPTION)));
      }
      WordRun picture = new WordRun(new WordRun.Picture(drawing, chart.inWords()), versions);
      ParagraphFormat format = context.format(WordStyle.FLUSH_TEXT).spaced(0, context.region().gap);
      wordBlocks.add(new WordBlock.Paragraph(List.of(picture), versions, format));
    }
    return wordBlocks;
  }
}
