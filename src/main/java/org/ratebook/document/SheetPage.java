package org.ratebook.document;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A page of a workbook's sheet, with everything at the place where Excel would print it. It takes a
 * whole page of the document, so it stands directly in a {@link Part} and never inside another
 * block. Lengths are in points, from the top left corner of the sheet's own paper.
 *
 * @param bookmark the sheet's name on its first page, and empty on the others
 * @param texts row by row
 * @param notes printed at the foot of the page
 */
public record SheetPage(
    String bookmark,
    double width,
    double height,
    List<Text> texts,
    List<Fill> fills,
    List<Border> borders,
    List<Block> notes)
    implements Block {
  public SheetPage {
    texts = List.copyOf(texts);
    fills = List.copyOf(fills);
    borders = List.copyOf(borders);
    notes = List.copyOf(notes);
  }

  /** A rectangle, or a line if it has no width or no height. */
  public record Box(double left, double top, double right, double bottom) {
    public double width() {
      return right - left;
    }

    public double height() {
      return bottom - top;
    }

    public Box between(double otherLeft, double otherRight) {
      return new Box(otherLeft, top, otherRight, bottom);
    }

    /** Scaled about the paper's corner, and then moved. */
    public Box transformed(double scale, double across, double down) {
      return new Box(
          left * scale + across, top * scale + down, right * scale + across, bottom * scale + down);
    }

    private Box spanning(Box other) {
      return new Box(
          Math.min(left, other.left),
          Math.min(top, other.top),
          Math.max(right, other.right),
          Math.max(bottom, other.bottom));
    }
  }

  /**
   * The words of a cell, or of one part of a header or footer.
   *
   * @param room the cell and the empty ones over which its words may run. Words that need more are
   *     made smaller.
   * @param lead stands at the cell's left edge, as the dollar sign of an accounting format does
   * @param content in which every space counts
   */
  public record Text(Box cell, Box room, List<Inline> lead, List<Inline> content, Style style) {
    public Text {
      lead = List.copyOf(lead);
      content = List.copyOf(content);
    }
  }

  /**
   * How a text is set.
   *
   * @param indent from the side at which it is aligned
   */
  public record Style(
      Typeface typeface,
      double size,
      Alignment alignment,
      Level level,
      double indent,
      Wrapping wrapping) {
    private Style scaled(double scale) {
      return new Style(typeface, size * scale, alignment, level, indent * scale, wrapping);
    }
  }

  /** Where words stand between the top and the bottom of their cell. */
  public enum Level {
    TOP,
    MIDDLE,
    BOTTOM
  }

  /** How words are divided into lines. */
  public enum Wrapping {
    NONE,
    WRAPPED,
    /** Wrapped, and turned to read from the bottom up. */
    UPWARD
  }

  /** A background, whose color is 0xRRGGBB. */
  public record Fill(Box box, int color) {}

  /** A black line, across the page or down it. */
  public record Border(Box line, double weight, boolean doubled) {}

  /** The box of everything that is printed. */
  public Stream<Box> boxes() {
    return Stream.of(
            texts.stream().map(Text::cell),
            texts.stream().map(Text::room),
            fills.stream().map(Fill::box),
            borders.stream().map(Border::line))
        .flatMap(boxes -> boxes);
  }

  /** The smallest box that holds them all. */
  public Box bounds() {
    return boxes().reduce(Box::spanning).orElse(new Box(0, 0, width, height));
  }

  /** With everything on it scaled about the paper's corner, and then moved. */
  public SheetPage transformed(double scale, double across, double down) {
    UnaryOperator<Box> move = box -> box.transformed(scale, across, down);
    return new SheetPage(
        bookmark,
        width * scale,
        height * scale,
        texts.stream()
            .map(
                text ->
                    new Text(
                        move.apply(text.cell),
                        move.apply(text.room),
                        text.lead,
                        text.content,
                        text.style.scaled(scale)))
            .toList(),
        fills.stream().map(fill -> new Fill(move.apply(fill.box), fill.color)).toList(),
        borders.stream()
            .map(line -> new Border(move.apply(line.line), line.weight * scale, line.doubled))
            .toList(),
        notes);
  }

  SheetPage rewritten(UnaryOperator<List<Inline>> rewrite, List<Block> otherNotes) {
    List<Text> others =
        texts.stream()
            .map(
                text ->
                    new Text(
                        text.cell,
                        text.room,
                        rewrite.apply(text.lead),
                        rewrite.apply(text.content),
                        text.style))
            .toList();
    return new SheetPage(bookmark, width, height, others, fills, borders, otherNotes);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }
}
