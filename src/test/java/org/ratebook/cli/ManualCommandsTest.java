package org.ratebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.manual.ManualPage.found;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratebook.manual.ManualPage;
import picocli.CommandLine;

/** The manual's command lines are Ratebook's, and it describes every command and option. */
class ManualCommandsTest {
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
              assertThat(ManualPage.named("reference/commands").text()).contains(name);
              assertThat(command.getCommandSpec().options())
                  .allSatisfy(option -> assertThat(manual).containsAnyOf(option.names()));
            });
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
}
