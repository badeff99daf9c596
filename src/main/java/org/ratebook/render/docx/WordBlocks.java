package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ratebook.render.docx.ParagraphFormat.Flag;
import org.ratebook.render.docx.WordBlock.Paragraph;

/**
 * Edits lists of Word blocks so that both the old and the new version of a marked document stay
 * valid.
 */
final class WordBlocks {
  private WordBlocks() {}

  /**
   * Completes the blocks of what Word calls a story: a section, a cell, a footnote, a header or a
   * footer.
   *
   * @param versions those that hold the story
   */
  static List<WordBlock> of(List<WordBlock> wordBlocks, RevisionState versions) {
    List<WordBlock> story = new ArrayList<>(wordBlocks);
    for (int i = story.size() - 1; i >= 0; i--) {
      if (story.get(i) instanceof WordBlock.PageBreak pageBreak) {
        story.remove(i);
        if (i > 0) {
          startPage(story.subList(i, story.size()), pageBreak.versions());
        }
      }
    }
    if (story.isEmpty()) {
      story.add(Paragraph.spacer(versions, 0));
    }
    for (RevisionState version : RevisionState.EACH) {
      if (versions.has(version)) {
        endWithLastMark(story, version);
      }
    }
    return story;
  }

  private static void startPage(List<WordBlock> rest, RevisionState versions) {
    RevisionState followed = RevisionState.NEITHER;
    for (RevisionState version : RevisionState.EACH) {
      followed = firstIn(rest, version) < rest.size() ? followed.or(version) : followed;
    }
    UnaryOperator<ParagraphFormat> onNewPage = format -> format.with(Flag.NEW_PAGE);
    RevisionState bare = reformatFirst(rest, versions.and(followed), onNewPage);
    if (bare != RevisionState.NEITHER) {
      rest.add(0, Paragraph.spacer(bare, 0).reformatted(RevisionState.BOTH, onNewPage));
    }
  }

  /**
   * Word never removes a story's last paragraph mark. A version that lacks that paragraph gives up
   * its own last mark instead, and so is left with no empty paragraph.
   */
  private static void endWithLastMark(List<WordBlock> story, RevisionState version) {
    int end = story.size() - 1;
    Paragraph last = (Paragraph) story.get(end);
    if (last.versions().has(version)) {
      return;
    }
    int own = end;
    while (own >= 0 && !story.get(own).versions().has(version)) {
      own--;
    }
    // Deleted text would be illegible in the tiny type of a rule or a spacer, so those stay.
    if (own >= 0
        && story.get(own) instanceof Paragraph ending
        && (version == RevisionState.OLD || ending.format(version).style().points > 1)) {
      story.set(own, ending.markedIn(ending.versions().without(version)));
      last = last.reformatted(version, unused -> ending.format(version));
    } else if (last.runs().isEmpty()) {
      last = last.reformatted(version, unused -> WordStyle.SPACER.format());
    }
    story.set(end, last.markedIn(last.versions().or(version)));
  }

  /** Hangs a label before the first paragraph, or on its own line if no paragraph comes first. */
  static List<WordBlock> labelled(
      List<WordRun> label, BlockContext outer, BlockContext inner, List<WordBlock> body) {
    List<WordRun> runs = new ArrayList<>(label);
    runs.add(new WordRun(WordRun.Sign.TAB, inner.versions()));
    List<WordBlock> wordBlocks = new ArrayList<>(body);
    RevisionState bare =
        reformatFirst(wordBlocks, inner.versions(), format -> format.hanging(outer.left()));
    if (bare == RevisionState.NEITHER
        && !wordBlocks.isEmpty()
        && wordBlocks.get(0) instanceof Paragraph first) {
      runs.addAll(first.runs());
      wordBlocks.set(0, first.holding(runs));
    } else {
      ParagraphFormat alone = inner.format(inner.region().style).hanging(outer.left());
      wordBlocks.add(0, new Paragraph(runs, bare, alone.with(Flag.KEEP_WITH_NEXT)));
    }
    return wordBlocks;
  }

