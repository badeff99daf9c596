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

/** Nests Word's paragraphs into lists by their labels and indents. */
final class ListNesting {
  /** A tenth of an inch. Indents that are set by hand differ by less and mean the same. */
  private static final int INDENT_TOLERANCE = 144;

  private static final int DEEPEST = 9;

  private final Style prose;
  private final List<NestedBlock> placed = new ArrayList<>();
  private final Deque<Item> open = new ArrayDeque<>();

  /** An item, by where its label stands and its level in Word's list. */
  private record Item(int position, int level) {
    boolean holds(Item next) {
      return Math.abs(next.position - position) < INDENT_TOLERANCE
          ? next.level > level
          : next.position > position;
    }
  }

  ListNesting(Style prose) {
    this.prose = prose;
  }

  void add(WordParagraph paragraph) {
    if (paragraph.isEmpty()) {
      if (paragraph.layout().within("pBdr").get("bottom").isOn()) {
        addAtMargin(new Block.Rule());
      }
    } else if (paragraph.headingLevel() > 0 && prose != Style.SMALL) {
      List<Inline> words =
          Inlines.after(paragraph.number().text(), Inlines.asHeading(paragraph.words()));
      addAtMargin(new Block.Heading(paragraph.headingLevel(), "", paragraph.alignment(), words));
    } else if (paragraph.alignment() != Alignment.LEFT) {
      addParagraph(paragraph, paragraph.withNumber());
    } else if (!paragraph.number().text().isEmpty()) {
      addItem(paragraph, paragraph.number().text(), paragraph.words());
    } else {
      String typed = Inlines.typedLabel(paragraph.words());
      if (typed.isEmpty()) {
        addParagraph(paragraph, paragraph.words());
      } else {
        addItem(paragraph, typed, Inlines.without(typed, paragraph.words()));
      }
    }
  }

  void addAtMargin(Block block) {
    open.clear();
    placed.add(new NestedBlock(0, "", false, block));
  }

  private void addItem(WordParagraph paragraph, String label, List<Inline> words) {
    Item item = new Item(paragraph.firstLine(), paragraph.number().level());
    while (!open.isEmpty() && (open.size() == DEEPEST || !open.element().holds(item))) {
      open.pop();
    }
    open.push(item);
    placed.add(new NestedBlock(open.size(), label, false, Block.Paragraph.of(flush(), words)));
  }

  private void addParagraph(WordParagraph paragraph, List<Inline> words) {
    while (!open.isEmpty() && paragraph.left() < open.element().position + INDENT_TOLERANCE) {
      open.pop();
    }
    boolean quoted = paragraph.styleName().matches("(?:intense )?quote|block text|quotations");
    boolean running =
        open.isEmpty()
            && !quoted
            && paragraph.alignment() == Alignment.LEFT
            && words.stream().noneMatch(Inline.LineBreak.class::isInstance);
    Block block =
        paragraph.styleName().equals("title")
            ? new Block.Paragraph(Style.TITLE, paragraph.alignment(), Inlines.asHeading(words))
            : new Block.Paragraph(running ? prose : flush(), paragraph.alignment(), words);
    placed.add(new NestedBlock(open.size(), "", quoted, block));
  }

  private Style flush() {
    return prose == Style.BODY ? Style.PLAIN : prose;
  }

  List<Block> blocks() {
    return NestedBlock.tree(placed);
  }
}
