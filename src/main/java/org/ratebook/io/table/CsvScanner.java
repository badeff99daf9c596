package org.ratebook.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Row;
import org.ratebook.io.folder.LargeFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * Splits a CSV stream into records and cells, which stay as bytes in one buffer. A library would
 * make a string of each of a hundred million cells.
 */
final class CsvScanner implements Closeable {
  /** No record may be longer. */
  static final int BUFFER = 1 << 18;

  private final InputStream in;
  private final String file;
  private final Runnable advanced;
  private final byte separator;

  /** The buffer, a line feed, and then room for the cells of one record that are replaced. */
  private byte[] bytes = new byte[BUFFER + 1];

  private int spare;
  private int[] bounds = new int[32];
  private int cells;
  private int position;
  private int limit;
  private boolean finished;
  private int line;
  private int nextLine = 1;
  private int breaks;
  private boolean quoted;

  CsvScanner(LargeFile file, Separator separator, Runnable advanced) throws IOException {
    this.in = Utf16Stream.open(file);
    this.file = file.name();
    this.separator = separator.character();
    this.advanced = advanced;
    fill();
    if (limit >= 3
        && bytes[0] == (byte) 0xEF
        && bytes[1] == (byte) 0xBB
        && bytes[2] == (byte) 0xBF) {
      position = 3;
    }
  }

  byte[] bytes() {
    return bytes;
  }

  int line() {
    return line;
  }

  int cells() {
    return cells;
  }

  boolean hasQuotes() {
    return quoted;
  }

  int start(int cell) {
    return bounds[2 * cell];
  }

  int end(int cell) {
    return bounds[2 * cell + 1];
  }

  String text(int cell) {
    return Row.decode(bytes, start(cell), end(cell));
  }

  DataTable.Cell cell(int cell) {
    return new DataTable.Cell(text(cell), Place.of(file, line, cell + 1));
  }

  List<DataTable.Cell> row() {
    List<DataTable.Cell> row = new ArrayList<>(cells);
    for (int cell = 0; cell < cells; cell++) {
      row.add(cell(cell));
    }
    return row;
  }

  /** Whether a cell has a comma, dash, point or slash before any letter. */
  boolean isPunctuatedFigure(int cell) {
    for (int at = start(cell); at < end(cell) && bytes[at] < 'A'; at++) {
      if (bytes[at] >= ',' && bytes[at] <= '/') {
        return true;
      }
    }
    return false;
  }

  /** Gives a cell of this record other text. */
  void replace(int cell, byte[] text) {
    if (spare + text.length > bytes.length) {
      bytes = Arrays.copyOf(bytes, spare + text.length + BUFFER);
    }
    System.arraycopy(text, 0, bytes, spare, text.length);
    bounds[2 * cell] = spare;
    spare += text.length;
    bounds[2 * cell + 1] = spare;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Moves to the next record that is not blank, if there is one. */
  boolean next() throws IOException {
    while (position < limit || !finished) {
      int end = scan();
      if (end + 1 >= limit && !finished) {
        fill();
        continue;
      }
      spare = BUFFER + 1;
      line = nextLine;
      nextLine += breaks + 1;
      position = bytes[end] == '\r' && bytes[end + 1] == '\n' ? end + 2 : end + 1;
      if (tidy()) {
        return true;
      }
    }
    return false;
  }

  /** Marks out the cells, and returns where the record ends. A line feed stands at the limit. */
  private int scan() {
    byte[] buffer = bytes;
    byte between = separator;
    int highest = Math.max(between, '"');
    cells = 0;
    breaks = 0;
    quoted = false;
    int start = position;
    for (int at = position; ; at++) {
      byte next = buffer[at];
      if (next > highest) {
        continue;
      }
      if (next == between || next == '\n' || next == '\r') {
        if (2 * cells == bounds.length) {
          bounds = Arrays.copyOf(bounds, 4 * cells);
        }
        bounds[2 * cells] = start;
        bounds[2 * cells++ + 1] = at;
        if (next != between) {
          return at;
        }
        start = at + 1;
      } else if (next == '"' && buffer[skipSpaces(start, at)] == '"') {
        quoted = true;
        at = closingQuote(at);
      } else if (next == 0) {
        throw new ProblemException(
            Place.of(file, nextLine, 0),
            "this is not a text file",
            "Save it again as UTF-8 text; from Excel, as \"CSV UTF-8\".");
      }
    }
  }

  private int closingQuote(int opening) {
    for (int at = opening + 1; at < limit; at++) {
      if (bytes[at] == '"') {
        return at;
      }
      breaks += bytes[at] == '\n' ? 1 : 0;
    }
    if (finished) {
      throw badQuotes(Place.of(file, nextLine, 0));
    }
    return limit - 1;
  }

  /** Takes the spaces and quotes from around each cell, and says whether any has text. */
  private boolean tidy() {
    boolean any = false;
    for (int i = 0; i < 2 * cells; i += 2) {
      if (quoted
          || bytes[bounds[i]] <= ' '
          || (bounds[i + 1] > 0 && bytes[bounds[i + 1] - 1] <= ' ')) {
        trim(i);
        if (bounds[i] < bounds[i + 1] && bytes[bounds[i]] == '"') {
          unquote(i);
          trim(i);
        }
      }
      any |= bounds[i] < bounds[i + 1];
    }
    return any;
  }

  private void trim(int i) {
    bounds[i] = skipSpaces(bounds[i], bounds[i + 1]);
    while (bounds[i + 1] > bounds[i]) {
      int end = bounds[i + 1];
      int before = end - 2 < bounds[i] ? 0 : bytes[end - 2];
      if (isSpace(bytes[end - 1]) || (bytes[end - 1] == (byte) 0xA0 && before >= 0)) {
        bounds[i + 1]--;
      } else if (bytes[end - 1] == (byte) 0xA0 && before == (byte) 0xC2) {
        bounds[i + 1] -= 2;
      } else {
        return;
      }
    }
  }

  /** Passes ordinary spaces, and no-break ones in either encoding. */
  private int skipSpaces(int start, int end) {
    int at = start;
    while (at < end
        && (isSpace(bytes[at])
            || bytes[at] == (byte) 0xA0
            || (bytes[at] == (byte) 0xC2 && bytes[at + 1] == (byte) 0xA0))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(byte character) {
    return character >= 0 && character <= ' ';
  }

  private void unquote(int i) {
    int last = bounds[i + 1] - 1;
    int to = bounds[i];
    for (int at = to + 1; at < last; at++) {
      if (bytes[at] == '"' && (++at == last || bytes[at] != '"')) {
        throw badQuotes(Place.of(file, line, i / 2 + 1));
      }
      bytes[to++] = bytes[at];
    }
    if (bytes[last] != '"') {
      throw badQuotes(Place.of(file, line, i / 2 + 1));
    }
    bounds[i + 1] = to;
  }

  private static ProblemException badQuotes(Place place) {
    return new ProblemException(
        place,
        "a double quote is left open or out of place, here or above",
        "Put quotes around a whole value, and double any quote inside it. Saving from Excel does"
            + " this for you.");
  }

  private void fill() throws IOException {
    int kept = limit - position;
    if (kept == BUFFER) {
      throw badQuotes(Place.of(file, nextLine, 0));
    }
    System.arraycopy(bytes, position, bytes, 0, kept);
    position = 0;
    limit = kept + in.readNBytes(bytes, kept, BUFFER - kept);
    finished = limit < BUFFER;
    bytes[limit] = '\n';
    advanced.run();
  }
}
