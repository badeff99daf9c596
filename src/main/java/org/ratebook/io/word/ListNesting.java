package org.ratebook.io.word;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Inline;
import org.ratebook.document.Inlines;
import org.ratebook.document.NestedBlock;

/** Nests paragraphs into lists by their labels and indents, as a reader's eye does. */
final class ListNesting {
  /** A tenth of an inch. Indents that are set by hand differ by less and mean the same. */
  private static final int SLACK = 144;

  private static final int DEEPEST = 9;

  private final Style prose;
  private final List<NestedBlock> placed = new ArrayList<>();
  private final Deque<Item> open = new ArrayDeque<>();

  /** An item, by where its label stands and its level in Word's list. */
  private record Item(int position, int level) {
    boolean holds(Item next) {
      return Math.abs(next.position - position) < SLACK
          ? next.level > level
          : next.position > position;
    }
  }

  ListNesting(Style prose) {
    this.prose = prose;
  }

  void add(WordParagraph passage) {
    if (passage.isEmpty()) {
      if (passage.layout().within("pBdr").get("bottom").isOn()) {
        addAtMargin(new Block.Rule());
      }
    } else if (passage.headingLevel() > 0 && prose != Style.SMALL) {
      List<Inline> words =
          Inlines.after(passage.number().text(), Inlines.asHeading(passage.words()));
      addAtMargin(new Block.Heading(passage.headingLevel(), "", passage.alignment(), words));
    } else if (passage.alignment() != Alignment.LEFT) {
      addParagraph(passage, passage.withNumber());
    } else if (!passage.number().text().isEmpty()) {
      addItem(passage, passage.number().text(), passage.words());
    } else {
      String typed = Inlines.typedLabel(passage.words());
      if (typed.isEmpty()) {
        addParagraph(passage, passage.words());
      } else {
        addItem(passage, typed, Inlines.without(typed, passage.words()));
      }
    }
  }

  void addAtMargin(Block block) {
    open.clear();
    placed.add(new NestedBlock(0, "", false, block));
  }

  private void addItem(WordParagraph passage, String label, List<Inline> words) {
    Item item = new Item(passage.firstLine(), passage.number().level());
    while (!open.isEmpty() && (open.size() == DEEPEST || !open.element().holds(item))) {
      open.pop();
    }
    open.push(item);
    placed.add(new NestedBlock(open.size(), label, false, Block.Paragraph.of(flush(), words)));
  }

  private void addParagraph(WordParagraph passage, List<Inline> words) {
    while (!open.isEmpty() && passage.left() < open.element().position + SLACK) {
      open.pop();
    }
    boolean quoted = passage.styleName().matches("(?:intense )?quote|block text|quotations");
    boolean running =
        open.isEmpty()
            && !quoted
            && passage.alignment() == Alignment.LEFT
            && words.stream().noneMatch(Inline.LineBreak.class::isInstance);
    Block paragraph =
        passage.styleName().equals("title")
            ? new Block.Paragraph(Style.TITLE, passage.alignment(), Inlines.asHeading(words))
            : new Block.Paragraph(running ? prose : flush(), passage.alignment(), words);
    placed.add(new NestedBlock(open.size(), "", quoted, paragraph));
  }

  private Style flush() {
    return prose == Style.BODY ? Style.PLAIN : prose;
  }

  List<Block> blocks() {
    return NestedBlock.tree(placed);
  }
}
