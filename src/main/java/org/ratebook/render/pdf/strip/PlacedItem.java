package org.ratebook.render.pdf.strip;

import org.ratebook.document.Change;
import org.ratebook.render.layout.ChartDrawing;

/**
 * Text, a rule or another item at a position on a strip, measured from the left margin and from the
 * strip's top.
 */
public sealed interface PlacedItem {

  PlacedItem lowered(float distance);

  /** Characters in one font, on the baseline {@code y}. */
  record Text(float x, float y, float width, String text, TextStyle font) implements PlacedItem {
    /** The text of a space that is a change all by itself, and so is drawn as an open box. */
    public static final String SHOWN_SPACE = "\u2002";

    public static Text of(float x, float y, String text, TextStyle font) {
      return new Text(x, y, font.width(text), text, font);
    }

    public boolean isShownSpace() {
      return text.equals(SHOWN_SPACE);
    }

    @Override
    public PlacedItem lowered(float distance) {
      return new Text(x, y + distance, width, text, font);
    }
  }

  /** Text that is turned about its starting point, to read from the bottom up. */
  record Upward(Text text) implements PlacedItem {
    @Override
    public PlacedItem lowered(float distance) {
      return new Upward((Text) text.lowered(distance));
    }
  }

  /** A rectangle of one color, given as 0xRRGGBB, which lies behind any text. */
  record Area(float x, float y, float width, float height, int color) implements PlacedItem {
    @Override
    public PlacedItem lowered(float distance) {
      return new Area(x, y + distance, width, height, color);
    }
  }

  /** A horizontal line whose top edge is at {@code y}. */
  record Rule(float x, float y, float width, float thickness) implements PlacedItem {
    public static final float THIN = 0.5f;
    public static final float THICK = 1;

    @Override
    public PlacedItem lowered(float distance) {
      return new Rule(x, y + distance, width, thickness);
    }
  }

  /** A box of a chart whose top left corner is at {@code x} and {@code y}. */
  record Shape(float x, float y, ChartDrawing.Box box) implements PlacedItem {
    @Override
    public PlacedItem lowered(float distance) {
      return new Shape(x, y + distance, box);
    }
  }

  /** Shows that something with no words, whose middle is at {@code y}, is inserted or deleted. */
  record Wordless(float x, float y, float width, Change change) implements PlacedItem {
    @Override
    public PlacedItem lowered(float distance) {
      return new Wordless(x, y + distance, width, change);
    }
  }

  /** A line, with its top at {@code y}, that needs a bar or an X in the margin. */
  record Changed(float y, float height, float baseline) implements PlacedItem {
    public static Changed line(TextStyle font) {
      return new Changed(0, font.leading(), font.ascent());
    }

    @Override
    public PlacedItem lowered(float distance) {
      return new Changed(y + distance, height, baseline + distance);
    }
  }

  /** The baseline of a line that takes a number in the margin. */
  record Counted(float y) implements PlacedItem {
    @Override
    public PlacedItem lowered(float distance) {
      return new Counted(y + distance);
    }
  }

  /**
   * A point that can be cited. Its place is that of the text before or after it among the items.
   */
  record Anchor(String name) implements PlacedItem {
    @Override
    public PlacedItem lowered(float distance) {
      return this;
    }
  }

  /** An area, with its top at {@code y}, that takes the reader to an anchor. */
  record Link(TextColumn bounds, float y, float height, String anchor) implements PlacedItem {
    @Override
    public PlacedItem lowered(float distance) {
      return new Link(bounds, y + distance, height, anchor);
    }
  }

  /** Prints nothing, but is listed in the reader's outline. */
  record Bookmark(float y, int level, String title) implements PlacedItem {
    @Override
    public PlacedItem lowered(float distance) {
      return new Bookmark(y + distance, level, title);
    }
  }
}
