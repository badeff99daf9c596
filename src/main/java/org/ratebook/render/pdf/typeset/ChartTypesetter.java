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

/** Typesets a chart under its title, which is repeated on each page that it runs on to. */
record ChartTypesetter(Chart chart, BlockTypesetter blocks) {
  private static final float UNDER_TITLE = 5;

  /** For a title of two lines and a note. */
  private static final float RESERVED = 60;

  StripStack set(TextColumn bounds) {
    StripStack stack = new StripStack();
    String title = chart.title();
    for (ChartDrawing drawing :
        ChartDrawing.of(chart, bounds.width(), blocks.pageHeight() - RESERVED)) {
      if (!chart.title().isEmpty()) {
        MeasuredText words = blocks.inlines().measure(Inline.of(title), TextStyle.CAPTION);
        StripStack lines = words.set(bounds, Alignment.CENTER);
        stack.add(lines.keepTogether(Bond.FIRM).keepWithNext(Bond.FIRM)).skip(UNDER_TITLE);
      }
      stack.add(strip(drawing, bounds));
      title = chart.title() + " (continued)";
    }
    return stack;
  }

  private Strip strip(ChartDrawing drawing, TextColumn bounds) {
    List<PlacedItem> items = new ArrayList<>();
    drawing.boxes().forEach(box -> items.add(new PlacedItem.Shape(bounds.left(), 0, box)));
    for (ChartDrawing.Label label : drawing.labels()) {
      MeasuredText words = blocks.inlines().measure(Inline.of(label.text()), TextStyle.SMALL);
      TextColumn room = new TextColumn(bounds.left() + label.x(), label.width());
      float width = words.naturalWidth();
      TextColumn line = new TextColumn(room.start(width, label.alignment()), width + 1);
      for (Strip strip : words.set(line, Alignment.LEFT).strips()) {
        strip.items().stream()
            .filter(item -> !(item instanceof PlacedItem.Changed))
            .forEach(item -> items.add(item.lowered(label.y())));
      }
    }
    if (blocks.inlines().change() != Change.KEPT) {
      items.add(new PlacedItem.Changed(0, drawing.height(), TextStyle.SMALL.ascent()));
    }
    return Strip.of(drawing.height(), items, List.of());
  }
}
