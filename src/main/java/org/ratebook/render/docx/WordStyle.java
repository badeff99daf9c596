package org.ratebook.render.docx;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.docx.ParagraphFormat.Flag;
import org.ratebook.render.docx.ParagraphFormat.Indent;
import org.ratebook.render.docx.ParagraphFormat.Spacing;

/** The paragraph styles, under Word's own names where it has them, with the PDF's measures. */
enum WordStyle {
  NORMAL("Normal", 12, 0, 0),
  BODY_TEXT("Body Text", 12, 12, 12),
  FLUSH_TEXT("Flush Text", 12, 12, 12),
  SMALL_TEXT("Small Text", 10, 0, 3),
  TITLE("Title", 16, 12, 12),
  HEADING_1("heading 1", 12, 16, 12),
  HEADING_2("heading 2", 12, 16, 12),
  HEADING_3("heading 3", 12, 16, 12),
  HEADING_4("heading 4", 12, 16, 12),
  HEADING_5("heading 5", 12, 16, 12),
  HEADING_6("heading 6", 12, 16, 12),
  QUOTE("Quote", 12, 12, 12),
  LIST_PARAGRAPH("List Paragraph", 12, 6, 6),
  QUESTION("Question", 12, 0, 0),
  ANSWER("Answer", 12, 0, 0),
  FORMULA("Formula", 12, 12, 12),
  FOOTNOTE_TEXT("footnote text", 10, 3, 3),
  HEADER("header", 10, 0, 2),
  FOOTER("footer", 10, 0, 2),
  CAPTION("caption", 11, 12, 5),
  TOC_1("toc 1", 12, 6, 3),
  TOC_2("toc 2", 12, 0, 3),
  TOC_3("toc 3", 12, 0, 3),
  TOC_4("toc 4", 12, 0, 3),
  TABLE_TEXT("Table Text", 10, 2, 2),
  TABLE_HEADING("Table Heading", 10, 2, 2),
  TABLE_TOTAL("Table Total", 10, 2, 3),
  TABLE_REMARK("Table Remark", 10, 2, 2),
  TABLE_NOTE("Table Note", 10, 3, 3),
  RULE("Rule", 1, 3, 12),
  SPACER("Spacer", 1, 0, 0),
  MARGIN_MARK("Margin Mark", 12, 0, 0);

  static final int TWIPS_PER_POINT = 20;

  /** Half an inch: the step by which matter is set in. */
  static final int TAB = 720;

  private static final List<WordStyle> HEADINGS =
      List.of(HEADING_1, HEADING_2, HEADING_3, HEADING_4, HEADING_5, HEADING_6);
  private static final List<WordStyle> CONTENTS = List.of(TOC_1, TOC_2, TOC_3, TOC_4);
  private static final Map<WordStyle, ParagraphFormat> FORMATS = new EnumMap<>(WordStyle.class);

  static {
    for (WordStyle style : values()) {
      FORMATS.put(style, style.defined());
    }
  }

  final String title;
  final String id;
  final int points;
  private final int pointsBefore;
  private final int pointsAfter;

  WordStyle(String title, int points, int pointsBefore, int pointsAfter) {
    this.title = title;
    this.id = Character.toUpperCase(title.charAt(0)) + title.substring(1).replace(" ", "");
    this.points = points;
    this.pointsBefore = pointsBefore;
    this.pointsAfter = pointsAfter;
  }

  static int twips(int points) {
    return points * TWIPS_PER_POINT;
  }

  static WordStyle heading(int level) {
    return atLevel(HEADINGS, level);
  }

  static WordStyle contents(int level) {
    return atLevel(CONTENTS, level);
  }

  private static WordStyle atLevel(List<WordStyle> styles, int level) {
    return styles.get(Math.max(1, Math.min(level, styles.size())) - 1);
  }

  /** From 0 for the outermost heading; negative for any other style. */
  int outlineLevel() {
    return HEADINGS.indexOf(this);
  }

  ParagraphFormat format() {
    return Objects.requireNonNull(FORMATS.get(this));
  }

  Set<Emphasis> emphasis() {
    return switch (this) {
      case TITLE, HEADING_1, HEADING_2, HEADING_3, QUESTION, CAPTION, TABLE_HEADING, TABLE_TOTAL ->
          Set.of(Emphasis.BOLD);
      case HEADING_4, HEADING_5, HEADING_6, TABLE_REMARK -> Set.of(Emphasis.ITALIC);
      default -> Set.of();
    };
  }

  private ParagraphFormat defined() {
    Alignment alignment = this == CAPTION ? Alignment.CENTER : Alignment.LEFT;
    boolean doubled = this == QUESTION || this == ANSWER;
    Spacing spacing = new Spacing(twips(pointsBefore), twips(pointsAfter), doubled);
    return new ParagraphFormat(this, alignment, indent(), spacing, flags(), 0);
  }

  private Set<Flag> flags() {
    Set<Flag> leading = Set.of(Flag.KEEP_WITH_NEXT, Flag.KEEP_LINES);
    return switch (this) {
      case TITLE, QUESTION, CAPTION -> leading;
      case FORMULA -> Set.of(Flag.KEEP_LINES);
      case RULE, SPACER, MARGIN_MARK, FOOTNOTE_TEXT -> Set.of(Flag.NO_LINE_NUMBERS);
      default -> outlineLevel() >= 0 ? leading : Set.of();
    };
  }

  private Indent indent() {
    return switch (this) {
      case BODY_TEXT -> Indent.of(TAB, 0, 0);
      case QUOTE -> Indent.of(TAB, TAB, TAB);
      case FORMULA, LIST_PARAGRAPH -> Indent.of(TAB, TAB, 0);
      case QUESTION, ANSWER -> Indent.of(0, TAB, 0);
      case FOOTNOTE_TEXT -> Indent.of(0, TAB / 2, 0);
      default -> Indent.NONE;
    };
  }
}
