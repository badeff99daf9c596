package org.ratebook.template.markdown;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.problem.Place;

/** A value or block that a template generates, which is placed in Markdown but not parsed. */
public sealed interface Embed {
  /** Text that stays exactly as it is, whatever it holds. */
  record Words(String text) implements Embed {}

  /** A number that is known once pages are laid out. */
  record Field(Inline field) implements Embed {}

  /** One end of a passage, which may stand within a paragraph or between two. */
  record Point(Inline.Anchor anchor) implements Embed {}

  /** Words that are known only once the whole template has run, or else a problem. */
  record Later(Supplier<String> words) implements Embed {}

  /** The number of the heading with a label, which may come later in the text. */
  record SectionNumber(String label, Place place) implements Embed {}

  /** Finished blocks. */
  record Blocks(List<Block> blocks) implements Embed {}

  /** Starts a run of blocks, which {@code wrap} is given at the matching {@link Close}. */
  record Open(UnaryOperator<List<Block>> wrap) implements Embed {}

  /** Ends the run that was opened last. */
  record Close() implements Embed {}
}
