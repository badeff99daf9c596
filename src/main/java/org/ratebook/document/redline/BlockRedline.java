package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Block;
import org.ratebook.document.Change;

/** Compares two runs of blocks. Both are settled, and the old one has no anchors. */
final class BlockRedline {
  private final List<Block> old;
  private final List<Block> revised;
  private final List<Block> marked = new ArrayList<>();
  private @Nullable ChangedParagraphs passage;

  private BlockRedline(List<Block> old, List<Block> revised) {
    this.old = ListFlattener.apart(old);
    this.revised = ListFlattener.apart(revised);
  }

  static List<Block> of(List<Block> old, List<Block> revised) {
    return old.equals(revised) ? revised : new BlockRedline(old, revised).compare();
  }

  private List<Block> compare() {
    SimilarityMatcher pairing = new SimilarityMatcher(profiles(old), profiles(revised));
    for (Match step : pairing.steps()) {
      Block block =
          step.change() == Change.DELETED ? old.get(step.old()) : revised.get(step.revised());
      if (block instanceof Block.Paragraph paragraph && !pairing.isIntact(step)) {
        addToPassage(step, paragraph);
        continue;
      }
      endPassage();
      if (step.change() == Change.KEPT) {
        marked.addAll(BlockComparison.marked(old.get(step.old()), block));
      } else {
        marked.add(new Block.Marked(step.change(), List.of(block)));
      }
    }
    endPassage();
    return ListFlattener.together(marked);
  }

  private void addToPassage(Match step, Block.Paragraph paragraph) {
    if (passage == null || !passage.admits(paragraph)) {
      endPassage();
      passage = new ChangedParagraphs(paragraph);
    }
    if (step.change() == Change.KEPT) {
      passage.add((Block.Paragraph) old.get(step.old()), paragraph);
    } else {
      passage.add(step.change(), paragraph);
    }
  }

  private void endPassage() {
    if (passage != null) {
      marked.addAll(passage.marked());
      passage = null;
    }
  }

  private static List<MatchKey> profiles(List<Block> blocks) {
    return blocks.stream().map(BlockComparison::key).toList();
  }
}
