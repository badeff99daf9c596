package org.ratebook.render.docx;

import java.util.stream.IntStream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Column;
import org.ratebook.document.Table.Row.Kind;
import org.ratebook.render.docx.ParagraphFormat.Indent;
import org.ratebook.render.layout.TableRules;

/** The style, alignment and indent of a table's cells, in each version. */
record CellFormats(Table table) {

  private static final int PARENTHESIS = 67;
  private static final int ABOVE_HEADING = 120;

  /** A column that comes or goes changes what a cell spans, and which cell is first. */
  ParagraphFormat of(Kind kind, boolean inHead, Table.Cell cell, int start, RevisionState version) {
    int end = start + cell.span();
    RevisionState shown = versionsOf(start, end).has(version) ? version : versionsOf(start, end);
    int[] covered =
        IntStream.range(start, end).filter(c -> versionsOf(c, c + 1).has(shown)).toArray();
    boolean spans = covered.length > 1;
    boolean opensRow = !versionsOf(0, start).has(shown);
    Column column = table.columns().get(covered[0]);
    // A total's label and figures are bold; its line number and reference match their neighbours.
    boolean quiet =
        !spans && (column == Column.LINE_NUMBER || (column == Column.TEXT && !opensRow));
    WordStyle style =
        switch (kind) {
          case HEADING -> WordStyle.TABLE_HEADING;
          case TOTAL -> quiet ? WordStyle.TABLE_TEXT : WordStyle.TABLE_TOTAL;
          case NOTE -> inHead ? WordStyle.TABLE_TEXT : WordStyle.TABLE_REMARK;
          case PLAIN -> inHead ? WordStyle.TABLE_HEADING : WordStyle.TABLE_TEXT;
        };
    ParagraphFormat format = style.format();
    if (kind == Kind.HEADING && !inHead) {
      format = format.spacedBefore(ABOVE_HEADING);
    }
    int indent = WordStyle.twips(cell.indent() * TableRules.INDENT_STEP);
    ParagraphFormat prose = format.indented(Indent.of(indent, indent, 0));
    if (spans) {
      boolean groups = inHead && !column.identifiesRow();
      return groups ? format.aligned(Alignment.CENTER) : prose;
    }
    return switch (column) {
      case LABEL, TEXT -> prose;
      case LINE_NUMBER, CENTERED -> format.aligned(Alignment.CENTER);
      case FIGURE -> {
        boolean hangs = !inHead && Inline.plainText(cell.content()).endsWith(")");
        yield format.aligned(Alignment.RIGHT).indented(Indent.of(0, 0, hangs ? -PARENTHESIS : 0));
      }
    };
  }

  /** The versions that hold any of the columns from {@code first} to just before {@code end}. */
  RevisionState versionsOf(int first, int end) {
    RevisionState versions = RevisionState.NEITHER;
    for (int column = first; column < end; column++) {
      versions = versions.or(RevisionState.of(table.columnChanges().get(column)));
    }
    return versions;
  }
}
