package org.ratebook.io.word;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline;
import org.ratebook.document.Inlines;

/**
 * One of Word's paragraphs, read but not yet placed.
 *
 * @param style its style, and those that it is based on
 * @param layout its alignment, indents and so on
 */
record WordParagraph(
    ListNumbering.Label number,
    List<Inline> words,
    InheritedFormatting style,
    InheritedFormatting layout) {
  private static final Pattern HEADING = Pattern.compile("heading ([1-9])");
  private static final int NO_OUTLINE_LEVEL = 9;
  private static final int DEEPEST_HEADING = 6;

  /** Tariffs often put whole provisions in heading styles, to have them numbered. */
  private static final int LONGEST_HEADING = 160;

  boolean isEmpty() {
    return words.isEmpty() && number.text().isEmpty();
  }

  List<Inline> withNumber() {
    return Inlines.after(number.text(), words);
  }

  String styleName() {
    return style.get("name").value().toLowerCase(Locale.ROOT);
  }

  /** From 1, or 0 if this is no heading. */
  int headingLevel() {
    Matcher named = HEADING.matcher(styleName());
    int usual = named.matches() ? Integer.parseInt(named.group(1)) - 1 : NO_OUTLINE_LEVEL;
    int level = layout.get("outlineLvl").number("val", usual);
    return level < 0
            || level >= NO_OUTLINE_LEVEL
            || Inline.plainText(words).length() > LONGEST_HEADING
        ? 0
        : Math.min(level + 1, DEEPEST_HEADING);
  }

  Alignment alignment() {
    return switch (layout.get("jc").value()) {
      case "center" -> Alignment.CENTER;
      case "right", "end" -> Alignment.RIGHT;
      default -> Alignment.LEFT;
    };
  }

  /** Where its lines start, in twentieths of a point. */
  int left() {
    WordElement indent = layout.within("ind").having("left", "start");
    return indent.number("left", indent.number("start", 0));
  }

  int firstLine() {
    WordElement indent = layout.within("ind").having("hanging", "firstLine");
    return left() - indent.number("hanging", -indent.number("firstLine", 0));
  }
}
