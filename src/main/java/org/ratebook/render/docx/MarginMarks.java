package org.ratebook.render.docx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.render.docx.WordBlock.Paragraph;
import org.ratebook.render.layout.PageSize;

/**
 * Puts an X in the right margin beside each paragraph and row that changed. Where one was deleted,
 * the X is beside whatever now stands in its place.
 */
final class MarginMarks {
  /** From the paper's right edge to where an X starts. */
  static final int FROM_EDGE = 900;

  /** An X in a cell, with the padding after it. */
  private static final int WIDTH = 260;

  /** One for each paragraph and row of the new version, in order. */
  private final Deque<Boolean> changes = new ArrayDeque<>();

  private boolean pending;

  /** Finds the changes in a part that was laid out with its marks. */
  MarginMarks(List<WordBlock> marked) {
    for (WordBlock block : marked) {
      if (block instanceof WordBlock.Grid grid) {
        grid.rows().forEach(row -> note(row.versions(), isChanged(row)));
      } else if (block instanceof Paragraph paragraph && !paragraph.isSpacer()) {
        note(paragraph.versions(), isChanged(paragraph));
      }
    }
    if (pending && !changes.isEmpty()) {
      changes.removeLast();
      changes.add(true);
    }
  }

  private void note(RevisionState versions, boolean changed) {
    pending |= changed;
    if (versions.has(RevisionState.NEW)) {
      changes.add(pending);
      pending = false;
    }
  }

  private static boolean isChanged(WordBlock.Row row) {
    return row.cells().stream().anyMatch(cell -> anyChanged(cell.body()));
  }

  private static boolean anyChanged(List<WordBlock> wordBlocks) {
    return WordBlocks.paragraphs(wordBlocks).anyMatch(MarginMarks::isChanged);
  }

  private static boolean isChanged(Paragraph paragraph) {
    return paragraph.versions() != RevisionState.BOTH
        || paragraph.runs().stream().anyMatch(MarginMarks::isChanged);
  }

  private static boolean isChanged(WordRun run) {
    return run.versions() != RevisionState.BOTH
        || (run.content() instanceof WordRun.Note note && anyChanged(note.body()));
  }

  /** Marks the next section of the new version. */
  List<WordBlock> addTo(List<WordBlock> story, PageSize paper) {
    List<WordBlock> marked = new ArrayList<>();
    for (WordBlock block : story) {
      if (block instanceof Paragraph paragraph && !paragraph.isSpacer() && nextChanged()) {
        ParagraphFormat format = WordStyle.MARGIN_MARK.format();
        if (paragraph.newFormat().flags().contains(ParagraphFormat.Flag.NEW_PAGE)) {
          format = format.with(ParagraphFormat.Flag.KEEP_WITH_NEXT);
        }
        marked.add(mark(true, format));
      }
      marked.add(block instanceof WordBlock.Grid grid ? addTo(grid, paper) : block);
    }
    return marked;
  }

  /** Word has no frames in a table, so the table gains a column that reaches into the margin. */
  private WordBlock.Grid addTo(WordBlock.Grid grid, PageSize paper) {
    List<WordBlock.Row> rows = new ArrayList<>();
    ParagraphFormat format = WordStyle.TABLE_TEXT.format().aligned(Alignment.RIGHT);
    boolean any = false;
    for (WordBlock.Row row : grid.rows()) {
      boolean changed = nextChanged();
      any |= changed;
      List<WordBlock.Cell> cells = new ArrayList<>(row.cells());
      List<WordBlock> body = List.of(mark(changed, format));
      cells.add(new WordBlock.Cell(body, 1, WordBlock.Edge.OUTSIDE, RevisionState.BOTH));
      rows.add(row.holding(cells));
    }
    List<Integer> widths = new ArrayList<>(grid.widths());
    int right = grid.left() + widths.stream().mapToInt(Integer::intValue).sum();
    widths.add(WordStyle.twips(paper.width - paper.left) - FROM_EDGE + WIDTH - right);
    return any ? new WordBlock.Grid(grid.ruled(), grid.left(), widths, rows) : grid;
  }

  private boolean nextChanged() {
    return Boolean.TRUE.equals(changes.poll());
  }

  private static WordBlock mark(boolean changed, ParagraphFormat format) {
    List<WordRun> runs = changed ? List.of(WordRun.of("X", RevisionState.BOTH)) : List.of();
    return new Paragraph(runs, RevisionState.BOTH, format);
  }
}
