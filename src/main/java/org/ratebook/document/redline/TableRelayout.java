package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.Inlines;
import org.ratebook.document.Table;

/** Gives an old table the columns, row styles, merged cells and indents of the new one. */
final class TableRelayout {
  private TableRelayout() {}

  static Table like(Table model, Table old) {
    List<Table.Row> modelRows = model.rows();
    List<Table.Row> rows = new ArrayList<>(old.rows());
    if (modelRows.isEmpty() || rows.isEmpty()) {
      return old;
    }
    int width = old.columns().size();
    int headings = Math.min(model.head().size(), rows.size());
    int firstOfBody = Math.max(headings, old.head().size());
    boolean unmerged = modelRows.stream().allMatch(row -> row.cells().size() == width);
    for (int i = 0; i < rows.size(); i++) {
      if (i < firstOfBody) {
        rows.set(i, headingLike(modelRows.get(Math.min(i, modelRows.size() - 1)), rows.get(i)));
      } else if (unmerged) {
        rows.set(i, unmerged(rows.get(i)));
      }
    }
    if (model.columns().size() == width) {
      for (Match step : new SimilarityMatcher(keys(rows), keys(modelRows)).steps()) {
        if (step.change() == Change.KEPT) {
          rows.set(step.old(), like(modelRows.get(step.revised()), rows.get(step.old())));
        }
      }
    }
    List<Table.Row> head = rows.subList(0, headings);
    List<Table.Row> body = rows.subList(headings, rows.size());
    return new Table(old.caption(), columnsLike(model, old), head, body, old.notes());
  }

  private static Table.Row unmerged(Table.Row row) {
    return new Table.Row(
        row.kind(), inColumns(row).stream().map(cell -> new Table.Cell(cell, 1, 0)).toList());
  }

  private static List<MatchKey> keys(List<Table.Row> rows) {
    return rows.stream().map(TableRelayout::key).toList();
  }

  private static MatchKey key(Table.Row row) {
    WordSimilarity.Builder words = new WordSimilarity.Builder();
    row.cells().forEach(cell -> words.inlines(cell.content(), 1));
    List<String> texts = inColumns(row).stream().map(NoBreakSpaces::plainText).toList();
    return new MatchKey(Table.Row.class, texts, words.build(), MatchKey.Readiness.IN_ITS_PLACE);
  }

  /** The row stays as it is if the model merges a column in which it has words. */
  private static Table.Row like(Table.Row model, Table.Row old) {
    List<List<Inline>> columns = inColumns(old);
    List<Emphasis> styled = Stream.of(model, old).flatMap(row -> fromStyle(row).stream()).toList();
    List<Table.Cell> cells = new ArrayList<>();
    int at = 0;
    for (Table.Cell cell : model.cells()) {
      if (!columns.subList(at + 1, at + cell.span()).stream().allMatch(List::isEmpty)) {
        return old;
      }
      List<Inline> words = NoBreakSpaces.like(cell.content(), columns.get(at));
      for (Emphasis emphasis : styled) {
        words = Inlines.emphasizedLike(cell.content(), words, emphasis);
      }
      boolean same = Inlines.trimmed(words).equals(Inlines.trimmed(cell.content()));
      cells.add(same ? cell : new Table.Cell(words, cell.span(), cell.indent()));
      at += cell.span();
    }
    return new Table.Row(model.kind(), cells);
  }

  /** The emphasis that a row's kind gives it in print, and that Word therefore has in its words. */
  private static Optional<Emphasis> fromStyle(Table.Row row) {
    Emphasis emphasis = row.kind() == Table.Row.Kind.NOTE ? Emphasis.ITALIC : Emphasis.BOLD;
    boolean typed = row.cells().stream().anyMatch(cell -> Inlines.isAll(emphasis, cell.content()));
    return row.kind() == Table.Row.Kind.PLAIN || typed ? Optional.empty() : Optional.of(emphasis);
  }

  private static Table.Row headingLike(Table.Row model, Table.Row old) {
    if (headings(model).equals(headings(old))) {
      return model;
    }
    List<Table.Cell> cells = new ArrayList<>(old.cells());
    cells.replaceAll(
        cell -> new Table.Cell(Inlines.asHeading(cell.content()), cell.span(), cell.indent()));
    return new Table.Row(model.kind(), cells);
  }

  /** Where a column has come or gone, the others are known by their headings. */
  private static List<Table.Column> columnsLike(Table model, Table old) {
    if (model.columns().size() == old.columns().size()) {
      return model.columns();
    }
    List<List<Inline>> modelHeadings = headings(model.rows().get(0));
    List<List<Inline>> oldHeadings = headings(old.rows().get(0));
    List<Table.Column> columns = new ArrayList<>(old.columns());
    for (int i = 0; i < columns.size(); i++) {
      int same = modelHeadings.indexOf(oldHeadings.get(i));
      if (same >= 0) {
        columns.set(i, model.columns().get(same));
      }
    }
    return columns;
  }

  private static List<List<Inline>> headings(Table.Row row) {
    return inColumns(row).stream().map(Inlines::asHeading).toList();
  }

  /** The words in each column. A merged cell has them in its first. */
  private static List<List<Inline>> inColumns(Table.Row row) {
    List<List<Inline>> columns = new ArrayList<>();
    for (Table.Cell cell : row.cells()) {
      columns.add(cell.content());
      columns.addAll(Collections.nCopies(cell.span() - 1, List.of()));
    }
    return columns;
  }
}
