package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;

/**
 * Changed paragraphs of one style that follow one another. They are compared pair by pair, unless
 * reading them as one text marks clearly less, as it does where they were split or joined.
 */
final class ChangedParagraphs {
  /** Unrelated paragraphs agree here and there by chance, which must not count as a saving. */
  private static final double CLEARLY_LESS = 0.85;

  private final Block.Paragraph form;
  private final List<List<Inline>> old = new ArrayList<>();
  private final List<List<Inline>> revised = new ArrayList<>();
  private final List<Block> pairByPair = new ArrayList<>();
  private int size;
  private int keptSize;

  /** An empty passage, for paragraphs of the same style and alignment as the given one. */
  ChangedParagraphs(Block.Paragraph form) {
    this.form = form;
  }

  boolean admits(Block.Paragraph paragraph) {
    return paragraph.style() == form.style() && paragraph.alignment() == form.alignment();
  }

  void add(Change change, Block.Paragraph paragraph) {
    note(paragraph, change == Change.DELETED ? old : revised);
    pairByPair.add(new Block.Marked(change, List.of(paragraph)));
  }

  void add(Block.Paragraph before, Block.Paragraph after) {
    note(before, old);
    note(after, revised);
    TextRedline text = new TextRedline(List.of(before.content()), List.of(after.content()));
    keptSize += text.keptSize();
    pairByPair.add(paragraph(text.lines().get(0).content(), Change.KEPT));
  }

  private void note(Block.Paragraph paragraph, List<List<Inline>> version) {
    version.add(paragraph.content());
    size += Token.size(paragraph.content());
  }

  List<Block> marked() {
    if (old.isEmpty() || revised.isEmpty() || old.size() + revised.size() == 2) {
      return pairByPair;
    }
    TextRedline text = new TextRedline(old, revised);
    // Nor is it a saving to keep the label of one paragraph for another.
    int keptAsOne = text.keptSize() - old.stream().mapToInt(TypedLabel::length).sum();
    return size - 2 * keptAsOne < CLEARLY_LESS * (size - 2 * keptSize)
        ? paragraphs(text.lines())
        : pairByPair;
  }

  private List<Block> paragraphs(List<TextRedline.Line> lines) {
    Change[] ends = lines.stream().map(TextRedline.Line::end).toArray(Change[]::new);
    // A new paragraph may be found with the break before it; it reads better with its own.
    for (int i = ends.length - 1; i > 0; i--) {
      if (ends[i] == Change.KEPT && isAll(ends[i - 1], lines.get(i))) {
        ends[i] = ends[i - 1];
        ends[i - 1] = Change.KEPT;
      }
    }
    List<Block> blocks = new ArrayList<>();
    boolean startsInBoth = true;
    for (int i = 0; i < ends.length; i++) {
      List<Inline> content = lines.get(i).content();
      if (startsInBoth && isAll(ends[i], lines.get(i))) {
        List<Inline> unmarked = ((Inline.Marked) content.get(0)).content();
        blocks.add(new Block.Marked(ends[i], List.of(paragraph(unmarked, Change.KEPT))));
      } else {
        blocks.add(paragraph(content, ends[i]));
        startsInBoth = ends[i] == Change.KEPT;
      }
    }
    return blocks;
  }

  private static boolean isAll(Change change, TextRedline.Line line) {
    return line.content().size() == 1
        && line.content().get(0) instanceof Inline.Marked marked
        && marked.change() == change;
  }

  private Block paragraph(List<Inline> content, Change end) {
    return new Block.Paragraph(form.style(), form.alignment(), content, end);
  }
}
