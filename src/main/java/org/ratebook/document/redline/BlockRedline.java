package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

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
        marked.addAll(pair(old.get(step.old()), block));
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
    return blocks.stream().map(BlockRedline::profile).toList();
  }

  private static MatchKey profile(Block block) {
    Block printed = ChangeResolver.PRINT.block(block);
    Object identity = printed;
    if (printed instanceof Block.Paragraph paragraph) {
      identity = TypedLabel.takenFrom(paragraph.content());
    } else if (printed instanceof Block.Heading heading) {
      identity = heading.content();
    } else if (!ListFlattener.items(printed).isEmpty()) {
      identity = ListFlattener.items(printed).get(0).body();
    }
    boolean holdsOthers =
        block instanceof Table
            || block instanceof Block.Columns
            || block instanceof Block.Quotation
            || block instanceof Block.KeepTogether;
    return new MatchKey(
        shape(printed),
        identity,
        WordSimilarity.of(List.of(block)),
        holdsOthers ? MatchKey.Readiness.ALWAYS : MatchKey.Readiness.IN_ITS_PLACE);
  }

  private static Object shape(Block block) {
    if (block instanceof Block.Paragraph paragraph) {
      return List.of(paragraph.style(), paragraph.alignment());
    } else if (block instanceof Block.Heading heading) {
      return List.of(heading.level(), heading.alignment());
    } else if (block instanceof Block.Columns columns) {
      return columns.columns().stream().map(Block.Columns.Column::weight).toList();
    } else if (block instanceof Block.ItemList list) {
      return list.items().size();
    }
    return block instanceof Block.Contents || block instanceof Chart ? block : block.getClass();
  }

  /** Two blocks of one shape. */
  private static List<Block> pair(Block old, Block revised) {
    if (old.equals(revised)) {
      return List.of(revised);
    }
    return old instanceof Table before && revised instanceof Table after
        ? TableRedline.of(before, after)
        : List.of(inside(old, revised));
  }

  private static Block inside(Block old, Block revised) {
    if (revised instanceof Block.Paragraph after) {
      List<Inline> content = TextRedline.of(((Block.Paragraph) old).content(), after.content());
      return new Block.Paragraph(after.style(), after.alignment(), content);
    } else if (revised instanceof Block.Heading after) {
      Block.Heading before = (Block.Heading) old;
      return new Block.Heading(
          after.level(),
          label(before.number(), after.number()),
          after.alignment(),
          TextRedline.of(before.content(), after.content()));
    } else if (revised instanceof Block.ItemList list) {
      Block.ItemList.Item before = ListFlattener.items(old).get(0);
      Block.ItemList.Item after = list.items().get(0);
      return new Block.ItemList(
          List.of(
              new Block.ItemList.Item(
                  label(before.label(), after.label()), of(before.body(), after.body()))));
    } else if (revised instanceof Block.Quotation after) {
      return new Block.Quotation(of(((Block.Quotation) old).body(), after.body()));
    } else if (revised instanceof Block.KeepTogether after) {
      return new Block.KeepTogether(of(((Block.KeepTogether) old).body(), after.body()));
    } else if (revised instanceof Block.Columns after) {
      return columns(((Block.Columns) old).columns(), after.columns());
    }
    // What is left is paired only if it prints the same, so it differs by anchors alone.
    return revised;
  }

  /** A label is replaced whole, so that "2." becoming "3." does not read as "23.". */
  private static List<Inline> label(List<Inline> old, List<Inline> revised) {
    if (old.equals(ChangeResolver.PRINT.inlines(revised))) {
      return revised;
    }
    return Stream.of(
            new Inline.Marked(Change.DELETED, old), new Inline.Marked(Change.INSERTED, revised))
        .filter(marked -> !marked.content().isEmpty())
        .map(Inline.class::cast)
        .toList();
  }

  private static Block columns(List<Block.Columns.Column> old, List<Block.Columns.Column> revised) {
    return new Block.Columns(
        IntStream.range(0, old.size())
            .mapToObj(
                i ->
                    new Block.Columns.Column(
                        old.get(i).weight(), of(old.get(i).body(), revised.get(i).body())))
            .toList());
  }
}
