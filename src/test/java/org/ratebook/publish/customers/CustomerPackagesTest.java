package org.ratebook.publish.customers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratebook.testing.LibreOffice;
import org.ratebook.testing.Mail;
import org.ratebook.testing.Outputs;
import org.ratebook.testing.SmallFiling;
import org.ratebook.testing.Workbooks;

/** $1,200 over the customers' demand is the rate, and each pays it on its own demand. */
class CustomerPackagesTest {
  private static final String CUSTOMERS =
      """
      customers:
        title: Impact Summary
        worksheets: wires
      documents:\
      """;

  @TempDir Path temp;
  private SmallFiling filing;

  @BeforeEach
  void askForPackages() throws IOException {
    filing =
        SmallFiling.in(temp)
            .edit("filing.yaml", "documents:", CUSTOMERS)
            .with("text/customer-summary.md", "${customer} pays ${wires.charge} at ${wires.rate}.");
  }

  @Test
  void aPackageHasTheCustomersFiguresAndItsMailCarriesBothFiles() throws Exception {
    contacts("North,a@north.example; b@north.example\nSouth,a@south.example\n");
    filing.buildCleanly();

    assertThat(Outputs.textOf(out("North/summary.pdf"))).contains("North pays $300 at $3.00.");
    assertThat(Outputs.textOf(out("South/summary.pdf"))).contains("South pays $900 at $3.00.");
    Mail mail = Mail.read(bytes("North/summary.eml"));
    assertThat(mail.to()).containsExactly("North <a@north.example>", "North <b@north.example>");
    assertThat(mail.subject()).isEqualTo("Example Electric: Impact Summary for North");
    assertThat(mail.attachments().get("summary.pdf")).isEqualTo(bytes("North/summary.pdf"));
    assertThat(mail.attachments().get("summary.xlsx")).isEqualTo(bytes("North/summary.xlsx"));
    assertThat(Files.readString(out("prepared.csv")))
        .contains("South,a@south.example,South/summary.pdf,")
        .contains(Outputs.checksums(out("")).get("South/summary.pdf"));
  }

  @Test
  void aWorkbookIsLiveButItsRateIsAValue() throws Exception {
    filing.buildCleanly();
    byte[] doubled =
        Workbooks.edited(
            bytes("North/summary.xlsx"),
            workbook -> Workbooks.amount(workbook, "wires", "Demand").setCellValue(200));

    Workbook recalculated = Workbooks.open(LibreOffice.recalculate(List.of(doubled)).get(0));
    assertThat(Workbooks.amount(recalculated, "wires", "Charge").getNumericCellValue())
        .isEqualTo(600);
    assertThat(Workbooks.amount(recalculated, "wires", "Rate").getCellType())
        .isEqualTo(CellType.NUMERIC);
  }

  @Test
  void noByteOfOneCustomersFilesTellsOfAnother() throws Exception {
    filing
        .with(
            "model/wires.yaml",
            """
            title: Wires
            format: number
            lines:
              - {id: cost, label: Cost, input: Ledger}
              - {id: demand_kw, label: Demand, by: customer, input: Meters, total: sum}
              - note: Zebulon is metered by hand.
              - {id: everyone, label: All demand, formula: sum(demand_kw)}
              - {id: twice, label: Twice that, formula: everyone * 2}
              - {id: largest, label: Largest and cost, formula: "demand_kw[Zebulon] + cost"}
              - {id: credit, label: Credit to Zebulon, input: Ledger}
              - {id: rate, label: Rate, formula: "round(cost / everyone, 0)"}
              - {id: charge, label: Charge, formula: rate * demand_kw, total: sum}
              - {id: larger, label: Larger, formula: "if(demand_kw > largest + credit, 1, 0)"}
              - {id: level, label: Level, formula: "if(demand_kw > demand_kw[Zebulon], 1, 0)"}
              - {id: most, label: Most, formula: "if(demand_kw * 4 > twice, 1, 0)"}
            checks:
              - {label: No demand is negative, check: demand_kw >= 0}
            """)
        .with("data/cost.csv", "name,value\ncost,30000000\ncredit,5556667\n")
        .with(
            "data/Zebulon.csv",
            "customer,demand_kw,source\nNorth,1111111,Shared with Zebulon\n"
                + "Zebulon,7654321,Quokka meter\nYarrow,1234568,Meters\n")
        .edit("filing.yaml", "demand.csv", "Zebulon.csv")
        .with(
            "text/customer-summary.md",
            "${customer} pays ${wires.charge}.\n\n<@worksheet name=\"wires\"/>");
    Files.delete(filing.folder().resolve("data/demand.csv"));
    contacts("North,a@n.example\nZebulon,xylo@z.example\nYarrow,a@y.example\n");
    filing.buildCleanly();

    List<String> planted =
        List.of(
            "Zebulon", "Yarrow", "Quokka", "7654321", "1234568", "22962963", "37654321", "5556667");
    assertThat(everything(out("../workpapers.xlsx"))).contains(planted);
    assertThat(everything(out("Zebulon/summary.eml"))).contains("xylo", "7654321", "Quokka");
    for (String file : List.of("summary.pdf", "summary.xlsx", "summary.eml")) {
      assertThat(everything(out("North/" + file)))
          .contains("1111111", "3333333")
          .doesNotContain(planted)
          .doesNotContain("xylo", "10000000", "1.0E7", "20000000", "2.0E7", "All demand", ".csv");
    }
  }

