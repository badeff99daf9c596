package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.Inlines;
import org.ratebook.document.NestedBlock;
import org.ratebook.document.Table;

/**
 * Lays an old version out as the new one is, without changing a word of it. One text has other
 * indents, styles and column kinds in Word than in Markdown, and none of that is a change.
 */
public final class Relayout {
  private Relayout() {}

  public static List<Block> like(List<Block> revised, List<Block> old) {
    List<FlattenedBlock> before = FlattenedBlock.of(old);
    List<FlattenedBlock> after = FlattenedBlock.of(revised);
    List<FlattenedBlock> laidOut = new ArrayList<>();
    int shift = 0;
    for (Match step : new SimilarityMatcher(keys(before), keys(after)).steps()) {
      if (step.change() == Change.KEPT) {
        FlattenedBlock model = after.get(step.revised());
        NestedBlock own = before.get(step.old()).line();
        laidOut.add(new FlattenedBlock(like(model.line(), own), model.role()));
        shift = model.line().depth() - own.depth();
      } else if (step.change() == Change.DELETED) {
        FlattenedBlock own = before.get(step.old());
        if (!isWordless(own.line())) {
          laidOut.add(new FlattenedBlock(shifted(own.line(), shift), own.role()));
        }
      } else if (isWordless(after.get(step.revised()).line())) {
        laidOut.add(after.get(step.revised()));
      }
    }
    return FlattenedBlock.folded(laidOut);
  }

  /** A deleted item moves in or out with the one before it, so as not to take in those after. */
  private static NestedBlock shifted(NestedBlock line, int steps) {
    int depth = line.depth() == 0 ? 0 : Math.max(1, line.depth() + steps);
    return new NestedBlock(depth, line.label(), line.quoted(), line.block());
  }

  private static boolean isWordless(NestedBlock line) {
    return line.block() instanceof Block.Rule || line.block() instanceof Block.PageBreak;
  }

  private static List<MatchKey> keys(List<FlattenedBlock> lines) {
    return lines.stream().map(FlattenedBlock::line).map(Relayout::key).toList();
  }

  private static MatchKey key(NestedBlock line) {
    Optional<List<Inline>> words = words(line).map(own -> Inlines.after(line.label(), own));
    Block block =
        words
            .<Block>map(all -> Block.Paragraph.of(Block.Paragraph.Style.PLAIN, all))
            .orElse(line.block());
    return new MatchKey(
        block.getClass(),
        words.<Object>map(NoBreakSpaces::plainText).orElse(block),
        WordSimilarity.of(List.of(block)),
        MatchKey.Readiness.IN_ITS_PLACE);
  }

  private static Optional<List<Inline>> words(NestedBlock line) {
    if (line.block() instanceof Block.Heading heading) {
      return Optional.of(Inlines.after(Inline.plainText(heading.number()), heading.content()));
    }
    return line.block() instanceof Block.Paragraph paragraph
        ? Optional.of(paragraph.content())
        : Optional.empty();
  }

  private static NestedBlock like(NestedBlock model, NestedBlock old) {
    Optional<List<Inline>> words = words(old);
    if (words.isEmpty()) {
      Block block =
          old.block() instanceof Table table && model.block() instanceof Table other
              ? TableRelayout.like(other, table)
              : old.block();
      return new NestedBlock(model.depth(), old.label(), false, block);
    }
    List<Inline> all = Inlines.after(old.label(), words.get());
    String label = model.label().isEmpty() ? "" : label(old, all, model.label());
    List<Inline> modelWords = words(model).orElseThrow();
    List<Inline> rest = NoBreakSpaces.like(modelWords, Inlines.without(label, all));
    boolean headed = old.block() instanceof Block.Heading || model.block() instanceof Block.Heading;
    if (rest.equals(Inlines.trimmed(modelWords))
        || (headed && Inlines.asHeading(rest).equals(Inlines.asHeading(modelWords)))) {
      rest = modelWords;
    } else if (model.block() instanceof Block.Heading) {
      rest = Inlines.asHeading(rest);
    } else if (headed) {
      rest = Inlines.emphasizedLike(modelWords, rest, Inline.Emphasis.BOLD);
    }
    return new NestedBlock(model.depth(), label, model.quoted(), reworded(model.block(), rest));
  }

  private static String label(NestedBlock old, List<Inline> words, String expected) {
    if (!old.label().isEmpty()) {
      return old.label();
    }
    return Inline.plainText(words).startsWith(expected + " ")
        ? expected
        : Inlines.typedLabel(words);
  }

  private static Block reworded(Block model, List<Inline> words) {
    if (model instanceof Block.Heading heading) {
      return new Block.Heading(heading.level(), "", heading.alignment(), words);
    }
    Block.Paragraph paragraph = (Block.Paragraph) model;
    return new Block.Paragraph(paragraph.style(), paragraph.alignment(), words);
  }
}