  /** Reformats each version's first paragraph, and returns the versions that start otherwise. */
  private static RevisionState reformatFirst(
      List<WordBlock> wordBlocks, RevisionState versions, UnaryOperator<ParagraphFormat> change) {
    RevisionState remaining = versions;
    for (RevisionState version : RevisionState.EACH) {
      int first = versions.has(version) ? firstIn(wordBlocks, version) : wordBlocks.size();
      if (first < wordBlocks.size() && wordBlocks.get(first) instanceof Paragraph paragraph) {
        wordBlocks.set(first, paragraph.reformatted(version, change));
        remaining = remaining.without(version);
      }
    }
    return remaining;
  }

  private static int firstIn(List<WordBlock> wordBlocks, RevisionState version) {
    int first = 0;
    while (first < wordBlocks.size() && !wordBlocks.get(first).versions().has(version)) {
      first++;
    }
    return first;
  }

  /** Without the space above the first paragraph and below the last, as in a cell. */
  static List<WordBlock> trimmed(List<WordBlock> wordBlocks) {
    List<WordBlock> trimmed = new ArrayList<>(wordBlocks);
    reformat(trimmed, 0, format -> format.spacedBefore(0));
    reformat(trimmed, wordBlocks.size() - 1, format -> format.spacedAfter(0));
    return trimmed;
  }

  /** Changes a block in both versions, if there is one at the index and it is a paragraph. */
  static void reformat(
      List<WordBlock> wordBlocks, int index, UnaryOperator<ParagraphFormat> change) {
    if (index >= 0
        && index < wordBlocks.size()
        && wordBlocks.get(index) instanceof Paragraph paragraph) {
      wordBlocks.set(index, paragraph.reformatted(RevisionState.BOTH, change));
    }
  }

  /** Blocks that Word keeps on one page, if any page can hold them. */
  static List<WordBlock> keptTogether(List<WordBlock> wordBlocks) {
    int last = wordBlocks.size() - 1;
    if (last > 0 && wordBlocks.get(last) instanceof Paragraph end && end.isSpacer()) {
      last--;
    }
    List<WordBlock> kept = new ArrayList<>(wordBlocks);
    for (int i = 0; i < last; i++) {
      kept.set(i, keptWithNext(kept.get(i)));
    }
    if (last >= 0 && kept.get(last) instanceof WordBlock.Grid grid) {
      kept.set(last, keptWithNext(grid, grid.rows().size() - 1));
    }
    reformat(kept, last, format -> format.with(Flag.KEEP_LINES));
    return kept;
  }

  static WordBlock keptWithNext(WordBlock block) {
    if (block instanceof Paragraph paragraph) {
      return paragraph.reformatted(
          RevisionState.BOTH, format -> format.with(Flag.KEEP_WITH_NEXT).with(Flag.KEEP_LINES));
    }
    return block instanceof WordBlock.Grid grid ? keptWithNext(grid, grid.rows().size()) : block;
  }

  private static WordBlock.Grid keptWithNext(WordBlock.Grid grid, int count) {
    List<WordBlock.Row> rows = new ArrayList<>(grid.rows());
    rows.subList(0, count)
        .replaceAll(
            row -> row.holding(row.cells().stream().map(WordBlocks::keptWithNext).toList()));
    return new WordBlock.Grid(grid.ruled(), grid.left(), grid.widths(), rows);
  }

  private static WordBlock.Cell keptWithNext(WordBlock.Cell cell) {
    List<WordBlock> body = cell.body().stream().map(WordBlocks::keptWithNext).toList();
    return new WordBlock.Cell(body, cell.span(), cell.edge(), cell.versions());
  }

  /** Every paragraph, including those in cells. */
  static Stream<Paragraph> paragraphs(List<WordBlock> wordBlocks) {
    return wordBlocks.stream()
        .flatMap(
            block -> {
              if (block instanceof WordBlock.Grid grid) {
                return grid.rows().stream()
                    .flatMap(row -> row.cells().stream())
                    .flatMap(cell -> paragraphs(cell.body()));
              }
              return block instanceof Paragraph paragraph ? Stream.of(paragraph) : Stream.empty();
            });
  }
}
