package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Change;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.TextStyle;

/** One line of text, before it is positioned. */
record TextLine(List<TextRun> runs) {

  float width() {
    return TextRun.width(runs);
  }

  /** The width of what follows a figure's last digit: a closing parenthesis and note markers. */
  float overhang() {
    float overhang = 0;
    for (int i = runs.size() - 1; i >= 0; i--) {
      TextRun run = runs.get(i);
      if (run.prints() && run.font().rise() <= 0) {
        return overhang + (run.text().endsWith(")") ? run.font().width(")") : 0);
      }
      overhang += run.width();
    }
    return overhang;
  }

  /** The line as a strip, with the height and baseline of its paragraph's type. */
  Strip at(float left, TextStyle paragraph) {
    List<PlacedItem> items = new ArrayList<>(1);
    List<Integer> notes = new ArrayList<>(0);
    boolean changed = false;
    float x = left;
    int next = 0;
    while (next < runs.size()) {
      TextRun first = runs.get(next);
      StringBuilder text = new StringBuilder();
      float start = x;
      do {
        TextRun run = runs.get(next++);
        text.append(run.text());
        x += run.width();
        if (run.note() > 0) {
          notes.add(run.note());
        }
      } while (next < runs.size() && areAlike(first, runs.get(next)));
      if (first.prints()) {
        items.add(
            new PlacedItem.Text(
                start, paragraph.ascent(), x - start, text.toString(), first.font()));
      } else if (!first.anchor().isEmpty()) {
        items.add(new PlacedItem.Anchor(first.anchor()));
      }
      changed |= first.font().change() != Change.KEPT;
    }
    if (changed) {
      items.add(PlacedItem.Changed.line(paragraph));
    }
    return Strip.of(paragraph.leading(), items, notes);
  }

  private static boolean areAlike(TextRun first, TextRun next) {
    return isText(first) && isText(next) && first.font().equals(next.font());
  }

  private static boolean isText(TextRun run) {
    return run.prints() && !run.text().equals(PlacedItem.Text.SHOWN_SPACE);
  }
}
