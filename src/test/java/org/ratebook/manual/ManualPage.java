package org.ratebook.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.io.folder.SourceFile;

/** A page of the manual, for the tests that run what it shows. */
public record ManualPage(Path path) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  /** The page at a path such as {@code guide/tutorial}. */
  public static ManualPage named(String name) {
    return new ManualPage(Path.of("docs", name + ".md"));
  }

  /** The README and the pages under docs. */
  public static List<ManualPage> manual() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(ManualPage::new)
          .toList();
    }
  }

  /** The manual, and each example's README. */
  public static List<ManualPage> all() throws IOException {
    try (Stream<Path> examples = Files.list(Path.of("inputs"))) {
      Stream<Path> readmes = examples.sorted().map(folder -> folder.resolve("README.md"));
      return Stream.concat(manual().stream(), readmes.filter(Files::exists).map(ManualPage::new))
          .toList();
    }
  }

  /** What follows the # in a link to a heading. */
  static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  /** The first group of each match. */
  public static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(one -> one.group(1)).toList();
  }

  /** A command line as a shell would divide it. */
  public static List<String> words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  public String text() {
    return SourceFile.read(path).text();
  }

  public String prose() {
    return BLOCK.matcher(text()).replaceAll("");
  }

  public List<String> blocks(String language) {
    return BLOCK
        .matcher(text())
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  public String yaml(int index) {
    return blocks("yaml").get(index);
  }

  @Override
  public String toString() {
    return SourceFile.nameOf(path);
  }
}
