package org.ratebook.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.RowSource;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.testing.SavedAs;

/** Every table of every example, saved in each ordinary way, held in memory and streamed. */
class SavedTablesTest {
  private static final Map<Path, SavedAs> CLEAN = new TreeMap<>();
  private static final Map<Path, List<Object>> MEANINGS = new HashMap<>();

  @TempDir Path folder;

  @BeforeAll
  static void readTheExamples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("inputs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).toList()) {
        SavedAs table = SavedAs.of(file);
        CLEAN.put(file, table);
        MEANINGS.put(file, meanings(table.rows()));
      }
    }
    assertThat(CLEAN).hasSizeGreaterThan(50);
  }

  static Stream<Arguments> ways() {
    return Stream.of(
        way("a byte-order mark", table -> table.text(",", "UTF-8", "\ufeff")),
        way("Windows-1252", table -> table.withTitles().text(",", "windows-1252", "")),
        way(
            "Unicode Text",
            table -> table.withNumbers("#,##0.00", Locale.US).text("\t", "UTF-16LE", "\ufeff")),
        way("UTF-16 with no mark", table -> table.text(",", "UTF-16LE", "")),
        way(
            "big-endian UTF-16",
            table -> table.withNumbers("0.0000", Locale.US).text(";", "UTF-16BE", "\ufeff")),
        way("blank rows and columns", table -> table.withBlanks().csv()),
        way("headings in words", table -> table.withHeadingsInWords().csv()),
        way("a total", table -> table.withTotal().csv()),
        way("accounting", table -> table.withNumbers("$ #,##0.00;$ (#,##0.00)", Locale.US).csv()),
        way("minus last", table -> table.withNumbers("#,##0\u00a0;#,##0-", Locale.US).csv()),
        way(
            "German",
            table ->
                table
                    .withTotal()
                    .withNumbers("#,##0.0000", Locale.GERMANY)
                    .withTitles()
                    .text(";", "windows-1252", "")),
        way(
            "French",
            table -> table.withNumbers("#,##0.0000", Locale.FRANCE).text("\t", "UTF-8", "")),
        way(
            "dates with slashes",
            table -> table.withDates("M/d/uuuu").withMonths("M/d/uuuu").csv()),
        way("dates in short", table -> table.withDates("d-MMM-uuuu").withMonths("MMM-uu").csv()),
        way(
            "dates in words",
            table -> table.withDates("EEEE, MMMM d, uuuu").withMonths("MMMM uuuu").csv()));
  }

  private static Arguments way(String name, Function<SavedAs, byte[]> saving) {
    return Arguments.of(name, saving);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("ways")
  void eachWayGivesTheCleanTable(String way, Function<SavedAs, byte[]> saving) throws IOException {
    for (Map.Entry<Path, SavedAs> clean : CLEAN.entrySet()) {
      byte[] bytes = saving.apply(clean.getValue());
      Files.write(folder.resolve("a.csv"), bytes);
      DataTable held = MonthColumn.respelled(TableReader.read(new SourceFile("a.csv", bytes)));
      List<List<String>> rows = texts(RowSource.of(held));

      assertThat(meanings(rows)).as("%s", clean.getKey()).isEqualTo(MEANINGS.get(clean.getKey()));
      assertThat(texts(streamed("a.csv"))).as("%s, streamed", clean.getKey()).isEqualTo(rows);
    }
  }

  @Test
  void aLongFileIsJudgedByAllItsRows() throws IOException {
    String rows = "A;1.234;01.02.2025\n".repeat(20_000);
    Files.writeString(
        folder.resolve("a.csv"),
        "name;kwh;read\n" + rows + "B;0,5;13.02.2025\nTotal;24.680.000,5;\n");
    assertThat(texts(streamed("a.csv")))
        .hasSize(20_002)
        .startsWith(List.of("name", "kwh", "read"), List.of("A", "1234", "02/01/2025"));

    Files.writeString(
        folder.resolve("b.csv"), "name,kwh\n" + "A,900\n".repeat(20_000) + "Total,18000900\n");
    assertThatThrownBy(() -> texts(streamed("b.csv")))
        .hasMessageStartingWith(
            "b.csv:20002:2: the total of \"kwh\" is given as 18000900, but its rows add up to"
                + " 18000000");
  }

  @Test
  void aStreamedCellInTwoEncodingsIsAnError() throws IOException {
    Files.write(
        folder.resolve("a.csv"),
        "name,kwh\nPe\u00c3\u00b1a Caf\u00e9,1\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> texts(streamed("a.csv")))
        .hasMessageStartingWith("a.csv:2:1: a character here is not UTF-8");
  }

  private RowSource streamed(String name) {
    return LargeTable.open(name, Place.of(name), new FolderSources(folder));
  }

  private static List<List<String>> texts(RowSource source) {
    List<List<String>> rows = new ArrayList<>(List.of(source.columnNames()));
    int width = source.headings().size();
    Problems problems = new Problems();
    source.read(
        row -> rows.add(IntStream.range(0, width).mapToObj(row::text).toList()),
        problems::add,
        () -> {});
    problems.throwIfErrors();
    return rows;
  }

  private static List<Object> meanings(List<List<String>> rows) {
    return rows.stream().flatMap(List::stream).map(SavedTablesTest::meaning).toList();
  }

  private static Object meaning(String text) {
    return ValueParser.tryNumber(text)
        .<Object>map(BigDecimal::stripTrailingZeros)
        .or(() -> ValueParser.tryDate(text))
        .orElse(text);
  }
}
