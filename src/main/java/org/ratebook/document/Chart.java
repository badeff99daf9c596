package org.ratebook.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A chart of figures. It says what is shown, and leaves sizes and places to the page.
 *
 * @param title printed above it; may be empty
 * @param legend empty where the categories' names say all
 * @param scale round values, in rising order, that enclose every bar
 * @param note printed under it; may be empty
 */
public record Chart(
    String title,
    Form form,
    List<Series> legend,
    List<Category> categories,
    List<Tick> scale,
    String note)
    implements Block {
  public Chart {
    legend = List.copyOf(legend);
    categories = List.copyOf(categories);
    scale = List.copyOf(scale);
  }

  /** How the bars stand. */
  public enum Form {
    /** Across the page, one category under another. */
    BARS,
    /** Upright, if there is room for the names beneath them. */
    COLUMNS,
    /** Across the page, each joined to the next. */
    WATERFALL
  }

  /** Greys that can still be told apart on a photocopy. */
  public enum Shade {
    LIGHT(0xC8),
    DARK(0x38),
    WHITE(0xFF),
    MIDDLE(0x84);

    private final int level;

    Shade(int level) {
      this.level = level;
    }

    /** From 0 for black to 255 for white. */
    public int level() {
      return level;
    }
  }

  /** What the bars of one shade stand for. */
  public record Series(String name, Shade shade) {}

  /** The bars that share a name, such as one month's. */
  public record Category(String name, List<Bar> bars) {
    public Category {
      bars = List.copyOf(bars);
    }
  }

  /** A bar between two values, and its figure as it is printed. */
  public record Bar(BigDecimal from, BigDecimal to, String figure, Shade shade) {}

  /** A value on the scale, and how it is printed. */
  public record Tick(BigDecimal value, String figure) {}

  public Stream<Bar> bars() {
    return categories.stream().flatMap(category -> category.bars().stream());
  }

  /** All that it shows, for a reader who cannot see it. */
  public String inWords() {
    StringJoiner words = new StringJoiner("; ", title.isEmpty() ? "" : title + ". ", ".");
    for (Category category : categories) {
      StringJoiner figures = new StringJoiner(", ", category.name() + ": ", "");
      for (int i = 0; i < category.bars().size(); i++) {
        String series = legend.isEmpty() ? "" : legend.get(i).name() + " ";
        figures.add(series + category.bars().get(i).figure());
      }
      words.add(figures.toString());
    }
    return words.toString();
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }
}
