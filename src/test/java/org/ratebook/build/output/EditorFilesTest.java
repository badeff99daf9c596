package org.ratebook.build.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.io.folder.BundledFiles;

/** The schemas are tried with another program's validator. */
class EditorFilesTest {
  private static final Map<String, byte[]> FILES = EditorFiles.schemas();
  private static final Schema FILING = validator("filing");
  private static final Schema MODEL = validator("model");
  private static final String LEAST =
      "{format: 1, title: T, company: {name: C}, commission: {name: F}, dates: {filed: 2026-01-01},"
          + " %s}";

  private static Schema validator(String name) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(new String(FILES.get(name + ".schema.json"), UTF_8));
  }

  private static List<String> faults(Schema schema, String yaml) {
    return schema.validate(yaml, InputFormat.YAML).stream().map(Object::toString).toList();
  }

  @Test
  void everyExampleAndStandardModelIsValid() {
    Set<Schema> used = new HashSet<>();
    for (BundledFiles bundle : List.of(BundledFiles.EXAMPLES, BundledFiles.TEMPLATES)) {
      for (String name : bundle.names()) {
        if (name.matches("(.*/)?(filing|model/.*)\\.yaml")) {
          Schema schema = name.contains("model/") ? MODEL : FILING;
          assertThat(faults(schema, new String(bundle.read(name), UTF_8))).as(name).isEmpty();
          used.add(schema);
        }
      }
    }
    assertThat(used).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          titel: T                                                        | titel
          kind: urgent                                                    | /kind
          signer: {rol: Counsel}                                          | rol
          worksheets: {w: {data: a.csv}}                                  | model
          worksheets: {w: {model: m, rows: r.csv, key: k, data: a.csv}}   | data
          worksheets: {w: {model: m, imbalance: {hours: h.csv}}}          | time_zone
          worksheets: {w: {model: m, line_offset: 100001}}                | /worksheets/w/line_offset
          calendar: {year: 2026, events: {e: {date: June 15, days: 3}}}   | days
          etariff: {records: {r: {att_desc: A}}}                          | att_desc
          submissions: {june: {dates: {filed: 2026-06-15}, format: 1}}    | format
          """)
  void aMistakeInAFilingIsFlaggedAsItIsTyped(String keys, String named) {
    assertThat(faults(FILING, LEAST.formatted(keys))).anyMatch(fault -> fault.contains(named));
    assertThat(faults(FILING, LEAST.formatted("etariff: no"))).isEmpty();
  }

  @Test
  void soIsAMistakeInAModel() {
    assertThat(faults(MODEL, "{title: T, lines: [{id: Rate Base, label: A, format: cents}]}"))
        .satisfiesExactlyInAnyOrder(
            fault -> assertThat(fault).startsWith("/lines/0/id"),
            fault -> assertThat(fault).startsWith("/lines/0/format"));
  }

  @Test
  void everyKeyIsDescribed() throws IOException {
    for (byte[] schema : FILES.values()) {
      List<JsonNode> groups = new ObjectMapper().readTree(schema).findValues("properties");
      assertThat(groups).isNotEmpty();
      groups.forEach(
          keys ->
              keys.properties()
                  .forEach(
                      key ->
                          assertThat(key.getValue().path("description").asText(""))
                              .as(key.getKey())
                              .isNotBlank()));
    }
  }
}
