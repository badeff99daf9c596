package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.document.Block;
import org.ratebook.document.Block.ItemList.Item;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Inline;
import org.ratebook.document.redline.TrackedChanges;
import org.ratebook.render.docx.BlockContext.Region;
import org.ratebook.render.docx.BlockContext.Trait;

/**
 * Lays out a list. Word numbers it if it can, so that an item can be added. Where anything in it is
 * marked the labels are typed, since Word would renumber without showing the change.
 */
record ListLayout(BlockLayout blocks, Block.ItemList list, BlockContext context) {
  private static final int LEAST_HANG = 480;

  List<WordBlock> wordBlocks() {
    boolean testimony = list.items().stream().anyMatch(ListLayout::isQuestionOrAnswer);
    BlockContext outer =
        context.inset(context.region() == Region.BODY && !testimony ? WordStyle.TAB : 0, 0);
    List<List<WordRun>> labels = new ArrayList<>();
    int hang = testimony ? WordStyle.TAB : LEAST_HANG;
    for (Item item : list.items()) {
      List<WordRun> label = blocks.runs(item.label(), context.marked(item.change()));
      labels.add(label);
      // Room for both an old label and a new one would outlast the accepting of the change.
      for (RevisionState version : RevisionState.EACH) {
        List<WordRun> own = label.stream().filter(run -> run.versions().has(version)).toList();
        int width = TimesWidth.of(own, context.region().style).line();
        hang = Math.max(hang, width + BlockLayout.LABEL_GAP);
      }
    }
    BlockContext inset = outer.inset(Math.min(hang, context.width() / 3), 0);
    BlockContext inner = context.region() == Region.BODY ? inset.in(Region.LIST) : inset;
    int number = testimony ? 0 : numberInWord(outer, inner);

    List<WordBlock> wordBlocks = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      Item item = list.items().get(i);
      BlockContext own = inner.marked(item.change());
      List<WordBlock> body = blocks.afterLabel(item.body(), own);
      if (number > 0) {
        WordBlocks.reformat(body, 0, format -> format.hanging(outer.left()).numbered(number));
        wordBlocks.addAll(body);
      } else {
        wordBlocks.addAll(WordBlocks.labelled(labels.get(i), outer, own, body));
      }
    }
    return wordBlocks;
  }

  /** The list's number in {@link Numbering}, or 0 if its labels must be typed. */
  private int numberInWord(BlockContext outer, BlockContext inner) {
    if (context.versions() != RevisionState.BOTH
        || context.is(Trait.AFTER_LABEL)
        || !list.items().stream().allMatch(ListLayout::isPlain)
        || TrackedChanges.anyIn(List.of(list))) {
      return 0;
    }
    return LabelSequence.of(list.items().stream().map(i -> Inline.plainText(i.label())).toList())
        .map(sequence -> blocks.numbering().add(sequence, outer.left(), inner.left()))
        .orElse(0);
  }

  private static boolean isPlain(Item item) {
    return styleOf(item).isPresent()
        && item.label().stream()
            .allMatch(inline -> inline instanceof Inline.Text text && text.emphasis().isEmpty());
  }

  private static boolean isQuestionOrAnswer(Item item) {
    return styleOf(item).filter(s -> s == Style.QUESTION || s == Style.ANSWER).isPresent();
  }

  private static Optional<Style> styleOf(Item item) {
    return !item.body().isEmpty() && item.body().get(0) instanceof Block.Paragraph first
        ? Optional.of(first.style())
        : Optional.empty();
  }
}
