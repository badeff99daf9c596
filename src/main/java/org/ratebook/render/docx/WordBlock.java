package org.ratebook.render.docx;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ratebook.render.layout.SheetGrid;

/** A paragraph, table or page break of a Word file. Lengths are in twips, twentieths of a point. */
sealed interface WordBlock {
  RevisionState versions();

  /**
   * Text up to a paragraph mark. In a version that lacks the mark the text runs on into the next
   * paragraph, whose format the whole then has (ECMA-376 17.13.5.15).
   *
   * @param versions those that hold the mark
   */
  record Paragraph(
      List<WordRun> runs,
      RevisionState versions,
      ParagraphFormat oldFormat,
      ParagraphFormat newFormat)
      implements WordBlock {
    Paragraph(List<WordRun> runs, RevisionState versions, ParagraphFormat format) {
      this(runs, versions, format, format);
    }

    /** An empty paragraph that Word needs and a reader should not notice. */
    static Paragraph spacer(RevisionState versions, int after) {
      return new Paragraph(List.of(), versions, WordStyle.SPACER.format().spaced(0, after));
    }

    boolean isSpacer() {
      return runs.isEmpty() && newFormat.style() == WordStyle.SPACER;
    }

    ParagraphFormat format(RevisionState version) {
      return version.has(RevisionState.NEW) ? newFormat : oldFormat;
    }

    Paragraph reformatted(RevisionState in, UnaryOperator<ParagraphFormat> change) {
      ParagraphFormat before = in.has(RevisionState.OLD) ? change.apply(oldFormat) : oldFormat;
      ParagraphFormat after = in.has(RevisionState.NEW) ? change.apply(newFormat) : newFormat;
      return new Paragraph(runs, versions, before, after);
    }

    Paragraph markedIn(RevisionState others) {
      return new Paragraph(runs, others, oldFormat, newFormat);
    }

    Paragraph holding(List<WordRun> others) {
      return new Paragraph(others, versions, oldFormat, newFormat);
    }
  }

  /** Lasts only until {@link WordBlocks#of} hands it to the paragraph that follows. */
  record PageBreak(RevisionState versions) implements WordBlock {}

  /**
   * A table.
   *
   * @param ruled false for matter that is merely set side by side
   * @param left from the margin to its edge
   */
  record Grid(boolean ruled, int left, List<Integer> widths, List<Row> rows) implements WordBlock {
    @Override
    public RevisionState versions() {
      return rows.stream().map(Row::versions).reduce(RevisionState.NEITHER, RevisionState::or);
    }
  }

  /** A page of a workbook's sheet, which has a section to itself. */
  record Sheet(SheetGrid grid) implements WordBlock {
    @Override
    public RevisionState versions() {
      return RevisionState.BOTH;
    }
  }

  record Row(List<Cell> cells, boolean repeats, boolean maySplit, RevisionState versions) {
    Row holding(List<Cell> others) {
      return new Row(others, repeats, maySplit, versions);
    }
  }

  record Cell(List<WordBlock> body, int span, Edge edge, RevisionState versions) {}

  /** Where a cell is ruled, beyond the rules above and below its table. */
  enum Edge {
    NONE,
    ABOVE,
    BELOW,
    /** Not even the table's rules: the cell stands in the margin. */
    OUTSIDE
  }
}
