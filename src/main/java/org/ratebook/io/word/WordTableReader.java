package org.ratebook.io.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline;
import org.ratebook.document.Inlines;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Cell;
import org.ratebook.document.Table.Column;
import org.ratebook.document.Table.Row;

/** Reads one table. A cell that is merged downwards has its words in its first row. */
final class WordTableReader {
  /** Word's own limit. */
  private static final int MOST_COLUMNS = 63;

  /** A column of figures is never wrapped, so it cannot hold prose. */
  private static final int LONGEST_FIGURE = 24;

  private static final WordCell EMPTY = new WordCell(List.of(), 1, Alignment.LEFT);

  private record WordCell(List<Inline> words, int span, Alignment alignment) {}

  private WordTableReader() {}

  /** The table, given a way to read the paragraphs in a cell. */
  static Optional<Table> read(
      WordElement table, Function<WordElement, List<WordParagraph>> paragraphs) {
    List<WordElement> rowElements = table.all("tr");
    List<List<WordCell>> rows = rowElements.stream().map(row -> cells(row, paragraphs)).toList();
    int width = rows.stream().mapToInt(WordTableReader::width).max().orElse(0);
    if (width == 0) {
      return Optional.empty();
    }
    rows.forEach(row -> row.addAll(Collections.nCopies(width - width(row), EMPTY)));
    long repeated =
        rowElements.stream().takeWhile(row -> row.child("trPr").child("tblHeader").isOn()).count();
    int headings = (int) Math.min(rows.size() - 1, Math.max(repeated, isBold(rows.get(0)) ? 1 : 0));
    List<List<WordCell>> body = rows.subList(headings, rows.size());
    return Optional.of(
        new Table(
            List.of(),
            IntStream.range(0, width).mapToObj(index -> column(index, body)).toList(),
            rows.stream()
                .limit(headings)
                .map(row -> row(Row.Kind.PLAIN, row, Inlines::asHeading))
                .toList(),
            body.stream().map(row -> row(kind(row), row, words -> words)).toList(),
            List.of()));
  }

  private static List<WordCell> cells(
      WordElement row, Function<WordElement, List<WordParagraph>> paragraphs) {
    List<WordCell> cells =
        new ArrayList<>(
            Collections.nCopies(columns(row.child("trPr").child("gridBefore"), 0), EMPTY));
    for (WordElement cell : row.all("tc")) {
      List<WordParagraph> lines =
          paragraphs.apply(cell).stream().filter(line -> !line.isEmpty()).toList();
      int span = columns(cell.child("tcPr").child("gridSpan"), 1);
      WordElement merge = cell.child("tcPr").child("hMerge");
      if (merge.exists()
          && !merge.value().equals("restart")
          && !cells.isEmpty()
          && lines.isEmpty()) {
        WordCell first = cells.remove(cells.size() - 1);
        cells.add(new WordCell(first.words, first.span + span, first.alignment));
      } else {
        cells.add(
            new WordCell(
                words(lines), span, lines.isEmpty() ? Alignment.LEFT : lines.get(0).alignment()));
      }
    }
    return cells;
  }

  private static int columns(WordElement count, int least) {
    return Math.max(least, Math.min(count.number("val", least), MOST_COLUMNS));
  }

  private static List<Inline> words(List<WordParagraph> lines) {
    List<Inline> words = new ArrayList<>();
    for (WordParagraph line : lines) {
      words.addAll(line.withNumber());
      words.add(new Inline.LineBreak());
    }
    return Inlines.trimmed(words);
  }

  private static int width(List<WordCell> row) {
    return row.stream().mapToInt(WordCell::span).sum();
  }

  private static Column column(int index, List<List<WordCell>> body) {
    List<WordCell> filled = new ArrayList<>();
    for (List<WordCell> row : body) {
      int at = 0;
      for (WordCell cell : row) {
        if (at == index && cell.span == 1 && !cell.words.isEmpty()) {
          filled.add(cell);
        }
        at += cell.span;
      }
    }
    if (areMostly(Alignment.RIGHT, filled)
        && filled.stream()
            .allMatch(cell -> Inline.plainText(cell.words).length() <= LONGEST_FIGURE)) {
      return Column.FIGURE;
    }
    if (areMostly(Alignment.CENTER, filled)) {
      return Column.CENTERED;
    }
    return index == 0 ? Column.LABEL : Column.TEXT;
  }

  private static boolean areMostly(Alignment alignment, List<WordCell> cells) {
    return 2 * cells.stream().filter(cell -> cell.alignment == alignment).count() > cells.size();
  }

  private static boolean isBold(List<WordCell> row) {
    return Inlines.isAll(
        Inline.Emphasis.BOLD, row.stream().flatMap(cell -> cell.words.stream()).toList());
  }

  /** As in Markdown, a bold row is a total or, if only its first cell is filled, a heading. */
  private static Row.Kind kind(List<WordCell> row) {
    if (!isBold(row) || row.get(0).words.isEmpty()) {
      return Row.Kind.PLAIN;
    }
    return row.stream().skip(1).allMatch(cell -> cell.words.isEmpty())
        ? Row.Kind.HEADING
        : Row.Kind.TOTAL;
  }

  private static Row row(Row.Kind kind, List<WordCell> cells, UnaryOperator<List<Inline>> setting) {
    return new Row(
        kind,
        cells.stream().map(cell -> new Cell(setting.apply(cell.words), cell.span, 0)).toList());
  }
}
