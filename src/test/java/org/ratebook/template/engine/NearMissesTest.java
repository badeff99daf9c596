package org.ratebook.template.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratebook.testing.SmallFiling;

class NearMissesTest {
  private final NearMisses slips =
      new NearMisses(Set.of("wires", "table", "millions", "company")::contains, "x"::equals);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$ {wires.rate}",
        "$\u00a0{rate}",
        "$\u200b{rate}",
        "$\n{rate}",
        "＄{rate}",
        "$｛rate｝",
        "{wires.rate}",
        "{ wire.rate }",
        "{$wires.rate}",
        "{wires.charge[\"North\"]}",
        "{net_plant}",
        "{millions(wires.cost)}",
        "{x}",
        "{{rate}}",
        "{{ wires.rate }}",
        "#{wires.rate}",
        "$(wires.rate)",
        "$[wires.rate]",
        "$wires.rate",
        "$(x)",
        "$x",
        "$millions(wires.cost)",
        "«company.name»",
        "wires.rate}",
        "< @table name=\"wires\"/>",
        "<＠table/>",
        "[@table /]",
        "@table name=\"wires\"/>",
        "< #if x>",
        "<# if x>",
        "</ #if>",
        "[#if x]",
        "#if x gt 0>",
        "<# -- private -->",
        "{% if x %}"
      })
  void aNearMissIsFoundOnce(String typed) {
    assertThat(slips.in("Pay " + typed + " now.")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{reserved for later use}", "{reserved}", "{company}", "{#label}", "{-}", "{i.e. this}",
        "$(1,200)", "($millions)", "$/kW", "in US$. Then", "<rates@company.com>", "Feeder #2 > 5",
        "a < b", "\\{wires.rate}", "<!-- $ {wires.rate} -->", "www.company.com"
      })
  void proseIsLeftAlone(String typed) {
    assertThat(slips.in("Pay " + typed + " now.")).isEmpty();
  }

  @Test
  void textsLayoutsAndYamlAreAllRead(@TempDir Path temp) throws IOException {
    String problems =
        SmallFiling.in(temp)
            .with(
                "text/notice.md", "${as_typed(\"{wires.cost}\")}\n<#if false>$(wires.rate)</#if>\n")
            .with("layout/own.md", "From {company.name}\n<#include \"/text/notice.md\">")
            .edit("filing.yaml", "title: Notice", "title: Notice of ${wires.rate}\n    layout: own")
            .edit("model/wires.yaml", "label: Cost", "label: \"Cost {wires.cost}\"")
            .edit(
                "filing.yaml",
                "documents:",
                "tariff: {title: Tariff}\n"
                    + "etariff: no\n"
                    + "documents:\n"
                    + "  clean: {title: Clean, tariff: clean}")
            .with(
                "tariff/proposed/a.md",
                "---\ntitle: Rate ${wires.rate}\nversion: 0.1.0\n---\nText.")
            .problems();
    assertThat(problems.lines().filter(line -> line.contains("will print just as it is typed")))
        .extracting(line -> line.substring(0, line.indexOf(':')))
        .containsExactly(
            "filing.yaml",
            "layout/own.md",
            "model/wires.yaml",
            "tariff/proposed/a.md",
            "text/notice.md");
    assertThat(problems).contains("text/notice.md:2:12: warning: \"$(wires.rate)\"");
  }
}
