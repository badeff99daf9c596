package org.ratebook.publish.customers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.Checksums;

/** What was prepared for whom: a row for each file and party. */
public final class PreparedLog {
  public static final String FILE = "prepared.csv";

  private static final List<String> HEADINGS =
      List.of("for", "email", "file", "bytes", "sha256", "filing_date", "status");

  /** Without it, Excel reads a name with an accent as Windows-1252. */
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private final LocalDate filed;
  private final List<Supplier<List<String>>> rows = new ArrayList<>();

  public PreparedLog(LocalDate filed) {
    this.filed = filed;
  }

  /** Logs one party's files, given by their paths from the log. Parties keep the order of calls. */
  public void add(String party, List<String> addresses, Map<String, byte[]> files) {
    new TreeMap<>(files)
        .forEach(
            (path, bytes) ->
                rows.add(
                    () ->
                        List.of(
                            party,
                            String.join("; ", addresses),
                            path,
                            Integer.toString(bytes.length),
                            Checksums.of(bytes),
                            filed.toString(),
                            "prepared, not sent")));
  }

  public byte[] csv() {
    // Checksums take seconds for a thousand customers, so they wait to be worked out side by side.
    List<List<String>> filled = rows.parallelStream().map(Supplier::get).toList();
    return (BYTE_ORDER_MARK + Csv.write(HEADINGS, filled.stream())).getBytes(UTF_8);
  }
}
