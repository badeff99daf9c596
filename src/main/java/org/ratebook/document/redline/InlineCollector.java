package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ratebook.document.Inline;

/** Gathers inlines, joining adjacent texts of equal emphasis and leaving out empty ones. */
final class InlineCollector {
  private final List<Inline> inlines = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private Set<Inline.Emphasis> emphasis = Set.of();

  void add(Inline inline) {
    if (!(inline instanceof Inline.Text words)) {
      endText();
      inlines.add(inline);
    } else if (!words.text().isEmpty()) {
      if (!words.emphasis().equals(emphasis)) {
        endText();
        emphasis = words.emphasis();
      }
      text.append(words.text());
    }
  }

  List<Inline> toList() {
    endText();
    return List.copyOf(inlines);
  }

  private void endText() {
    if (!text.isEmpty()) {
      inlines.add(new Inline.Text(text.toString(), emphasis));
      text.setLength(0);
    }
  }
}
