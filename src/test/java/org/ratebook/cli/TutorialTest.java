package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.manual.ManualPage;
import org.ratebook.testing.Outputs;

/** Does what each tutorial says, in an empty folder, and sees what it promises. */
class TutorialTest {
  private static final String FILE = "`((?:wires|update)\\\\[^`]+)`";
  private static final String BLOCK = "\n\n```\\w+\n((?s:.*?))```";

  @TempDir private Path filings;
  private final Map<String, String> tables = new HashMap<>();

  private interface Action {
    void on(Matcher said) throws IOException;
  }

  private record Instruction(Pattern wording, Action action) {
    Instruction(String wording, Action action) {
      this(Pattern.compile(wording), action);
    }
  }

  private final List<Instruction> instructions =
      List.of(
          new Instruction("mkdir (wires.*)", said -> makeFolders(said.group(1))),
          new Instruction(
              FILE + ":\n\n((?:\\|.*\n)+)", said -> saveTable(said.group(1), said.group(2))),
          new Instruction(
              "notepad (.*)\n```(?:\n\n[^`\n]+)?" + BLOCK,
              said -> Files.writeString(path(said.group(1)), said.group(2))),
          new Instruction(
              "\ncopy (\\S+) (\\S+)", said -> copy(path(said.group(1)), path(said.group(2)))),
          new Instruction(
              "at the end of " + FILE + ".*" + BLOCK,
              said -> append(path(said.group(1)), said.group(2))),
          new Instruction(
              "In " + FILE + ", change `(.*?)` to `(.*?)`",
              said -> change(said.group(1), said.group(2), said.group(3))),
          new Instruction(
              "> ratebook (.*)\n((?s:.*?))```", said -> run(said.group(1), said.group(2))),
          new Instruction(
              "Open `(output.*?)`. It says:((?:\n\n> .*)+)",
              said -> read(path(said.group(1)), said.group(2))));

  @Test
  void followedFromAnEmptyFolderEachDoesAllThatItSays() throws IOException {
    List<Instruction> followed = new ArrayList<>();
    followed.addAll(follow(ManualPage.named("guide/tutorial").text()));
    followed.addAll(follow(ManualPage.named("guide/from-scratch").text()));

    assertThat(followed).containsAll(instructions);
  }

  private List<Instruction> follow(String tutorial) throws IOException {
    List<Instruction> followed = new ArrayList<>();
    for (int at = 0; at < tutorial.length(); at++) {
      for (Instruction instruction : instructions) {
        Matcher said = instruction.wording().matcher(tutorial).region(at, tutorial.length());
        if (said.lookingAt()) {
          instruction.action().on(said);
          followed.add(instruction);
        }
      }
    }
    return followed;
  }

  private static void copy(Path file, Path folder) throws IOException {
    Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
  }

  private void makeFolders(String names) throws IOException {
    for (String name : names.split(" ")) {
      Files.createDirectories(path(name));
    }
  }

  private void saveTable(String name, String table) throws IOException {
    tables.put(name, table);
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        OutputStream file = Files.newOutputStream(path(name))) {
      Sheet sheet = workbook.createSheet("Sheet1");
      for (String line : table.lines().filter(each -> !each.startsWith("|--")).toList()) {
        Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (String typed : line.substring(1).split("\\|")) {
          type(typed.strip(), row.createCell(row.getPhysicalNumberOfCells()));
        }
      }
      workbook.write(file);
    }
  }

  /** Excel keeps "$2,000" and "7.5%" as numbers. */
  private static void type(String typed, Cell cell) {
    if (typed.matches("\\$?[\\d,.]+%?")) {
      double number = Double.parseDouble(typed.replaceAll("[$,%]", ""));
      cell.setCellValue(typed.endsWith("%") ? number / 100 : number);
    } else {
      cell.setCellValue(typed);
    }
  }

  private static void append(Path file, String text) throws IOException {
    Files.writeString(file, Files.readString(file) + text);
  }

  private void change(String name, String from, String to) throws IOException {
    if (tables.containsKey(name)) {
      saveTable(name, tables.get(name).replace(from, to));
    } else {
      Files.writeString(path(name), Files.readString(path(name)).replace(from, to));
    }
  }

  private void run(String command, String answer) {
    Stream<Object> words =
        ManualPage.words(command).stream()
            .map(word -> word.matches("(wires|sample|update)([\\\\/].*)?") ? path(word) : word);
    Stream<Object> out =
        command.startsWith("build") ? Stream.of("--out", path("output")) : Stream.of();

    Run run = Run.of(Stream.concat(words, out).toArray());

    String printed = (run.err() + run.out()).replace('\\', '/');
    assertThat(printed.replace(SourceFile.nameOf(filings) + "/", ""))
        .matches(Pattern.quote(answer.replace('\\', '/')).replace("...\n", "\\E(?s:.*)\\Q"));
  }

  private static void read(Path pdf, String quotations) throws IOException {
    String unbroken = Outputs.textOf(pdf).replace("- ", "-");
    assertThat(unbroken).contains(quotations.strip().substring(2).split("\n\n> "));
  }

  private Path path(String typed) {
    return filings.resolve(typed.replace('\\', '/'));
  }
}
