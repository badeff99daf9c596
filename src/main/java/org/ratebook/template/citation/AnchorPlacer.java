package org.ratebook.template.citation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Part;
import org.ratebook.document.Table;

/**
 * Puts the anchors of one part beside the words that they mark. A tag on a line of its own leaves a
 * paragraph of nothing but anchors, of which a start moves on to the next words and an end moves
 * back to the last.
 */
public final class AnchorPlacer {
  private final Part part;
  private final Map<Inline.Anchor, Labels.Passage> byAnchor = new HashMap<>();
  private final List<Text> texts = new ArrayList<>();
  private final List<Inline> waiting = new ArrayList<>();
  private final Deque<Section> sections = new ArrayDeque<>();
  private final Map<Labels.Passage, Integer> wordsBefore = new HashMap<>();
  private final List<Labels.Passage> passages = new ArrayList<>();
  private int words;

  /** What goes on each side of the words of a paragraph, a heading or a cell. */
  private record Text(List<Inline> before, List<Inline> after) {}

  private record Section(int level, Labels.Passage passage) {}

  AnchorPlacer(Part part, Collection<Labels.Passage> labelled) {
    this.part = part;
    for (Labels.Passage passage : labelled) {
      byAnchor.put(passage.start(), passage);
      byAnchor.put(passage.end(), passage);
    }
    new AnchorFinder().blocks(part.blocks());
    endSections(0);
  }

  /** The passages that start and end in this part, with words between. */
  List<Labels.Passage> passages() {
    return passages;
  }

  Part placed() {
    return byAnchor.isEmpty()
        ? part
        : new Part(part.layout(), new AnchorInserter().blocks(part.blocks()));
  }

  private void endSections(int level) {
    while (!sections.isEmpty() && sections.element().level >= level) {
      Labels.Passage passage = sections.pop().passage;
      texts.get(texts.size() - 1).after.add(passage.end());
      passages.add(passage);
    }
  }

  /** Whether a block prints nothing, and is there only to hold anchors until they are settled. */
  public static boolean holdsOnlyAnchors(Block block) {
    return block instanceof Block.Paragraph paragraph && isOnlyAnchors(paragraph.content());
  }

  private static boolean isOnlyAnchors(List<Inline> content) {
    return content.stream().anyMatch(Inline.Anchor.class::isInstance)
        && content.stream().allMatch(inline -> inline instanceof Inline.Anchor || isBlank(inline));
  }

  private static boolean isBlank(Inline inline) {
    return inline instanceof Inline.Text text && text.text().isBlank();
  }

  /** Meets the words of each paragraph, heading and cell in turn, but not labels or footnotes. */
  private abstract static class TextWalker extends DocumentRewriter {
    private boolean inTable;
    private boolean inFootnote;

    abstract List<Inline> text(List<Inline> content);

    final boolean inFootnote() {
      return inFootnote;
    }

    @Override
    protected Block block(Block block) {
      if (inTable || inFootnote) {
        return super.block(block);
      } else if (block instanceof Block.Paragraph old) {
        return new Block.Paragraph(
            old.style(), old.alignment(), text(inlines(old.content())), old.end());
      } else if (block instanceof Block.Heading old) {
        return new Block.Heading(
            old.level(), old.number(), old.alignment(), text(inlines(old.content())));
      }
      inTable = block instanceof Table;
      Block walked = super.block(block);
      inTable = false;
      return walked;
    }

    @Override
    protected List<Inline> inlines(List<Inline> inlines) {
      List<Inline> walked = super.inlines(inlines);
      return inTable && !inFootnote && !walked.isEmpty() ? text(walked) : walked;
    }

    @Override
    protected Inline inline(Inline inline) {
      boolean outer = inFootnote;
      inFootnote |= inline instanceof Inline.Footnote;
      Inline walked = super.inline(inline);
      inFootnote = outer;
      return walked;
    }
  }

  private final class AnchorFinder extends TextWalker {
    @Override
    protected Block block(Block block) {
      if (block instanceof Block.Paragraph bare && holdsOnlyAnchors(bare) && !inFootnote()) {
        inlines(bare.content()).forEach(this::move);
        return block;
      } else if (block instanceof Block.Heading heading && !inFootnote()) {
        endSections(heading.level());
        heading.content().stream()
            .map(byAnchor::get)
            .filter(passage -> passage != null && passage.kind() == Labels.Kind.SECTION)
            .forEach(passage -> sections.push(new Section(heading.level(), passage)));
      }
      return super.block(block);
    }

    private void move(Inline inline) {
      Labels.Passage passage = byAnchor.get(inline);
      if (passage != null) {
        boolean forward = inline.equals(passage.start()) || texts.isEmpty();
        (forward ? waiting : texts.get(texts.size() - 1).after).add(inline);
      }
    }

    @Override
    List<Inline> text(List<Inline> content) {
      texts.add(new Text(List.copyOf(waiting), new ArrayList<>()));
      waiting.clear();
      return content;
    }

    @Override
    protected Inline inline(Inline inline) {
      Labels.Passage passage = inline instanceof Inline.Anchor ? byAnchor.get(inline) : null;
      if (passage == null) {
        words += isBlank(inline) ? 0 : 1;
      } else if (inline.equals(passage.start())) {
        wordsBefore.put(passage, words);
      } else if (wordsBefore.getOrDefault(passage, words) < words) {
        passages.add(passage);
      }
      return super.inline(inline);
    }
  }

  private final class AnchorInserter extends TextWalker {
    private final Iterator<Text> found = texts.iterator();

    @Override
    public List<Block> blocks(List<Block> blocks) {
      return super.blocks(
          blocks.stream().filter(block -> inFootnote() || !holdsOnlyAnchors(block)).toList());
    }

    @Override
    List<Inline> text(List<Inline> content) {
      Text text = found.next();
      return Stream.of(text.before, content, text.after).flatMap(List::stream).toList();
    }
  }
}
