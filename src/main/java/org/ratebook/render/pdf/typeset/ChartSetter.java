package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.render.layout.Drawing;
import org.ratebook.render.pdf.strip.Galley;
import org.ratebook.render.pdf.strip.Mark;
import org.ratebook.render.pdf.strip.Measure;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.Type;

/** Sets a chart under its title, which is repeated on each page that it runs on to. */
record ChartSetter(Chart chart, BlockSetter blocks) {
  private static final float UNDER_TITLE = 5;

  /** For a title of two lines and a note. */
  private static final float RESERVED = 60;

  Galley set(Measure measure) {
    Galley galley = new Galley();
    String title = chart.title();
    for (Drawing drawing : Drawing.of(chart, measure.width(), blocks.pageHeight() - RESERVED)) {
      if (!chart.title().isEmpty()) {
        Phrase words = blocks.inlines().phrase(Inline.of(title), Type.CAPTION);
        Galley lines = words.set(measure, Alignment.CENTER);
        galley.add(lines.keepTogether(Bond.FIRM).keepWithNext(Bond.FIRM)).skip(UNDER_TITLE);
      }
      galley.add(strip(drawing, measure));
      title = chart.title() + " (continued)";
    }
    return galley;
  }

  private Strip strip(Drawing drawing, Measure measure) {
    List<Mark> marks = new ArrayList<>();
    drawing.boxes().forEach(box -> marks.add(new Mark.Shape(measure.left(), 0, box)));
    for (Drawing.Label label : drawing.labels()) {
      Phrase words = blocks.inlines().phrase(Inline.of(label.text()), Type.SMALL);
      Measure room = new Measure(measure.left() + label.x(), label.width());
      float width = words.naturalWidth();
      Measure line = new Measure(room.start(width, label.alignment()), width + 1);
      for (Strip strip : words.set(line, Alignment.LEFT).strips()) {
        strip.marks().stream()
            .filter(mark -> !(mark instanceof Mark.Changed))
            .forEach(mark -> marks.add(mark.lowered(label.y())));
      }
    }
    if (blocks.inlines().change() != Change.KEPT) {
      marks.add(new Mark.Changed(0, drawing.height(), Type.SMALL.ascent()));
    }
    return Strip.of(drawing.height(), marks, List.of());
  }
}
