package org.ratebook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.io.folder.SourceFile;

/** A page of the manual, for the tests that run what it shows. */
record ManualPage(Path path) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  static ManualPage named(String name) {
    return new ManualPage(Path.of("docs", name + ".md"));
  }

  /** With the README, and those of the examples. */
  static List<ManualPage> all() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"));
        Stream<Path> examples = Files.list(Path.of("inputs"))) {
      return Stream.of(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")),
              examples.map(folder -> folder.resolve("README.md")).filter(Files::exists))
          .flatMap(files -> files.sorted().map(ManualPage::new))
          .toList();
    }
  }

  /** A command line as a shell would divide it. */
  static List<String> words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  String text() {
    return SourceFile.read(path).text();
  }

  String prose() {
    return BLOCK.matcher(text()).replaceAll("");
  }

  List<String> blocks(String language) {
    return BLOCK
        .matcher(text())
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  String yaml(int index) {
    return blocks("yaml").get(index);
  }

  @Override
  public String toString() {
    return SourceFile.nameOf(path);
  }
}
