package org.ratebook.publish.etariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Every code here is made up, as is the schema, which only shows that a supplied one is applied.
 */
class EtariffTest {
  private static final String NAMESPACE = "http://ferc.gov/etariff.xsd";
  private static final String PROPOSED = "tariff/proposed/wires.md";
  private static final String CODES =
      """
      etariff:
        company_id: C000123
        tariff_id: 7
        filing_id: 41
        filing_type: 900
        validation_email: rates@example.com
        att_waiver_request: none
        record_parent_id: 3
        priority_order: 5
        content_types: {pdf: 91, xlsx: 92}
        security_levels: {public: open, privileged: closed}
        attachments:
          notice: {att_ref_code: 901}
          marked: {att_ref_code: 902}
          workpapers.xlsx: {att_ref_code: 903}
        records:
          wires: {record_id: 11, collation_value: 100, record_content_desc: Schedule 4}
          yard: {record_id: 12, collation_value: 200, record_content_desc: Schedule 5, record_parent_id: 11}
      """;
  private static final String SCHEMA =
      """
      <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://ferc.gov/etariff.xsd">
        <element name="Document"/>
        <element name="filing_type" type="%s"/>
      </schema>
      """;

  @TempDir Path temp;
  private SmallFiling filing;

  @BeforeEach
  void oneRecordChangesAndOneIsNew() throws IOException {
    filing =
        SmallFiling.in(temp)
            .edit(
                "filing.yaml",
                "    title: Notice\n",
                """
                    title: Letter
                    layout: letter
                  marked: {title: Marked Tariff, exhibit: EE-1, tariff: marked}
                tariff:
                  title: Peñasco <Light> & Power
                signer: {role: Counsel, address: 1 Main Street, phone: (555) 555-0100}
                """
                    + CODES)
            .with(
                "tariff/current/wires.md",
                "---\ntitle: Wires\nversion: 0.1.0\neffective: 2024-06-01\n---\nPay $2.50.\n")
            .with(
                PROPOSED,
                "---\n"
                    + "title: Wires\n"
                    + "version: 0.2.0\n"
                    + "---\n"
                    + "Pay ${wires.rate}.[^a]\n\n"
                    + "[^a]: Monthly.\n")
            .with(
                "tariff/proposed/yard.md",
                "---\n"
                    + "title: Yard\n"
                    + "version: 0.0.0\n"
                    + "effective: 2026-05-01\n"
                    + "---\n"
                    + "| Size | Fee |\n"
                    + "|---|---|\n"
                    + "| Small | None |\n");
  }

  @ParameterizedTest
  @CsvSource({
    "record_id: 12, REVISED, \"REVISED\" is not a record_change_type",
    "record_id: 11, NEW, this record is already on file",
    "record_id: 12, NEW, ''",
    "record_id: 11, Pro Forma, ''"
  })
  void aChangeTypeMustExistAndSuitItsRecord(String record, String type, String warning)
      throws IOException {
    String problems =
        filing
            .edit("filing.yaml", record + ",", record + ", record_change_type: " + type + ",")
            .problems();

    assertThat(problems).contains(warning);
    assertThat(problems.isEmpty()).isEqualTo(warning.isEmpty());
  }

  private Path output(String name) {
    return filing.output().resolve(name);
  }

  private Document onlyFile(String name) throws Exception {
    try (ZipFile zip = new ZipFile(output("etariff.zip").toFile())) {
      assertThat(zip.stream().map(entry -> entry.getName())).containsExactly(name);
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(zip.getInputStream(zip.getEntry(name)));
    }
  }

