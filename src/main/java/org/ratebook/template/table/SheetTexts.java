package org.ratebook.template.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ratebook.calc.PrintedWorkbook.Cell;
import org.ratebook.calc.PrintedWorkbook.Layout;
import org.ratebook.calc.PrintedWorkbook.Run;
import org.ratebook.calc.PrintedWorkbook.Text;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.SheetPage;
import org.ratebook.document.SheetPage.Box;
import org.ratebook.document.SheetPage.Level;
import org.ratebook.document.SheetPage.Style;
import org.ratebook.document.SheetPage.Wrapping;
import org.ratebook.document.Typeface;

/** Turns a workbook's text into a document's, in the nearest of our typefaces. */
final class SheetTexts {
  private static final Pattern SERIF =
      Pattern.compile(
          "(?i)times|tms|roman|(?<!sans[ -])serif|cambria|georgia|garamond|book|palatino|century(?!"
              + " gothic)");
  private static final Pattern MONO = Pattern.compile("(?i)courier|mono|consol");

  /** Fonts that are narrower than Arial, and so are set smaller to take the same room. */
  private static final Pattern NARROW = Pattern.compile("(?i)calibri|carlito|narrow");

  private static final double NARROW_SHARE = 0.9;

  /** In ems. */
  private static final double USUAL_CHARACTER = 0.52;

  private static final double LINE = 1.2;

  private SheetTexts() {}

  static SheetPage.Text ofCell(Cell cell, Box own, Box room, double scale) {
    Layout layout = cell.layout();
    Alignment alignment =
        switch (layout.horizontal()) {
          case LEFT -> Alignment.LEFT;
          case CENTER, ACROSS -> Alignment.CENTER;
          case RIGHT -> Alignment.RIGHT;
        };
    Level level =
        switch (layout.vertical()) {
          case TOP -> Level.TOP;
          case MIDDLE -> Level.MIDDLE;
          case BOTTOM -> Level.BOTTOM;
        };
    Wrapping wrapping =
        switch (layout.flow()) {
          case RUNS_ON, STAYS -> Wrapping.NONE;
          case WRAPS -> Wrapping.WRAPPED;
          case UPWARD -> Wrapping.UPWARD;
        };
    Text text = cell.text();
    double indent = alignment == Alignment.CENTER ? 0 : scale * layout.indent();
    return new SheetPage.Text(
        own,
        room,
        inlines(List.of(new Run(text.lead(), text.runs().get(0).styles()))),
        inlines(text.runs()),
        new Style(typeface(text), scale * size(text), alignment, level, indent, wrapping));
  }

  static SheetPage.Text ofMargin(
      Text text, Box box, Alignment alignment, Level level, double scale) {
    Style style =
        new Style(typeface(text), scale * size(text), alignment, level, 0, Wrapping.WRAPPED);
    return new SheetPage.Text(box, box, List.of(), inlines(text.runs()), style);
  }

  /** Of its longest line, before scaling. Only a writer can measure it exactly. */
  static double roughWidth(Text text) {
    return lines(text).stream().mapToInt(String::length).max().orElse(0)
        * size(text)
        * USUAL_CHARACTER;
  }

  /** Of its own lines, before scaling. */
  static double height(Text text) {
    return lines(text).size() * text.size() * LINE;
  }

  /** A text's cell, and about as much of its room as it runs over. */
  static Box roughlyCovered(SheetPage.Text text) {
    Box cell = text.cell();
    double width =
        Inline.plainText(text.content()).stripTrailing().length()
            * text.style().size()
            * USUAL_CHARACTER;
    double excess = Math.max(0, width + text.style().indent() - cell.width());
    double each = text.style().alignment() == Alignment.CENTER ? excess / 2 : excess;
    return cell.between(
        Math.max(text.room().left(), cell.left() - each),
        Math.min(text.room().right(), cell.right() + each));
  }

  private static List<String> lines(Text text) {
    return text.runs().stream().map(Run::text).collect(Collectors.joining()).lines().toList();
  }

  private static Typeface typeface(Text text) {
    if (MONO.matcher(text.font()).find()) {
      return Typeface.MONO;
    }
    return SERIF.matcher(text.font()).find() ? Typeface.SERIF : Typeface.SANS;
  }

  private static double size(Text text) {
    return text.size() * (NARROW.matcher(text.font()).find() ? NARROW_SHARE : 1);
  }

  private static List<Inline> inlines(List<Run> runs) {
    List<Inline> inlines = new ArrayList<>();
    for (Run run : runs) {
      Set<Emphasis> emphasis =
          run.styles().stream()
              .map(style -> Emphasis.valueOf(style.name()))
              .collect(Collectors.toSet());
      String[] lines = run.text().split("\\r\\n?|\\n", -1);
      for (int i = 0; i < lines.length; i++) {
        if (i > 0) {
          inlines.add(new Inline.LineBreak());
        }
        if (!lines[i].isEmpty()) {
          inlines.add(new Inline.Text(lines[i], emphasis));
        }
      }
    }
    return inlines;
  }
}
