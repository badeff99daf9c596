package org.ratebook.template.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Line;
import org.ratebook.calc.Panel;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.calc.model.LineNumbers;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Cell;
import org.ratebook.document.Table.Column;
import org.ratebook.document.Table.Row;
import org.ratebook.template.markdown.Typography;

/** Lays out one panel of a worksheet as a table. */
final class PanelTable {
  /** A longer reference would make a tower of a narrow column's head, so it goes in a note. */
  private static final int LONGEST_IN_HEAD = 56;

  private final Panel panel;
  private final TableNotes lineNotes;
  private final boolean numbers;
  private final boolean references;
  private final List<Inline> caption = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> head = new ArrayList<>();
  private final List<Row> body = new ArrayList<>();
  private final List<Block> notes = new ArrayList<>();

  PanelTable(Panel panel, TableDetail detail, TableNotes lineNotes) {
    this.panel = panel;
    this.lineNotes = lineNotes;
    this.numbers = detail != TableDetail.LABELS;
    this.references =
        detail == TableDetail.REFERENCES
            && panel.lines().stream().anyMatch(line -> !line.reference().isEmpty());
  }

  static Block note(List<Inline> content) {
    return Block.Paragraph.of(Block.Paragraph.Style.SMALL, content);
  }

  Table table(String title) {
    caption.addAll(Inline.of(title));
    if (panel.keysDown()) {
      linesAsColumns();
    } else {
      linesAsRows();
    }
    notes.addAll(lineNotes.notes(panel.lines()));
    return new Table(caption, columns, head, body, notes);
  }

  private void linesAsRows() {
    List<String> amounts = panel.headings();
    columns.addAll(shown(Column.LINE_NUMBER, Column.LABEL, Column.TEXT));
    columns.addAll(Collections.nCopies(amounts.size(), Column.FIGURE));
    head.add(row(Row.Kind.PLAIN, "Line", Cell.of("Description"), "Reference", amounts));
    for (WorksheetEntry entry : panel.entries()) {
      if (entry instanceof Line line) {
        line(line);
      } else if (entry instanceof WorksheetEntry.Heading heading) {
        body.add(across(Row.Kind.HEADING, heading.number(), heading.text()));
      } else if (entry instanceof WorksheetEntry.Note note) {
        body.add(across(Row.Kind.NOTE, note.number(), note.text()));
      }
    }
  }

  private void line(Line line) {
    int indent = numbers ? line.appearance().indent() : 0;
    // Among lines picked for prose, a rule above one would suggest that it sums the others.
    Row.Kind kind = numbers && line.appearance().bold() ? Row.Kind.TOTAL : Row.Kind.PLAIN;
    Cell label = new Cell(lineNotes.label(line), 1, indent);
    List<Panel.Row> rows = panel.rows(line);
    if (line.axes().size() < 2) {
      body.add(row(kind, line.number(), label, reference(line), figures(rows.get(0).figures())));
      return;
    }
    List<String> blanks = Collections.nCopies(panel.keys().size(), "");
    body.add(row(Row.Kind.HEADING, line.number(), label, reference(line), blanks));
    for (Panel.Row row : rows) {
      String key = row.key().orElseThrow();
      Cell keyLabel = new Cell(Inline.of(row.label()), 1, indent + 1);
      body.add(row(kindOf(key), "", keyLabel, "", figures(row.figures())));
    }
  }

  private Row row(Row.Kind kind, String number, Cell label, String reference, List<String> rest) {
    List<Cell> cells = shown(Cell.of(number), label, Cell.of(reference));
    rest.forEach(text -> cells.add(Cell.of(text)));
    return new Row(kind, cells);
  }

  /** Of what stands for a line's number, label and reference, those that this table prints. */
  private <T> List<T> shown(T number, T label, T reference) {
    List<T> shown = new ArrayList<>();
    if (numbers) {
      shown.add(number);
    }
    shown.add(label);
    if (references) {
      shown.add(reference);
    }
    return shown;
  }

  private Row across(Row.Kind kind, String number, String text) {
    return new Row(
        kind, List.of(Cell.of(number), new Cell(Inline.of(text), columns.size() - 1, 0)));
  }

  private void linesAsColumns() {
    List<Line> lines = panel.lines();
    columns.add(Column.LABEL);
    columns.addAll(Collections.nCopies(lines.size(), Column.FIGURE));
    for (WorksheetEntry entry : panel.entries()) {
      if (entry instanceof WorksheetEntry.Heading heading && caption.isEmpty()) {
        String number = heading.number().isEmpty() ? "" : "Line\u00a0" + heading.number() + ": ";
        caption.addAll(Inline.of(number + heading.text()));
      } else if (entry instanceof WorksheetEntry.Heading heading) {
        Cell text = new Cell(numbered(heading, heading.text()), columns.size(), 0);
        head.add(new Row(Row.Kind.HEADING, List.of(text)));
      } else if (entry instanceof WorksheetEntry.Note note) {
        notes.add(note(numbered(note, note.text())));
      }
    }
    Axis axis = panel.axis().orElseThrow();
    head.add(byLine(Row.Kind.PLAIN, axis.title(), line -> new Cell(lineNotes.label(line), 1, 0)));
    if (numbers) {
      head.add(byLine(Row.Kind.PLAIN, "", line -> Cell.of(columnName(line))));
    }
    if (references) {
      head.add(
          byLine(
              Row.Kind.NOTE,
              "Reference",
              line -> Cell.of(isLong(line) ? "See below" : reference(line))));
      notes.addAll(
          0, lines.stream().filter(PanelTable::isLong).map(PanelTable::referenceNote).toList());
    }
    for (String key : panel.keys()) {
      body.add(
          byLine(kindOf(key), axis.label(key), line -> Cell.of(figure(line.figure(List.of(key))))));
    }
  }

  private static boolean isLong(Line line) {
    return line.reference().length() > LONGEST_IN_HEAD;
  }

  private static Block referenceNote(Line line) {
    String column = LineNumbers.isColumn(line.number()) ? "Column\u00a0" : "";
    return note(Inline.of(column + columnName(line) + ": " + reference(line)));
  }

  private Row byLine(Row.Kind kind, String label, Function<Line, Cell> cell) {
    return new Row(
        kind, Stream.concat(Stream.of(Cell.of(label)), panel.lines().stream().map(cell)).toList());
  }

  private static List<Inline> numbered(WorksheetEntry entry, String text) {
    return Inline.of((entry.number() + " " + text).strip());
  }

  private static String columnName(Line line) {
    return LineNumbers.isColumn(line.number()) ? line.number() : "Line\u00a0" + line.number();
  }

  private static String reference(Line line) {
    return Typography.keepCitationsWhole(line.reference());
  }

  private static List<String> figures(List<Optional<Figure>> figures) {
    return figures.stream().map(PanelTable::figure).toList();
  }

  private static String figure(Optional<Figure> figure) {
    return figure.map(Figure::inTable).orElse("");
  }

  private static Row.Kind kindOf(String key) {
    return key.equals(Axis.TOTAL) ? Row.Kind.TOTAL : Row.Kind.PLAIN;
  }
}
