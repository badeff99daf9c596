package org.ratebook.document.redline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.document.Block;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** The words of a paragraph, row or column, for judging how like another it is. */
final class WordSimilarity {
  /** A number says less about which paragraph or row this is than a word does. */
  private static final int NUMBER_WEIGHT = 2;

  private static final int LONGEST_WORD = 12;
  private static final int WEIGHT_BITS = 8;
  private static final int WEIGHT_MASK = (1 << WEIGHT_BITS) - 1;

  /** Each word's hash above its weight, in reading order. */
  private final int[] words;

  private final int[] sorted;
  private final int weight;

  private WordSimilarity(int[] words) {
    this.words = words;
    this.sorted = words.clone();
    Arrays.sort(sorted);
    this.weight = Arrays.stream(words).map(word -> word & WEIGHT_MASK).sum();
  }

  static WordSimilarity of(List<Block> blocks) {
    MainText text = new MainText();
    text.blocks(blocks);
    return text.words.build();
  }

  int weight() {
    return weight;
  }

  /** The weight of the words that both have, in any order. */
  int shared(WordSimilarity other) {
    int shared = 0;
    int i = 0;
    int j = 0;
    while (i < sorted.length && j < other.sorted.length) {
      if (sorted[i] < other.sorted[j]) {
        i++;
      } else if (sorted[i] > other.sorted[j]) {
        j++;
      } else {
        shared += sorted[i++] & WEIGHT_MASK;
        j++;
      }
    }
    return shared;
  }

  /** A hash of each three words in a row. */
  int[] phrases() {
    int[] phrases = new int[Math.max(0, words.length - 2)];
    Arrays.setAll(phrases, i -> (words[i] * 8191 + words[i + 1]) * 8191 + words[i + 2]);
    return phrases;
  }

  /** Gathers the words of blocks, but not labels, notes or a table of contents. */
  private static final class MainText extends DocumentRewriter {
    private final Builder words = new Builder();

    @Override
    protected List<Inline> inlines(List<Inline> inlines) {
      words.inlines(inlines, 1);
      return inlines;
    }

    @Override
    protected Block.ItemList.Item item(Block.ItemList.Item item) {
      blocks(item.body());
      return item;
    }

    @Override
    public Block visit(Block.Heading heading) {
      inlines(heading.content());
      return heading;
    }

    @Override
    public Block visit(Block.Contents contents) {
      return contents;
    }

    @Override
    public Block visit(Block.Marked marked) {
      return marked;
    }

    @Override
    public Block visit(Table table) {
      inlines(table.caption());
      table.rows().forEach(row -> row.cells().forEach(cell -> inlines(cell.content())));
      return table;
    }
  }

  static final class Builder {
    private final IntStream.Builder words = IntStream.builder();

    WordSimilarity build() {
      return new WordSimilarity(words.build().toArray());
    }

    /** Adds words, each of which counts the given number of times, up to 20. */
    void inlines(List<Inline> inlines, int importance) {
      String text = Inline.plainText(inlines);
      int hash = 0;
      int letters = 0;
      int length = 0;
      for (int at = 0; at <= text.length(); at++) {
        char character = at < text.length() ? text.charAt(at) : ' ';
        if (Character.isLetterOrDigit(character)) {
          hash = hash * 131 + Character.toLowerCase(character);
          letters += Character.isLetter(character) ? 1 : 0;
          length++;
        } else if (length > 0) {
          int weight = letters == 0 ? NUMBER_WEIGHT : Math.min(length, LONGEST_WORD);
          words.add(((hash ^ (hash >>> 20)) << WEIGHT_BITS) | (weight * importance));
          hash = 0;
          letters = 0;
          length = 0;
        }
      }
    }
  }
}
