package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.docx.BlockContext.Region;
import org.ratebook.render.docx.BlockContext.Trait;

/** Flattens the inlines of one paragraph into runs. */
final class InlineLayout {
  private static final char SOFT_HYPHEN = 0xAD;

  private final BlockLayout blocks;
  private final List<WordRun> runs = new ArrayList<>();

  /** A field has no emphasis of its own, so it matches the "Page" before it. */
  private Set<Emphasis> latest = Set.of();

  private InlineLayout(BlockLayout blocks) {
    this.blocks = blocks;
  }

  static List<WordRun> of(List<Inline> inlines, BlockContext scope, BlockLayout blocks) {
    InlineLayout layout = new InlineLayout(blocks);
    inlines.forEach(inline -> layout.add(inline, scope));
    return layout.runs;
  }

  private void add(Inline inline, BlockContext scope) {
    RevisionState versions = scope.versions();
    if (inline instanceof Inline.Text text) {
      latest = text.emphasis();
      addText(text.text(), versions);
    } else if (inline instanceof Inline.Marked marked) {
      marked.content().forEach(inner -> add(inner, scope.marked(marked.change())));
    } else if (inline instanceof Inline.LineBreak) {
      runs.add(new WordRun(WordRun.Sign.LINE_BREAK, versions));
    } else if (inline instanceof Inline.Footnote note) {
      addNote(note.body(), scope);
    } else if (inline instanceof Inline.Anchor anchor) {
      blocks.anchors().add(anchor.name());
      runs.add(new WordRun(new WordRun.Bookmark(anchor.name()), versions));
    } else if (inline instanceof Inline.PageReference reference) {
      runs.add(new WordRun(new WordRun.Reference(reference, latest), versions));
    } else {
      runs.add(new WordRun(new WordRun.PageValue((Inline.PageField) inline, latest), versions));
    }
  }

  private void addText(String text, RevisionState versions) {
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean ends = i == text.length();
      if (ends || text.charAt(i) == '\t' || text.charAt(i) == SOFT_HYPHEN) {
        if (i > start) {
          runs.add(new WordRun(new WordRun.Words(text.substring(start, i), latest), versions));
        }
        if (!ends) {
          runs.add(
              new WordRun(
                  text.charAt(i) == '\t' ? WordRun.Sign.TAB : WordRun.Sign.SOFT_HYPHEN, versions));
        }
        start = i + 1;
      }
    }
  }

  private void addNote(List<Block> body, BlockContext scope) {
    RevisionState versions = scope.versions();
    BlockContext outer = BlockContext.of(Region.FOOTNOTE, PageSize.PORTRAIT.textWidth(), versions);
    BlockContext inner = outer.inset(WordStyle.TAB / 2, 0);
    List<WordBlock> pieces = blocks.afterLabel(body, inner);
    if (scope.is(Trait.MAIN_TEXT)) {
      List<WordRun> number = List.of(new WordRun(WordRun.Sign.NOTE_NUMBER, versions));
      List<WordBlock> story =
          WordBlocks.of(WordBlocks.labelled(number, outer, inner, pieces), versions);
      runs.add(new WordRun(new WordRun.Note(story), versions));
    } else {
      addInBrackets(pieces, versions);
    }
  }

  private void addInBrackets(List<WordBlock> note, RevisionState versions) {
    runs.add(WordRun.of(" [", versions));
    RevisionState ended = RevisionState.NEITHER;
    for (WordBlock.Paragraph paragraph : WordBlocks.paragraphs(note).toList()) {
      RevisionState present = paragraph.versions().or(WordRun.versionsOf(paragraph.runs()));
      if (ended.and(present) != RevisionState.NEITHER) {
        runs.add(WordRun.of(" ", ended.and(present)));
      }
      runs.addAll(paragraph.runs());
      ended = ended.without(present).or(paragraph.versions());
    }
    runs.add(WordRun.of("]", versions));
  }
}