  @Test
  void privilegedFiguresReachNoCustomer() throws Exception {
    filing
        .with("data/cost.csv", "name,value\ncost,87654400\n")
        .with("text/customer-summary.md", "Cost is ${wires.cost}; you pay ${wires.charge}.")
        .edit(
            "filing.yaml",
            "documents:",
            "confidential: {privileged: wires.cost, released: wires.rate}\ndocuments:");
    filing.build();
    assertThat(everything(out("../workpapers.xlsx"))).contains("87654400");
    assertThat(everything(out("North/summary.eml")))
        .contains("[withheld]", "$21913600")
        .doesNotContain("87654400");
  }

  @Test
  void awkwardNamesGetSafeDistinctFoldersAndStayText() throws Exception {
    Map<String, String> folders = new LinkedHashMap<>();
    folders.put("A/B Co-op", "A-B-Co-op");
    folders.put("CON", "CON-2");
    folders.put("=1+1", "1-1");
    folders.put("<b>", "b");
    folders.put("Peñasco", "Penasco");
    folders.put("Two\nLines", "Two-Lines");
    folders.put("Mesa", "Mesa");
    folders.put("MESA", "MESA-2");
    folders.put("..", "1");
    folders.put("prepared.csv", "prepared-csv");
    filing.with("data/demand.csv", "customer,demand_kw\n" + rows(folders.keySet(), "120"));
    contacts(rows(folders.keySet(), "a@example.com"));
    filing.build();
    assertThat(Outputs.checksums(out(""))).hasSize(3 * folders.size() + 1);
    for (Map.Entry<String, String> each : folders.entrySet()) {
      String name = each.getKey().replace('\n', ' ');
      String summary = each.getValue() + "/summary.";
      assertThat(Outputs.textOf(out(summary + "pdf"))).contains(name + " pays $120 at $1.00.");
      assertThat(Workbooks.cells(Workbooks.open(bytes(summary + "xlsx"))).values())
          .extracting(Workbooks::value)
          .contains("Impact Summary: " + name);
      Mail mail = Mail.read(bytes(summary + "eml"));
      assertThat(mail.to()).containsExactly(name + " <a@example.com>");
      assertThat(mail.subject()).endsWith(" for " + name);
    }
    assertThat(Files.readString(out("prepared.csv"))).contains("'=1+1").doesNotContain("\n=");
  }

  @Test
  void oneFilingCanWriteToZonesAndToSomeCustomers() throws Exception {
    filing
        .edit(
            "model/wires.yaml",
            "lines:",
            "lines:\n  - {id: miles, label: Miles, format: number, by: zone, input: Maps}")
        .with("data/zones.csv", "zone,miles\nEast,7\nWest,9\n")
        .with("text/zone.md", "${customer} has ${wires.miles} miles.")
        .edit("filing.yaml", "demand.csv]", "demand.csv, zones.csv]")
        .edit(
            "filing.yaml",
            CUSTOMERS,
            """
            customers:
              - {title: Notice, worksheets: wires, only: South, name: notice}
              - {title: Zone Summary, worksheets: wires, by: zone, folder: zones, text: text/zone.md}
            documents:\
            """);
    filing.buildCleanly();

    assertThat(Outputs.checksums(out("")).keySet())
        .filteredOn(name -> name.endsWith(".pdf"))
        .containsExactly("South/notice.pdf", "zones/East/summary.pdf", "zones/West/summary.pdf");
    assertThat(Outputs.textOf(out("zones/West/summary.pdf"))).contains("West has 9 miles.");
  }

