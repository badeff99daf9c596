package org.ratebook.io.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;

class YamlReaderTest {
  private static Mapping read(String text) {
    return YamlReader.read(SourceFile.of("a.yaml", text));
  }

  @Test
  void noBreakSpacesAreKeptOnlyWithinAValue() {
    assertThat(read("a:\n\u00a0\u00a0b:\u00a0Order\u00a0890\n").get("a").mapping().get("b").text())
        .isEqualTo("Order\u00a0890");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0123",
        "no",
        "1.10",
        "0.1234567890123456789012",
        "1e3",
        "1_000",
        "0x1F",
        "null",
        "~",
        "12:30",
        "2019-03-01",
        "$1,000"
      })
  void aValueStaysTheTextThatWasTyped(String typed) {
    assertThat(read("a: " + typed).get("a").text()).isEqualTo(typed);
  }

  @Test
  void aFileFromNotepadIsRead() {
    assertThat(read("\ufeffa: 1 # why\r\nb: [x, y]\r\nc:\r\n"))
        .satisfies(
            root -> assertThat(root.get("a").text()).isEqualTo("1"),
            root -> assertThat(root.items("b")).extracting(Node::text).containsExactly("x", "y"),
            root -> assertThat(root.items("c")).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: 1\\na: 2 | a.yaml:2:1: "a" is given twice: here and on line 1
          a: Less: credits | a.yaml:1:8: this is not valid YAML
          a:\\n\\tb: 1 | a.yaml:2:1: this is not valid YAML
          a: "open | this is not valid YAML
          a: Feeder #2 | a.yaml:1:11: the text from # on would be dropped
          a: Feeder  #2 | a.yaml:1:12: the text from # on would be dropped
          a: *star | a value cannot start with *, & or !
          a: &Co limited | a value cannot start with *, & or !
          a: !note this | a value cannot start with *, & or !
          a: 1\\n---\\nb: 2 | a second document starts here
          a:1 | a group of "key: value" lines is needed here
          `# nothing` | a.yaml: the file is empty
          """)
  void whatYamlWouldMisreadIsAnError(String text, String message) {
    assertThatThrownBy(() -> read(text.translateEscapes()))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCharacterOfTwoCodeUnitsDoesNotHideWhatFollowsIt() {
    assertThatThrownBy(() -> read("\ud835\udc34: Feeder #2"))
        .hasMessageContaining("a.yaml:1:11: the text from # on would be dropped");
    assertThatThrownBy(() -> read("a: [\ud835\udc34, *star]"))
        .hasMessageContaining("a value cannot start with *, & or !");
  }

  @Test
  void absurdNestingIsAnError() {
    assertThatThrownBy(() -> read("a: " + "[".repeat(20_000) + "]".repeat(20_000)))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining("nested more than");
  }
}
