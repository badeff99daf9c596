package org.ratebook.calc.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * The current row of a table that is being read. One instance serves every row in turn, and its
 * cells are stretches of bytes, so that millions of rows make no garbage. Nothing may keep it.
 */
public final class Row {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final String file;
  private final int[] starts;
  private final int[] ends;
  private byte[] bytes = new byte[0];
  private int line;
  private List<DataTable.Cell> cells = List.of();

  public Row(String file, int columns) {
    this.file = file;
    this.starts = new int[columns];
    this.ends = new int[columns];
  }

  /** Moves to a line of the file, whose cells are then to be marked out among the bytes. */
  public void moveTo(int nextLine, byte[] buffer) {
    line = nextLine;
    bytes = buffer;
  }

  public void mark(int column, int start, int end) {
    starts[column] = start;
    ends[column] = end;
  }

  /** Moves to a row that is in memory, and whose cells know their own places. */
  void moveTo(List<DataTable.Cell> row) {
    int end = 0;
    for (int column = 0; column < starts.length; column++) {
      byte[] text = row.get(column).text().getBytes(UTF_8);
      if (end + text.length > bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * (end + text.length));
      }
      System.arraycopy(text, 0, bytes, end, text.length);
      mark(column, end, end + text.length);
      end += text.length;
    }
    cells = row;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start(int column) {
    return starts[column];
  }

  public int end(int column) {
    return ends[column];
  }

  public boolean isEmpty(int column) {
    return starts[column] == ends[column];
  }

  public String text(int column) {
    String text = decode(bytes, starts[column], ends[column]);
    if (isMixed(column)) {
      throw new ProblemException(
          place(column),
          "a character here is not UTF-8, although others in the cell are",
          "Type it again, and save the file as UTF-8.");
    }
    return text;
  }

  /** Read as Windows-1252, any UTF-8 in the cell would be garbled without a word. */
  private boolean isMixed(int column) {
    for (int at = starts[column]; at < ends[column]; at++) {
      if (bytes[at] < 0) {
        String text = new String(bytes, at, ends[column] - at, UTF_8);
        return text.indexOf('\ufffd') >= 0
            && text.chars().anyMatch(letter -> letter > 127 && letter != '\ufffd');
      }
    }
    return false;
  }

  /** UTF-8 or, failing that, what Excel saves in the United States. */
  public static String decode(byte[] bytes, int start, int end) {
    String text = new String(bytes, start, end - start, UTF_8);
    if (text.indexOf('\ufffd') >= 0) {
      return DataTable.tidy(new String(bytes, start, end - start, WINDOWS));
    }
    return text.length() == end - start ? text.strip() : DataTable.tidy(text);
  }

  public Place place(int column) {
    return cells.isEmpty() ? Place.of(file, line, column + 1) : cells.get(column).place();
  }

  /** Whether a place is that of one of this row's cells. */
  public boolean holds(Place place) {
    return IntStream.range(0, starts.length).anyMatch(column -> place(column).equals(place));
  }

  public DataTable.Cell cell(int column) {
    return new DataTable.Cell(text(column), place(column));
  }
}
