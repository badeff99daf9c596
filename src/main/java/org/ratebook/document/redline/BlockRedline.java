package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Block;
import org.ratebook.document.Change;

/** Compares two lists of blocks. Neither has marks, and the old one has no anchors. */
final class BlockRedline {
  private final List<Block> old;
  private final List<Block> revised;
  private final List<Block> marked = new ArrayList<>();
  private @Nullable ChangedParagraphs changed;

  private BlockRedline(List<Block> old, List<Block> revised) {
    this.old = ListFlattener.apart(old);
    this.revised = ListFlattener.apart(revised);
  }

  static List<Block> of(List<Block> old, List<Block> revised) {
    return old.equals(revised) ? revised : new BlockRedline(old, revised).compare();
  }

  private List<Block> compare() {
    SimilarityMatcher matcher = new SimilarityMatcher(keys(old), keys(revised));
    for (Match step : matcher.steps()) {
      Block block =
          step.change() == Change.DELETED ? old.get(step.old()) : revised.get(step.revised());
      if (block instanceof Block.Paragraph paragraph && !matcher.isIntact(step)) {
        addChanged(step, paragraph);
        continue;
      }
      endChanged();
      if (step.change() == Change.KEPT) {
        marked.addAll(BlockComparison.marked(old.get(step.old()), block));
      } else {
        marked.add(new Block.Marked(step.change(), List.of(block)));
      }
    }
    endChanged();
    return ListFlattener.together(marked);
  }

  private void addChanged(Match step, Block.Paragraph paragraph) {
    if (changed == null || !changed.admits(paragraph)) {
      endChanged();
      changed = new ChangedParagraphs(paragraph);
    }
    if (step.change() == Change.KEPT) {
      changed.add((Block.Paragraph) old.get(step.old()), paragraph);
    } else {
      changed.add(step.change(), paragraph);
    }
  }

  private void endChanged() {
    if (changed != null) {
      marked.addAll(changed.marked());
      changed = null;
    }
  }

  private static List<MatchKey> keys(List<Block> blocks) {
    return blocks.stream().map(BlockComparison::key).toList();
  }
}