  private static List<String> all(Document xml, String element) {
    NodeList found = xml.getElementsByTagNameNS(NAMESPACE, element);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> found.item(i).getTextContent())
        .toList();
  }

  private void assertHolds(Document xml, String element, String... files) {
    List<String> encoded = all(xml, element);
    assertThat(encoded).hasSameSizeAs(files);
    for (int i = 0; i < files.length; i++) {
      assertThat(output(files[i])).hasBinaryContent(Base64.getDecoder().decode(encoded.get(i)));
    }
  }

  @Test
  void thePackageHoldsEachDocumentAndRecordByteForByte() throws Exception {
    filing.buildCleanly();

    Document xml = onlyFile("etariff.xml");
    assertHolds(xml, "att_binary_data", "notice.pdf", "marked.pdf", "workpapers.xlsx");
    assertHolds(xml, "record_binary_data", "tariff/wires.docx", "tariff/yard.docx");
    assertThat(all(xml, "tariff_title")).containsExactly("Peñasco <Light> & Power");
    assertThat(all(xml, "att_desc"))
        .containsExactly("Transmittal Letter", "Exhibit No. EE-1: Marked Tariff", "Workpapers");
    assertThat(all(xml, "att_content_type_code")).containsExactly("91", "91", "92");
    assertThat(all(xml, "att_security_level")).containsOnly("open");
    assertThat(all(xml, "record_change_type")).containsExactly("CHANGE", "NEW");
    assertThat(all(xml, "record_version_num")).containsExactly("0.2.0", "0.0.0");
    assertThat(all(xml, "record_parent_id")).containsExactly("3", "11");
    assertThat(all(xml, "proposed_effective_date")).containsExactly("2026-04-01", "2026-05-01");
    assertThat(all(xml, "record_plain_text"))
        .containsExactly("Pay $3.00.[1]\n\n[1] Monthly.\n", "Size\tFee\nSmall\tNone\n");
  }

  @Test
  void whatIsMarkedPublicIsThePublicVersionAndTheFullOneHasItsOwnLevel() throws Exception {
    filing
        .with("text/notice.md", "We buy from <@privileged>Black Butte</@privileged>.\n")
        .edit(PROPOSED, "Monthly.", "Monthly, to <@privileged>Black Butte</@privileged>.");

    filing.buildCleanly();

    Document xml = onlyFile("etariff.xml");
    assertThat(all(xml, "att_filename")).startsWith("notice.pdf", "privileged-notice.pdf");
    assertThat(all(xml, "att_security_level"))
        .containsExactly("open", "closed", "open", "closed", "open");
    assertHolds(
        xml,
        "att_binary_data",
        "public/notice.pdf",
        "notice.pdf",
        "public/marked.pdf",
        "marked.pdf",
        "public/workpapers.xlsx");
    assertHolds(xml, "record_binary_data", "public/tariff/wires.docx", "public/tariff/yard.docx");
    assertThat(all(xml, "record_plain_text").get(0)).contains("withheld").doesNotContain("Butte");
  }

  @Test
  void codesThatAreNotGivenAreAskedForInAWarning() throws Exception {
    filing.edit("filing.yaml", CODES, "");

    assertThat(Reported.printed(filing.tryBuild()))
        .contains(
            "warning: etariff.zip is not ready to file",
            "etariff: company_id, tariff_id, filing_id, filing_type,",
            "etariff.content_types: pdf, xlsx",
            "etariff.records.yard: record_id, record_content_desc, collation_value");
    assertThat(all(onlyFile("NOT-READY-TO-FILE.xml"), "filing_type"))
        .containsExactly("PLACEHOLDER");
    assertThat(filing.warnings()).contains("etariff.zip is not ready to file");
  }

  @Test
  void anExampleIsNeverReadyEvenWithEveryCode() throws Exception {
    filing.edit("filing.yaml", "format: 1\n", "format: 1\nexample: true\n");

    assertThat(filing.tryBuild().notes())
        .contains("etariff.zip is not ready to file: this is an example");
    onlyFile("NOT-READY-TO-FILE.xml");
  }

  @Test
  void theCodeForACancellationIsNotGuessed() throws IOException {
    filing.with(PROPOSED, "---\ntitle: Wires\nversion: 0.2.0\ncancelled: yes\n---\n");

    assertThat(filing.problems())
        .contains("1 value is a placeholder", "etariff.records.wires: record_change_type");
  }

  @ParameterizedTest
  @CsvSource({"etariff: no", "kind: state"})
  void someFilingsHaveNoPackage(String line) throws IOException {
    filing.edit("filing.yaml", CODES, line + "\n");

    filing.buildCleanly();
    assertThat(output("etariff.zip")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tariff_id: 7 | tariff_id: 7\\n  tariff_title: %s | '' | 100",
        "tariff_id: 7 | tariff_id: 7\\n  filing_title: %s | '' | 80",
        "title: Wires Rate | title: %s | '' | 80",
        "rates@example.com | %s | @example.com | 80",
        "att_ref_code: 902 | att_ref_code: 902, att_desc: %s | '' | 80",
        "att_ref_code: 902 | att_ref_code: 902, att_filename: %s | .pdf | 60",
        "record_id: 11 | record_id: 11, record_title: %s | '' | 60",
        "Schedule 4 | %s | '' | 25",
        "record_id: 11 | record_id: 11, record_narrative_name: %s | '' | 254"
      })
  void aValueMayReachItsLimitButNotPassIt(String from, String to, String end, int limit)
      throws IOException {
    String longest = "x".repeat(limit - end.length()) + end;
    filing.edit("filing.yaml", from, to.replace("\\n", "\n").formatted(longest));
    assertThat(filing.problems()).isEmpty();

    assertThat(filing.edit("filing.yaml", longest, "x" + longest).problems())
        .contains("has " + (limit + 1) + " characters, but eTariff allows " + limit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C000123 | C123 | Write a C and six digits",
        "filing_id: 41 | filing_id: ER41 | Write a whole number",
        "rates@example.com | rates | is not an e-mail address",
        "att_ref_code: 902 | att_ref_code: 902, att_filename: a.b.pdf | with one period",
        "att_ref_code: 902 | att_ref_code: 902, att_filename: a.doc | is not a name for marked.pdf",
        "att_ref_code: 902 | att_ref_code: 902, att_filename: Notice.pdf | two attachments are"
            + " named",
        "record_id: 12 | record_id: 011 | two records have the record_id",
        "yard: { | yards: { | nothing named \"yards\" is being filed",
        "tariff_id | tarif_id | Did you mean"
      })
  void aMistakeStopsTheBuild(String from, String to, String message) throws IOException {
    assertThat(filing.edit("filing.yaml", from, to).errors()).contains(message);
  }

  @Test
  void aSuppliedSchemaIsAppliedAndCannotOpenAnotherFile() throws IOException {
    filing.edit("filing.yaml", "etariff:\n", "etariff:\n  schema: data/etariff.xsd\n");

    assertThat(filing.with("data/etariff.xsd", SCHEMA.formatted("int")).problems()).isEmpty();
    assertThat(filing.with("data/etariff.xsd", SCHEMA.formatted("byte")).problems())
        .startsWith("data/etariff.xsd: this schema refuses the eTariff package")
        .contains("'900'", "'filing_type'");
    assertThat(filing.with("data/etariff.xsd", "<html>").problems())
        .contains("this cannot be used as a schema");

    Path other = Files.writeString(temp.resolve("other.xsd"), SCHEMA.formatted("int"));
    String including =
        SCHEMA.replaceAll(
            "(?s)<element.*/>", "<include schemaLocation=\"" + other.toUri() + "\"/>");
    assertThat(filing.with("data/etariff.xsd", including).problems())
        .contains("access is not allowed");
  }
}
