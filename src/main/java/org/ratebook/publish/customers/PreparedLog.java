package org.ratebook.publish.customers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ratebook.io.csv.Csv;
import org.ratebook.publish.output.OutputSink;
import org.ratebook.publish.output.PlannedFile;

/** The log of what was prepared for whom, with a row for each file and party. */
public final class PreparedLog {
  private static final String FILE = "prepared.csv";

  private static final List<String> HEADINGS =
      List.of("for", "email", "file", "bytes", "sha256", "filing_date", "status");

  /** Without it, Excel reads a name with an accent as Windows-1252. */
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private final LocalDate filed;
  private final List<List<String>> rows = new ArrayList<>();

  /** A file that has been written, by its path from the log. */
  public record Entry(String path, int size, String checksum) {
    public static Entry of(String path, OutputSink.Receipt file) {
      return new Entry(path, file.size(), file.checksum());
    }
  }

  public PreparedLog(LocalDate filed) {
    this.filed = filed;
  }

  /** Logs one party's files. Parties keep the order of calls. */
  public void add(String party, List<String> addresses, List<Entry> files) {
    for (Entry file : files.stream().sorted(Comparator.comparing(Entry::path)).toList()) {
      rows.add(
          List.of(
              party,
              String.join("; ", addresses),
              file.path(),
              Integer.toString(file.size()),
              file.checksum(),
              filed.toString(),
              "prepared, not sent"));
    }
  }

  public PlannedFile file() {
    return PlannedFile.of(
        FILE, () -> (BYTE_ORDER_MARK + Csv.write(HEADINGS, rows.stream())).getBytes(UTF_8));
  }
}
