package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.render.layout.ChartDrawing;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;

/** Sets a chart under its title, which is repeated on each page that it runs on to. */
record ChartTypesetter(Chart chart, BlockTypesetter blocks) {
  private static final float UNDER_TITLE = 5;

  /** For a title of two lines and a note. */
  private static final float RESERVED = 60;

  StripStack set(TextColumn measure) {
    StripStack galley = new StripStack();
    String title = chart.title();
    for (ChartDrawing drawing :
        ChartDrawing.of(chart, measure.width(), blocks.pageHeight() - RESERVED)) {
      if (!chart.title().isEmpty()) {
        MeasuredText words = blocks.inlines().phrase(Inline.of(title), TextStyle.CAPTION);
        StripStack lines = words.set(measure, Alignment.CENTER);
        galley.add(lines.keepTogether(Bond.FIRM).keepWithNext(Bond.FIRM)).skip(UNDER_TITLE);
      }
      galley.add(strip(drawing, measure));
      title = chart.title() + " (continued)";
    }
    return galley;
  }

  private Strip strip(ChartDrawing drawing, TextColumn measure) {
    List<PlacedItem> marks = new ArrayList<>();
    drawing.boxes().forEach(box -> marks.add(new PlacedItem.Shape(measure.left(), 0, box)));
    for (ChartDrawing.Label label : drawing.labels()) {
      MeasuredText words = blocks.inlines().phrase(Inline.of(label.text()), TextStyle.SMALL);
      TextColumn room = new TextColumn(measure.left() + label.x(), label.width());
      float width = words.naturalWidth();
      TextColumn line = new TextColumn(room.start(width, label.alignment()), width + 1);
      for (Strip strip : words.set(line, Alignment.LEFT).strips()) {
        strip.marks().stream()
            .filter(mark -> !(mark instanceof PlacedItem.Changed))
            .forEach(mark -> marks.add(mark.lowered(label.y())));
      }
    }
    if (blocks.inlines().change() != Change.KEPT) {
      marks.add(new PlacedItem.Changed(0, drawing.height(), TextStyle.SMALL.ascent()));
    }
    return Strip.of(drawing.height(), marks, List.of());
  }
}
