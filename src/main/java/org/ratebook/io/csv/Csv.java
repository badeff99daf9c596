package org.ratebook.io.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** CSV in which text stays text when Excel opens it. */
public final class Csv {
  /** Excel runs a cell that starts with one of these as a formula, unless it is just a number. */
  private static final Pattern FORMULA =
      Pattern.compile("(?!-\\d+(\\.\\d+)?\\z)'*[-=+@\\t\\r].*", Pattern.DOTALL);

  private Csv() {}

  public static String write(List<String> headings, Stream<List<String>> rows) {
    return new String(bytes(headings, rows), StandardCharsets.UTF_8);
  }

  /** The same in UTF-8, with no copy as text, for a table of a million rows. */
  public static byte[] bytes(List<String> headings, Stream<List<String>> rows) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(headings);
      rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(Csv::guarded).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toByteArray();
  }

  private static String guarded(String cell) {
    boolean plain = cell.isEmpty() || Character.isLetterOrDigit(cell.charAt(0));
    return !plain && FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  /** A cell without the apostrophe that {@link #write} puts before what looks like a formula. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches()
        ? cell.substring(1)
        : cell;
  }
}
