package org.ratebook.render.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.SheetPage;
import org.ratebook.document.SheetPage.Box;
import org.ratebook.document.SheetPage.Wrapping;
import org.ratebook.document.Typeface;

/**
 * A text of a sheet's page, divided into lines and made small enough that none of it is cut off.
 *
 * @param size in points
 */
public record FittedText(SheetPage.Text text, double size, List<List<Inline.Text>> lines) {
  /** From one baseline to the next, in ems. */
  public static final double LEADING = 1.15;

  /** Between words and the side of their cell, in ems. */
  private static final double PADDING = 0.12;

  private static final double SCRIPT = 2 / 3.0;
  private static final double STEP = 0.98;

  /** A line that would shrink below this share of its size may wrap, if it is then larger. */
  private static final double LEAST_UNWRAPPED = 0.6;

  private static final double LEAST_LEGIBLE = 4;
  private static final double SMALLEST = 0.05;

  /** After spaces, and after a hyphen between letters. */
  private static final Pattern WORD_END = Pattern.compile("(?<= )(?! )|(?<=\\p{L}-)(?=\\p{L})");

  public static FittedText of(SheetPage.Text text) {
    if (text.style().wrapping() != Wrapping.NONE) {
      return wrapped(text);
    }
    List<Inline.Text> line = runs(text.content());
    // Spaces at the end move only text that is centered or set to the right.
    List<List<Inline.Text>> lines =
        List.of(text.style().alignment() == Alignment.LEFT ? trimmed(line) : line);
    FittedText whole = new FittedText(text, text.style().size(), lines);
    while (!whole.fits()) {
      whole = new FittedText(text, whole.size * STEP, lines);
    }
    if (whole.size >= text.style().size() * LEAST_UNWRAPPED) {
      return whole;
    }
    FittedText wrapped = wrapped(text);
    return wrapped.size > whole.size ? wrapped : whole;
  }

  private static FittedText wrapped(SheetPage.Text text) {
    List<List<List<Inline.Text>>> paragraphs = words(text.content());
    for (double size = text.style().size(); ; size *= STEP) {
      FittedText empty = new FittedText(text, size, List.of());
      FittedText tried =
          new FittedText(
              text,
              size,
              paragraphs.stream().flatMap(words -> empty.filled(words).stream()).toList());
      if (tried.fits()) {
        return tried;
      }
    }
  }

  /** The words of each of its own lines, without blank lines at the end. */
  private static List<List<List<Inline.Text>>> words(List<Inline> content) {
    List<List<List<Inline.Text>>> paragraphs = new ArrayList<>(List.of(new ArrayList<>()));
    boolean inWord = false;
    for (Inline inline : content) {
      if (inline instanceof Inline.LineBreak) {
        paragraphs.add(new ArrayList<>());
        inWord = false;
        continue;
      }
      Inline.Text run = run(inline);
      List<List<Inline.Text>> words = paragraphs.get(paragraphs.size() - 1);
      for (String piece : WORD_END.splitAsStream(run.text()).toList()) {
        if (!inWord) {
          words.add(new ArrayList<>());
        }
        words.get(words.size() - 1).add(new Inline.Text(piece, run.emphasis()));
        inWord = false;
      }
      inWord = !run.text().endsWith(" ");
    }
    while (paragraphs.size() > 1 && paragraphs.get(paragraphs.size() - 1).isEmpty()) {
      paragraphs.remove(paragraphs.size() - 1);
    }
    return paragraphs;
  }

  private List<List<Inline.Text>> filled(List<List<Inline.Text>> words) {
    List<List<Inline.Text>> filled = new ArrayList<>();
    List<Inline.Text> line = new ArrayList<>();
    double left = length();
    for (List<Inline.Text> word : words) {
      if (!line.isEmpty() && width(trimmed(word)) > left) {
        filled.add(trimmed(line));
        line = new ArrayList<>();
        left = length();
      }
      line.addAll(word);
      left -= width(word);
    }
    filled.add(trimmed(line));
    return filled;
  }

  private static List<Inline.Text> trimmed(List<Inline.Text> line) {
    List<Inline.Text> trimmed = new ArrayList<>(line);
    while (!trimmed.isEmpty()) {
      Inline.Text last = trimmed.remove(trimmed.size() - 1);
      if (!last.text().isBlank()) {
        trimmed.add(new Inline.Text(last.text().stripTrailing(), last.emphasis()));
        break;
      }
    }
    return trimmed;
  }

  private static List<Inline.Text> runs(List<Inline> inlines) {
    return inlines.stream().map(FittedText::run).toList();
  }

  /** A tab, like a line end in a cell that does not wrap, is a space. */
  private static Inline.Text run(Inline inline) {
    String words = Normalizer.normalize(Inline.plainText(List.of(inline)), Normalizer.Form.NFC);
    return new Inline.Text(
        words.replace('\t', ' '), inline instanceof Inline.Text own ? own.emphasis() : Set.of());
  }

  private boolean fits() {
    double depth = isUpward() ? text.cell().width() : text.cell().height();
    return size < SMALLEST
        || (widest() <= length() && size * ((lines.size() - 1) * LEADING + 1) <= depth);
  }

  /** The longest that a line may be. */
  private double length() {
    double room = isUpward() ? text.room().height() : text.room().width() - indent();
    return room - 2 * padding() - width(lead());
  }

  /** An indent never takes most of the room. */
  private double indent() {
    return Math.min(text.style().indent(), text.room().width() / 2);
  }

  /** Whether it lost over half its size, and can hardly be read. */
  public boolean isCrushed() {
    return size < Math.min(LEAST_LEGIBLE, text.style().size() / 2);
  }

  public boolean isUpward() {
    return text.style().wrapping() == Wrapping.UPWARD;
  }

  public double padding() {
    return size * PADDING;
  }

  public List<Inline.Text> lead() {
    return runs(text.lead());
  }

  private double widest() {
    return lines.stream().mapToDouble(this::width).max().orElse(0);
  }

  /** Where a level line of some width starts. Centered words are moved to stay in their room. */
  public double start(double width) {
    Box cell = text.cell();
    return switch (text.style().alignment()) {
      case LEFT -> cell.left() + padding() + indent() + width(lead());
      case RIGHT -> cell.right() - padding() - indent() - width;
      case CENTER ->
          Math.max(
              text.room().left() + padding() + width(lead()),
              Math.min(
                  cell.left() + (cell.width() - width) / 2,
                  text.room().right() - padding() - width));
    };
  }

  /** The box of its cell, narrowed or widened to its widest line. */
  public Box ink() {
    return isUpward()
        ? text.cell()
        : text.cell().between(start(widest()), start(widest()) + widest());
  }

  private double width(List<Inline.Text> runs) {
    Typeface typeface = text.style().typeface();
    double ems = 0;
    for (Inline.Text run : runs) {
      Set<Emphasis> emphasis = run.emphasis();
      FontFace face =
          FontFace.of(
              typeface, emphasis.contains(Emphasis.BOLD), emphasis.contains(Emphasis.ITALIC));
      boolean script =
          emphasis.contains(Emphasis.SUPERSCRIPT) || emphasis.contains(Emphasis.SUBSCRIPT);
      ems += face.ems(run.text()) * (script ? SCRIPT : 1);
    }
    return ems * size;
  }
}
