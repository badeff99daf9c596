package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ratebook.document.Alignment;

/**
 * A paragraph's style and the properties that it ends up with. Lengths are in twips.
 *
 * @param list the number of its entry in {@link Numbering}, or 0
 */
record ParagraphFormat(
    WordStyle style,
    Alignment alignment,
    Indent indent,
    Spacing spacing,
    Set<Flag> flags,
    int list) {

  /**
   * Where lines start and end.
   *
   * @param first where the first line starts; like {@code left}, from the margin
   * @param stops tab stops, besides the one that a hanging indent implies
   * @param leaderStop where a page number ends after its dots, or 0
   */
  record Indent(int first, int left, int right, List<Integer> stops, int leaderStop) {
    static final Indent NONE = of(0, 0, 0);

    static Indent of(int first, int left, int right) {
      return new Indent(first, left, right, List.of(), 0);
    }

    /** With a label at {@code start}, and a tab from it to where the first line began. */
    Indent hanging(int start) {
      List<Integer> all = new ArrayList<>(stops);
      if (first != left) {
        all.add(0, first);
      }
      return new Indent(start, left, right, List.copyOf(all), leaderStop);
    }
  }

  record Spacing(int before, int after, boolean doubled) {
    static Spacing single(int before, int after) {
      return new Spacing(before, after, false);
    }
  }

  enum Flag {
    KEEP_WITH_NEXT,
    KEEP_LINES,
    NEW_PAGE,
    NO_LINE_NUMBERS
  }

  ParagraphFormat aligned(Alignment other) {
    return new ParagraphFormat(style, other, indent, spacing, flags, list);
  }

  ParagraphFormat indented(Indent other) {
    return new ParagraphFormat(style, alignment, other, spacing, flags, list);
  }

  ParagraphFormat hanging(int start) {
    return indented(indent.hanging(start));
  }

  ParagraphFormat spaced(Spacing other) {
    return new ParagraphFormat(style, alignment, indent, other, flags, list);
  }

  ParagraphFormat spaced(int before, int after) {
    return spaced(new Spacing(before, after, spacing.doubled()));
  }

  ParagraphFormat spacedBefore(int before) {
    return spaced(before, spacing.after());
  }

  ParagraphFormat spacedAfter(int after) {
    return spaced(spacing.before(), after);
  }

  ParagraphFormat with(Flag flag) {
    Set<Flag> all = EnumSet.of(flag);
    all.addAll(flags);
    return new ParagraphFormat(style, alignment, indent, spacing, all, list);
  }

  ParagraphFormat numbered(int number) {
    return new ParagraphFormat(style, alignment, indent, spacing, flags, number);
  }
}
