package org.ratebook.source.form1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratebook.testing.SmallForm1.fact;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.problem.Problems;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.SmallForm1;

/** A made-up taxonomy of 2025, in which general plant has moved from line 99 to line 75. */
class LaterTaxonomyTest {
  private static final String LINK =
      """
      <linkbase xmlns:x='http://www.w3.org/1999/xlink'><link x:type='extended'>
        <loc x:type='locator' x:label='a' x:href='core.xsd#ferc_GeneralPlant'/>
        <arc x:type='arc' x:from='a' x:to='b'/>
        <resource x:type='resource' x:label='b' x:role='role/label'>%s</resource>
      </link></linkbase>\
      """;
  private static final Map<String, String> FILES =
      Map.of(
          "taxonomy/ferc-core_2025-01-01.xsd",
          "<schema xmlns:i='http://www.xbrl.org/2003/instance'><element name='GeneralPlant'"
              + " type='i:monetaryItemType' i:periodType='instant'/></schema>",
          "taxonomy/ferc-core_2025-01-01_lab.xml",
          LINK.formatted("General plant"),
          "taxonomy/ferc-core-ref-form-location_2025-01-01_ref.xml",
          LINK.formatted(
              "<Form>Form 1</Form><Schedule>204 - Plant</Schedule><Row>75</Row><Column>g</Column>"
                  + "<Period>Current</Period><ValueType>Value</ValueType>"));
  private static final String REPORT =
      SmallForm1.with(fact("DistributionPlant", "end", "2000"), fact("GeneralPlant", "end", "400"));

  @TempDir Path temporary;
  private SmallFiling filing;
  private Path zip;

  @BeforeEach
  void nameTheTaxonomy() throws IOException {
    filing =
        SmallFiling.in(temporary)
            .with("data/report.xbrl", REPORT.replace("2022", "2025"))
            .with("data/cost.csv", "name,value\n")
            .edit("model/wires.yaml", "Ledger", "'Form 1 207.75.g'")
            .edit("filing.yaml", "data: [", "data: [report.xbrl, ")
            .edit(
                "filing.yaml",
                "worksheets:",
                "form1: {company: C999999, year: 2025, taxonomy: taxonomy.zip}\nworksheets:");
    zip = filing.folder().resolve("data/taxonomy.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file : FILES.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
  }

  private SmallFiling reportingOn(String year) throws IOException {
    return filing
        .with("data/report.xbrl", REPORT.replace("2022", year))
        .edit("filing.yaml", "year: 2025", "year: " + year);
  }

  @Test
  void itsLinesReplaceTheStandardOnesAndSettleTheWarning() throws IOException {
    assertThat(filing.figure("wires.cost")).isEqualByComparingTo("400");
    assertThat(filing.warnings()).isEmpty();
    assertThat(filing.edit("model/wires.yaml", "207.75.g", "207.99.g").problems())
        .contains("Form 1 207.99.g is not among the cells");
  }

  @Test
  void anOlderReportKeepsTheStandardLines() throws IOException {
    assertThat(reportingOn("2022").figure("wires.cost")).isEqualByComparingTo("2000");
    assertThat(filing.warnings()).isEmpty();

    Problems problems = new Problems();
    Form1Listing.of(zip.resolveSibling("report.xbrl"), Optional.of(zip), List.of(), problems);
    assertThat(Reported.printed(problems))
        .contains("older than the taxonomy of 2025-01-01, which was not used");
  }

  @Test
  void aNewerReportIsWarnedOf() throws IOException {
    assertThat(reportingOn("2026").warnings())
        .contains("filed under FERC's taxonomy of 2026-01-01, but the one named is of 2025-01-01");
  }

  @Test
  void nextYearsFolderKeepsIt() throws IOException {
    Path next = temporary.resolve("next");
    filing.startNextYear(next);

    assertThat(next.resolve("data/taxonomy.zip")).hasSameBinaryContentAs(zip);
  }

  @Test
  void anyOtherFileIsAnError() throws IOException {
    Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 120));
    assertThat(filing.problems())
        .contains("data/taxonomy.zip: this is not FERC's taxonomy for Form 1: it is damaged");
    assertThat(filing.with("data/taxonomy.zip", REPORT).problems())
        .contains("it does not list the lines and columns of Form 1");
  }
}
