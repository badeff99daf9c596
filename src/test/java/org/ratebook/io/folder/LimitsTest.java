package org.ratebook.io.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.io.folder.Limits;

/** Files that are over a limit are refused by name, in a heap too small to hold them. */
class LimitsTest {
  @TempDir private Path temp;

  private static String refusal(Object... command) throws Exception {
    Process process = Run.process(List.of("-Xmx512m"), command).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(1);
    return printed;
  }

  @Test
  void aHugeFileIsNotRead() throws Exception {
    Path file = temp.resolve("huge.xlsx");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(600_000_000);
    }

    assertThat(refusal("audit", file)).contains("the file is larger than 100,000,000 bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "0000000000, 21000, 'unzips to more than 200,000,000 bytes'",
    "<c/>, 4001, 'more than 4,000,000 cells'",
    "<c>, 1, nested more than 200 deep"
  })
  void aSmallFileThatSwellsIsNotOpened(String piece, int thousands, String reason)
      throws Exception {
    Path file = temp.resolve("swells.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] thousand = piece.repeat(1000).getBytes(UTF_8);
      for (int i = 0; i < thousands; i++) {
        zip.write(thousand);
      }
    }

    assertThat(refusal("audit", file)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1100000, '1,048,576 rows'",
    "20000, 2, '16,384 columns'",
    "50, 110000, '2,500,000 cells'"
  })
  void aTableTooLargeToHoldIsRefused(int columns, int rows, String reason) throws Exception {
    Path file = temp.resolve("long.csv");
    Files.writeString(file, ("1,".repeat(columns - 1) + "1\n").repeat(rows));

    assertThat(refusal("compare", "inputs/distribution-rate", file)).contains(reason);
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    String manual = Files.readString(Path.of("docs/reference/limits.md"));

    assertThat(Limits.values())
        .allSatisfy(
            limit ->
                assertThat(manual).contains(String.format(Locale.ROOT, "| %,d", limit.most())));
  }
}
