package org.ratebook.document.redline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.document.Block;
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
    return new Builder().blocks(blocks).build();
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

  /** Gathers words. */
  static final class Builder {
    private final IntStream.Builder words = IntStream.builder();

    WordSimilarity build() {
      return new WordSimilarity(words.build().toArray());
    }

    Builder blocks(List<Block> blocks) {
      blocks.forEach(this::block);
      return this;
    }

    private void block(Block block) {
      if (block instanceof Block.Paragraph paragraph) {
        inlines(paragraph.content(), 1);
      } else if (block instanceof Block.Heading heading) {
        inlines(heading.content(), 1);
      } else if (block instanceof Block.ItemList list) {
        list.items().forEach(item -> blocks(item.body()));
      } else if (block instanceof Block.Quotation quotation) {
        blocks(quotation.body());
      } else if (block instanceof Block.KeepTogether together) {
        blocks(together.body());
      } else if (block instanceof Block.Columns columns) {
        columns.columns().forEach(column -> blocks(column.body()));
      } else if (block instanceof Table table) {
        inlines(table.caption(), 1);
        table.rows().forEach(row -> row.cells().forEach(cell -> inlines(cell.content(), 1)));
      }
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
