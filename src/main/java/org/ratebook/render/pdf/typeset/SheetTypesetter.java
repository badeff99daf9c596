package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.SheetPage;
import org.ratebook.document.SheetPage.Box;
import org.ratebook.render.layout.FittedText;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.layout.SheetPlacement;
import org.ratebook.render.pdf.strip.PlacedItem;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;

/** Typesets a page of a workbook's sheet, and the lines that the document adds in its margins. */
public record SheetTypesetter(InlineTypesetter inlines, PageSize paper) {
  /** From the top of a line to its baseline, in ems. */
  private static final double ASCENT = 0.9;

  private static final int BLACK = 0;
  private static final int QUOTED = 40;

  public StripStack margin(List<Block.Paragraph> lines) {
    TextColumn bounds =
        new TextColumn(SheetPlacement.EDGE - paper.left, paper.width - 2f * SheetPlacement.EDGE);
    StripStack stack = new StripStack();
    lines.forEach(
        line ->
            stack.add(
                inlines.measure(line.content(), TextStyle.STAMP).set(bounds, Alignment.CENTER)));
    return stack;
  }

  /** One strip as high as the paper, on which the page has been placed. */
  public Strip set(SheetPage page) {
    List<PlacedItem> items = new ArrayList<>();
    if (!page.bookmark().isEmpty()) {
      items.add(new PlacedItem.Bookmark(0, 1, page.bookmark()));
    }
    page.fills().forEach(fill -> items.add(area(fill.box(), 0, fill.color())));
    page.borders().forEach(border -> items.addAll(areas(border)));
    List<FittedText> texts = page.texts().stream().map(FittedText::of).toList();
    texts.forEach(text -> add(text, items));
    texts.stream().filter(FittedText::isCrushed).findFirst().ifPresent(this::warnOfCrushed);
    return Strip.of(paper.height, items, List.of());
  }

  private void warnOfCrushed(FittedText fitted) {
    String words = Inline.plainText(fitted.text().content()).strip();
    inlines
        .problems()
        .warning(
            inlines.source(),
            "a cell of the workbook has so little room that its text, which starts \"%s\", is printed too small to read"
                .formatted(words.substring(0, Math.min(QUOTED, words.length()))),
            "In Excel, widen its column, or turn on Wrap Text and make its row taller.");
  }

  private List<PlacedItem> areas(SheetPage.Border border) {
    double weight = border.weight();
    Box line = border.line();
    if (!border.doubled()) {
      return List.of(area(line, weight / 2, BLACK));
    }
    double right = line.width() == 0 ? weight : 0;
    double down = weight - right;
    return List.of(
        area(line.transformed(1, -right, -down), weight / 2, BLACK),
        area(line.transformed(1, right, down), weight / 2, BLACK));
  }

  private PlacedItem area(Box box, double outset, int color) {
    return new PlacedItem.Area(
        (float) (box.left() - outset - paper.left),
        (float) (box.top() - outset),
        (float) (box.width() + 2 * outset),
        (float) (box.height() + 2 * outset),
        color);
  }

  private void add(FittedText fitted, List<PlacedItem> items) {
    Box cell = fitted.text().cell();
    SheetPage.Style style = fitted.text().style();
    TextStyle font = TextStyle.of(style.typeface(), (float) fitted.size());
    double leading = fitted.size() * FittedText.LEADING;
    double depth = leading * fitted.lines().size();
    double first =
        fitted.isUpward()
            ? cell.left() + share(style.alignment()) * (cell.width() - depth)
            : cell.top() + share(style.level()) * (cell.height() - depth);
    double baseline = first + fitted.size() * ASCENT;
    List<Inline.Text> lead = fitted.lead();
    for (List<Inline.Text> words : fitted.lines()) {
      TextLine line = line(words, font);
      if (fitted.isUpward()) {
        TextLine whole = line(Stream.concat(lead.stream(), words.stream()).toList(), font);
        double spare = cell.height() - 2 * fitted.padding() - whole.width();
        double foot = cell.bottom() - fitted.padding() - (1 - share(style.level())) * spare;
        for (PlacedItem.Text text : texts(whole, 0, 0, font)) {
          items.add(
              new PlacedItem.Upward(
                  PlacedItem.Text.of(
                      (float) baseline - paper.left,
                      (float) foot - text.x(),
                      text.text(),
                      text.font())));
        }
      } else {
        items.addAll(
            texts(line(lead, font), cell.left() + fitted.padding() - paper.left, baseline, font));
        items.addAll(texts(line, fitted.start(line.width()) - paper.left, baseline, font));
      }
      lead = List.of();
      baseline += leading;
    }
  }

  /** How much of the spare room comes before the words. */
  private static double share(SheetPage.Level level) {
    return switch (level) {
      case TOP -> 0;
      case MIDDLE -> 0.5;
      case BOTTOM -> 1;
    };
  }

  private static double share(Alignment alignment) {
    return switch (alignment) {
      case LEFT -> 0;
      case CENTER -> 0.5;
      case RIGHT -> 1;
    };
  }

  private static List<PlacedItem.Text> texts(
      TextLine line, double left, double baseline, TextStyle font) {
    return line.at((float) left, font).items().stream()
        .map(item -> (PlacedItem.Text) item.lowered((float) baseline - font.ascent()))
        .toList();
  }

  /** Unlike a paragraph's, its spaces are all kept. */
  private TextLine line(List<Inline.Text> words, TextStyle font) {
    List<TextRun> runs = new ArrayList<>();
    for (Inline.Text run : words) {
      String text = run.text();
      TextStyle own = font.with(run.emphasis());
      for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
        if (!Glyphs.isInvisible(text.codePointAt(at))) {
          runs.add(inlines.glyphs().printed(text, at, own));
        }
      }
    }
    return new TextLine(runs);
  }
}
