package org.ratebook.io.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.audit.WorkbookAudit;
import org.ratebook.io.table.TableFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.testing.Reported;

/** Files that are over a limit are refused by name, in a heap too small to hold them. */
class LimitsTest {
  @TempDir private static Path temp;
  private static String refusals;

  /** Reads the files that it is given, in a JVM of its own, and prints their errors. */
  static final class Reader {
    private Reader() {}

    @SuppressWarnings("SystemOut") // The test reads what this process prints.
    public static void main(String[] files) {
      for (String name : files) {
        Path file = Path.of(name);
        System.out.print(
            Reported.errors(
                name.endsWith(".csv")
                    ? problems -> TableReader.read(TableFile.at(file))
                    : problems -> WorkbookAudit.findings(file, problems)));
      }
    }
  }

  @BeforeAll
  static void readEveryFileInASmallHeap() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(temp.resolve("huge.xlsx").toFile(), "rw")) {
      sparse.setLength(600_000_000);
    }
    writeWorkbook("swells.xlsx", "0000000000", 21_000);
    writeWorkbook("cells.xlsx", "<c/>", 4001);
    writeWorkbook("nested.xlsx", "<c>", 1);
    writeTable("long.csv", 2, 1_100_000);
    writeTable("wide.csv", 20_000, 2);
    writeTable("full.csv", 50, 110_000);

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx512m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Reader.class.getName()));
    try (Stream<Path> files = Files.list(temp)) {
      files.forEach(file -> command.add(file.toString()));
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    refusals = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(refusals).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "huge.xlsx, 'the file is larger than 100,000,000 bytes'",
    "swells.xlsx, 'unzips to more than 200,000,000 bytes'",
    "cells.xlsx, 'more than 4,000,000 cells'",
    "nested.xlsx, nested more than 200 deep",
    "long.csv, '1,048,576 rows'",
    "wide.csv, '16,384 columns'",
    "full.csv, '2,500,000 cells'"
  })
  void aFileOverALimitIsRefused(String file, String reason) {
    assertThat(refusals.lines().filter(line -> line.contains(file + ":")))
        .singleElement()
        .asString()
        .contains(reason);
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    String manual = Files.readString(Path.of("docs/reference/limits.md"));

    assertThat(Limits.values())
        .allSatisfy(
            limit ->
                assertThat(manual).contains(String.format(Locale.ROOT, "| %,d", limit.most())));
  }

  private static void writeWorkbook(String name, String piece, int thousands) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp.resolve(name)))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] thousand = piece.repeat(1000).getBytes(UTF_8);
      for (int i = 0; i < thousands; i++) {
        zip.write(thousand);
      }
    }
  }

  private static void writeTable(String name, int columns, int rows) throws IOException {
    Files.writeString(temp.resolve(name), ("1,".repeat(columns - 1) + "1\n").repeat(rows));
  }
}