  @Test
  void aTextCannotQuoteAnotherCustomerOrTheTotal() throws Exception {
    filing.with("text/customer-summary.md", "${wires.charge[\"South\"]}\n\n${wires.charge.total}");

    assertThat(filing.errors()).contains("customer-summary.md:1", "customer-summary.md:3");
  }

  @Test
  void aTypedNameIsWarnedOfAndAMistakeSaysWhoseSummaryMeetsIt() throws Exception {
    filing.with("text/customer-summary.md", "South pays most.");
    assertThat(filing.problems()).contains("\"South\" is named in another customer's summary");

    filing.with("text/customer-summary.md", "<#if wires.charge gt 500><@table/></#if>");
    assertThat(filing.problems()).contains("for \"South\", ");
  }

  @Test
  void addressesAreCheckedAgainstTheCustomers() throws Exception {
    contacts("North,a@north.example\nSuoth,a@south.example\n");
    assertThat(filing.problems())
        .contains("data/contacts.csv:3", "there is no customer \"Suoth\"")
        .contains("there is no address for \"South\"");

    filing.edit("data/contacts.csv", "a@north.example", "north.example");
    assertThat(filing.problems()).contains("data/contacts.csv:2", "is not an e-mail address");
  }

  @Test
  void wrongSettingsAreErrors() throws Exception {
    filing.edit("filing.yaml", "worksheets: wires", "worksheets: wires\n  only: Suoth");
    assertThat(filing.problems()).contains("there is no customer \"Suoth\"");

    filing.edit("filing.yaml", "only: Suoth", "by: zone");
    assertThat(filing.problems()).contains("worksheet wires has no figures by zone");
  }

  private void contacts(String rows) throws IOException {
    filing
        .with("data/contacts.csv", "customer,email\n" + rows)
        .edit("filing.yaml", "worksheets: wires", "worksheets: wires\n  contacts: contacts.csv");
  }

  private static String rows(Set<String> names, String value) {
    return names.stream().map(name -> "\"" + name + "\"," + value + "\n").collect(joining());
  }

  private Path out(String name) {
    return filing.output().resolve("customers").resolve(name).normalize();
  }

  private byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(out(name));
  }

  /** A file's bytes and all that they unpack to, without the commas that group digits. */
  private static String everything(Path file) throws IOException {
    return unpacked(file.toString(), Files.readAllBytes(file)).replace(",", "");
  }

  private static String unpacked(String name, byte[] bytes) throws IOException {
    StringBuilder all = new StringBuilder(name.substring(name.lastIndexOf('.') + 1));
    all.append(new String(bytes, ISO_8859_1).replace("\0", ""));
    if (name.endsWith(".xlsx")) {
      try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
        while (zip.getNextEntry() != null) {
          all.append(new String(zip.readAllBytes(), UTF_8));
        }
      }
      // A saved number may be written as 2.2962963E7.
      Workbooks.cells(Workbooks.open(bytes)).values().stream()
          .map(Workbooks::value)
          .forEach(value -> all.append(' ').append(value instanceof Double n ? Math.round(n) : ""));
    } else if (name.endsWith(".pdf")) {
      try (PDDocument pdf = Loader.loadPDF(bytes)) {
        all.append(new PDFTextStripper().getText(pdf));
        for (COSObjectKey key : pdf.getDocument().getXrefTable().keySet()) {
          if (pdf.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream) {
            all.append(new String(stream.createInputStream().readAllBytes(), ISO_8859_1));
          }
        }
      }
    } else {
      Mail mail = Mail.read(bytes);
      all.append(mail.to()).append(mail.subject()).append(mail.body());
      for (Map.Entry<String, byte[]> attached : mail.attachments().entrySet()) {
        all.append(unpacked(attached.getKey(), attached.getValue()));
      }
    }
    return all.toString();
  }
}
