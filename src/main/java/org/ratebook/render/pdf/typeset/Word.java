package org.ratebook.render.pdf.typeset;

import java.util.List;

/**
 * The text between two possible line breaks.
 *
 * @param space what precedes it, unless it starts a line
 * @param endsLine whether a line break follows it
 */
record Word(List<TextRun> space, List<TextRun> runs, boolean endsLine) {

  float width() {
    return TextRun.width(runs);
  }
}
