package org.ratebook.io.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.io.folder.SourceFile;

class PastedYamlTest {
  private static Mapping read(String text) {
    return YamlReader.read(SourceFile.of("a.yaml", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: “Wires Rate: Annual Update” | Wires Rate: Annual Update
          a: “Wires” # a comment         | Wires
          a: ‘The Company’s: rate’       | The Company’s: rate
          a: “The Company's rate”        | The Company's rate
          a: “the "net" plant”           | the "net" plant
          a: “Feeder #2"                 | Feeder #2
          a: "Less: credits”             | Less: credits
          “a”: ”b”                       | b
          {b: 😀, a: “one, two”}         | one, two
          a: “Net” and “gross”           | “Net” and “gross”
          a: “Net”, as defined           | “Net”, as defined
          a: the “Tariff”                | the “Tariff”
          a: "“Tariff”"                  | “Tariff”
          a: "see: “Tariff”, above"      | see: “Tariff”, above
          """)
  void curlyQuotesAroundAWholeValueAreQuotes(String yaml, String value) {
    assertThat(read(yaml + "\n").get("a").text()).isEqualTo(value);
  }

  @Test
  void theyMayStandInAListOrRunOverLinesAndStayInABlockOfText() {
    Mapping file = read("a: [“x, y”, ‘z’]\nb: “one:\n  two”\nc: |\n  “kept”\nd:\n- “e: f”\n");
    assertThat(file.items("a")).extracting(Node::text).containsExactly("x, y", "z");
    assertThat(file.get("b").text()).isEqualTo("one: two");
    assertThat(file.get("c").text()).isEqualTo("“kept”");
    assertThat(file.items("d")).extracting(Node::text).containsExactly("e: f");
  }

  @Test
  void oneThatIsLeftOpenIsNamedAsTheCause() {
    assertThatThrownBy(() -> read("a: “Wires: Update\n")).hasMessageContaining("curly");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00a0", "\u2003", "\u202f", "\u3000", "\u200b ", " \ufeff"})
  void oddSpacesIndentAndSeparateLikeOthers(String space) {
    Mapping file = read("a:~\n~~b:~c~\n~~d:\n~~-~{e:~f,~g:~h}\ni: 1\u00a0kW\n".replace("~", space));
    Mapping group = file.get("a").mapping();
    assertThat(group.get("b").text()).isEqualTo("c");
    assertThat(group.items("d").get(0).mapping().get("g").text()).isEqualTo("h");
    assertThat(file.get("i").text()).isEqualTo("1\u00a0kW");
  }
}
