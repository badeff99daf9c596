package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Change;
import org.ratebook.render.pdf.strip.Mark;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.Type;

/** One line of a phrase, before it is given a place. */
record Line(List<Run> runs) {

  float width() {
    return Run.width(runs);
  }

  /** The width of what follows a figure's last digit: a closing parenthesis and note markers. */
  float overhang() {
    float overhang = 0;
    for (int i = runs.size() - 1; i >= 0; i--) {
      Run run = runs.get(i);
      if (run.prints() && run.type().rise() <= 0) {
        return overhang + (run.text().endsWith(")") ? run.type().width(")") : 0);
      }
      overhang += run.width();
    }
    return overhang;
  }

  /** The line as a strip, with the height and baseline of its paragraph's type. */
  Strip at(float left, Type paragraph) {
    List<Mark> marks = new ArrayList<>(1);
    List<Integer> notes = new ArrayList<>(0);
    boolean changed = false;
    float x = left;
    int next = 0;
    while (next < runs.size()) {
      Run first = runs.get(next);
      StringBuilder text = new StringBuilder();
      float start = x;
      do {
        Run run = runs.get(next++);
        text.append(run.text());
        x += run.width();
        if (run.note() > 0) {
          notes.add(run.note());
        }
      } while (next < runs.size() && areAlike(first, runs.get(next)));
      if (first.prints()) {
        marks.add(
            new Mark.Text(start, paragraph.ascent(), x - start, text.toString(), first.type()));
      } else if (!first.anchor().isEmpty()) {
        marks.add(new Mark.Anchor(first.anchor()));
      }
      changed |= first.type().change() != Change.KEPT;
    }
    if (changed) {
      marks.add(Mark.Changed.line(paragraph));
    }
    return Strip.of(paragraph.leading(), marks, notes);
  }

  private static boolean areAlike(Run first, Run next) {
    return isText(first) && isText(next) && first.type().equals(next.type());
  }

  private static boolean isText(Run run) {
    return run.prints() && !run.text().equals(Mark.Text.SHOWN_SPACE);
  }
}
