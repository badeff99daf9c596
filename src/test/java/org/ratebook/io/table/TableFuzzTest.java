package org.ratebook.io.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.testing.MemorySources;

/** However a table is damaged, it is read or refused with a clear problem. */
class TableFuzzTest {
  private static final List<String> TABLES =
      List.of(
          "Peaks\n\nCustomer,Month,Demand (kW),Charge\n\"Alder, Inc.\",Jan-24,\"1,200\",$ 5.50\n"
              + "Birch,2/1/2024,300,(1.25)\nTotal,,\"1,500\",4.25\n",
          "name;value;date\r\nrate;1.234,5;31.01.2024\r\nshare;12,5%;45322\r\ncredit;7-;\r\n",
          "month\thours\nJanuary 2024\t744\nFebruary 2024\t-\n");
  private static final List<String> STRAYS =
      List.of(
          "\"|,|;|\t|\n|\r|\0|(|)|-|%|$|.|/|\u00a0|\ufeff|é|٣|Total|#REF!|1E999999999|99999999999999999999|sep=|13/13/|Feb 30"
              .split("\\|"));

  private final Random random = new Random(9);

  private String damaged() {
    StringBuilder text = new StringBuilder(TABLES.get(random.nextInt(TABLES.size())));
    for (int slips = 1 + random.nextInt(4); slips > 0; slips--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(6), STRAYS.get(random.nextInt(STRAYS.size())));
    }
    return text.substring(
        0, random.nextInt(8) == 0 ? random.nextInt(text.length()) : text.length());
  }

  private static void stream(String text, Problems problems) {
    LargeTable.open("t.csv", Place.of("t.csv"), new MemorySources().with("t.csv", text))
        .read(row -> {}, problems::add, () -> {});
  }

  @Test
  void everyTableIsReadOrClearlyRefused() {
    int read = 0;
    for (int i = 0; i < 3000; i++) {
      String text = damaged();
      SourceFile file = new SourceFile("t.csv", text.getBytes(i % 5 == 0 ? UTF_16 : UTF_8));
      Problems problems = new Problems();

      assertThatCode(
              () -> {
                problems.run(() -> TableReader.read(file));
                problems.run(() -> stream(text, problems));
              })
          .as(text)
          .doesNotThrowAnyException();

      assertThat(problems.all().stream().map(Problem::toString))
          .as(text)
          .allMatch(problem -> problem.matches("(?s)t\\.csv.*: .+\n  hint: .+"))
          .noneMatch(problem -> problem.matches("(?s).*(Exception|java\\.|\\bnull\\b).*"));
      read += problems.hasErrors() ? 0 : 1;
    }
    assertThat(read).isBetween(100, 2900);
  }
}
