package org.ratebook.publish.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.ratebook.testing.SmallFiling;

/**
 * The small filing with secrets planted in it. Fuel of $7,654,321 and other costs of $1,345,679
 * make $9,000,000, which over 400 kW is a released rate of $22,500 a kW.
 */
final class ConfidentialFiling {
  /** Each is in the full version. */
  static final List<String> SECRETS =
      List.of(
          "7654321",
          "7,654,321",
          "7.7 million",
          "1345679",
          "1,345,679",
          "8,419,753",
          "8419753",
          "Zanzibar",
          "Quagga",
          "Narwhal",
          "Okapi",
          "Axolotl",
          "Pangolin",
          "Wombat",
          "Ibex",
          "Tapir",
          "fuel.csv",
          "76543.21",
          "76,543.21");

  private static final String MARKS_AND_DOCUMENTS =
      """
      confidential:
        privileged:
          - wires.fuel
        ceii:
          - wires.other
        released:
          - wires.rate
      etariff: no
      customers: {title: Summary, worksheets: wires, text: text/public.md}
      posting: {text: text/public.md, worksheets: [wires]}
      notice: {service_list: parties.csv, text: text/public.md}
      tariff:
        title: Wires Tariff
        style: sections
      documents:
        letter:
          title: Letter
        testimony:
          title: Testimony
          layout: testimony
          exhibit: true
          witness: {role: Manager of Rates}
        workpapers:
          title: Workpapers
          worksheets: [wires]
        diagram:
          title: One-Line Diagram
          exhibit: true
          text: text/diagram.md
          attachment: attachments/diagram.pdf
          confidential: ceii
        marked:
          title: Marked Tariff
          tariff: marked
      """;

  private static final String TESTIMONY =
      """
      ## Costs

      Q. What does fuel cost?

      A. It costs ${millions(wires.fuel)}, and next year ${wires.next}. We buy it from
      <@privileged>the Quagga mine[^mine]</@privileged> by rail.

      <@chart lines="wires.fuel, wires.other" title="Costs" label="costs"/>

      <@table lines="wires.fuel, wires.rate" title="Fuel and the rate"/>

      <@privileged>
      ## The Narwhal contract

      Q. Is anything else at risk?

      A. Yes, <@ceii>the Axolotl substation</@ceii>.
      </@privileged>

      ## Conclusion

      Q. Is that all?

      A. Yes. See ${charts.costs}.

      [^mine]: Owned by Pangolin.
      """;

  private ConfidentialFiling() {}

  static SmallFiling in(Path parent) throws IOException {
    SmallFiling filing =
        SmallFiling.in(parent)
            .edit("filing.yaml", "[cost.csv,", "[fuel.csv,")
            .edit("filing.yaml", "documents:\n", MARKS_AND_DOCUMENTS)
            .edit(
                "model/wires.yaml",
                "  - {id: cost, label: Cost, format: dollars, input: Ledger}\n",
                """
                  - {id: fuel, label: Fuel, format: dollars, input: Ledger}
                  - {id: other, label: Security, format: dollars, input: Ledger}
                  - {id: next, label: Next year's fuel, format: dollars, formula: fuel * 1.1}
                  - {id: cost, label: Cost, format: dollars, formula: fuel + other}
                """)
            .with(
                "data/fuel.csv", "name,value,source\nfuel,7654321,Zanzibar coal\nother,1345679,\n")
            .with(
                "text/letter.md", "The rate is ${wires.rate}.\n\n<@table lines=\"wires.rate\"/>\n")
            .with(
                "text/notice.md", "Fuel is ${wires.fuel}; see ${pages(\"diagram\", \"relay\")}.\n")
            .edit(
                "model/wires.yaml",
                "  - {id: charge,",
                "  - {id: share, label: Fuel per kW, format: dollars 2, formula: fuel /"
                    + " demand_kw}\n"
                    + "  - {id: charge,")
            .with("data/parties.csv", "name,email\nNorth,north@example.com\n")
            .with(
                "text/public.md",
                "At ${wires.rate}, fuel from <@privileged>Quagga</@privileged> is ${wires.fuel}.\n")
            .with("text/diagram.md", "<@passage label=\"relay\">The Okapi relay.</@passage>\n")
            .with("text/testimony.md", TESTIMONY)
            .with("tariff/current/1-rates.md", record("0.0.0\neffective: 2020-01-01", "Tapir"))
            .with("tariff/proposed/1-rates.md", record("0.1.0", "Ibex at ${wires.fuel}"));
    Files.delete(filing.folder().resolve("data/cost.csv"));
    attach(Files.createDirectory(filing.folder().resolve("attachments")).resolve("diagram.pdf"));
    return filing;
  }

  private static String record(String version, String secret) {
    return "---\ntitle: Rates\nversion: %s\n---\nFuel is from <@privileged>%s</@privileged>.\n"
        .formatted(version, secret);
  }

  private static void attach(Path file) throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      PDPage page = new PDPage();
      pdf.addPage(page);
      try (PDPageContentStream ink = new PDPageContentStream(pdf, page)) {
        ink.addRect(10, 10, 592, 772);
        ink.stroke();
        ink.beginText();
        ink.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
        ink.newLineAtOffset(250, 760);
        ink.showText("Wombat switchyard");
        ink.endText();
      }
      pdf.save(file.toFile());
    }
  }
}
