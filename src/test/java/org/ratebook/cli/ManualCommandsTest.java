package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The manual's links lead somewhere, and its command lines are Ratebook's. */
class ManualPagesTest {
  private static final String PAGES = "org.ratebook.cli.ManualPage#all";

  @ParameterizedTest
  @MethodSource(PAGES)
  void everyLinkLeadsToAFileAndAHeading(ManualPage page) {
    for (String link : found("\\]\\((?!https?:)([^)]+)\\)", page.prose())) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
      assertThat(target).as(link).exists();
      if (parts.length > 1) {
        assertThat(anchors(new ManualPage(target))).as(link).contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    assertThat(ManualPage.all())
        .filteredOn(page -> page.path().startsWith("docs"))
        .allSatisfy(page -> assertThat(Path.of("README.md")).content().contains("(" + page + ")"));
  }

  /** One that only reads, and needs no file of the reader's own, is also run. */
  @ParameterizedTest
  @MethodSource("commandLines")
  void everyCommandLineIsUnderstood(String line) {
    String[] words = ManualPage.words(line).toArray(String[]::new);
    assertThat(new CommandLine(Main.class).parseArgs(words).hasSubcommand()).isTrue();
    if (line.matches("(explain|compare) inputs/.*|interest .*|calendar (\\d+|--clock .*)")) {
      assertThat(Run.of((Object[]) words)).extracting(Run::status).isEqualTo(0);
    }
  }

  @Test
  void everyCommandAndOptionIsDescribed() throws IOException {
    String manual = String.join("", ManualPage.all().stream().map(ManualPage::text).toList());
    new CommandLine(Main.class)
        .getSubcommands()
        .forEach(
            (name, command) -> {
              assertThat(ManualPage.named("commands").text()).contains(name);
              assertThat(command.getCommandSpec().options())
                  .allSatisfy(option -> assertThat(manual).containsAnyOf(option.names()));
            });
  }

  @Test
  void theChecksThatAreClaimedNameTestsThatExist() throws IOException {
    try (Stream<Path> tests = Files.walk(Path.of("src/test/java"))) {
      assertThat(tests.map(file -> file.getFileName().toString().replace(".java", "")))
          .containsAll(found("`(\\w+(?:Test|IT))`", ManualPage.named("checked").text()));
    }
  }

  static Stream<String> commandLines() throws IOException {
    return ManualPage.all().stream()
        .flatMap(
            page ->
                Stream.concat(
                    found("(?m)^(?:> )?(?:\\./)?ratebook (.*?)(?: > .*)?$", page.text()).stream(),
                    found("`ratebook (\\w[\\w-]* [^`]+)`", page.prose()).stream()))
        .filter(line -> !line.startsWith("COMMAND"))
        .distinct();
  }

  private static List<String> anchors(ManualPage page) {
    return found("(?m)^#+ (.*)", page.prose()).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(one -> one.group(1)).toList();
  }
}
