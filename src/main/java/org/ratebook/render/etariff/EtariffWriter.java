package org.ratebook.render.etariff;

import java.util.List;
import java.util.Map;
import org.ratebook.render.ooxml.Xml;
import org.ratebook.render.zip.RepeatableZip;

/** One XML file, and the ZIP in which FERC takes it. */
public final class EtariffWriter {
  private static final String NAMESPACE = "http://ferc.gov/etariff.xsd";

  private EtariffWriter() {}

  static String xml(Envelope envelope) {
    Xml xml = new Xml();
    if (!envelope.ready()) {
      newLine(xml, 0).comment(" NOT READY TO FILE ");
    }
    newLine(xml, 0).open("Document", "xmlns", NAMESPACE);
    values(newLine(xml, 1).open("ferc_filing_data"), envelope.filing(), 2);
    groups(xml, "attachment_data", envelope.attachments());
    groups(xml, "record_data", envelope.records());
    newLine(xml, 1).close();
    return newLine(xml, 0).finish() + "\n";
  }

  public static byte[] zip(Envelope envelope) {
    return RepeatableZip.of(
        Map.of(envelope.ready() ? "etariff.xml" : "NOT-READY-TO-FILE.xml", xml(envelope)));
  }

  private static void groups(Xml xml, String name, List<List<Envelope.Value>> groups) {
    for (List<Envelope.Value> group : groups) {
      values(newLine(xml, 2).open(name), group, 3);
      newLine(xml, 2).close();
    }
  }

  private static void values(Xml xml, List<Envelope.Value> values, int depth) {
    for (Envelope.Value value : values) {
      newLine(xml, depth).open(value.element()).text(legal(value.text())).close();
    }
  }

  /**
   * With a space for each character that XML 1.0 cannot hold, even escaped; none of them prints. A
   * pattern would be slow on megabytes of attachments.
   */
  private static String legal(String text) {
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      char each = characters[at];
      if (each < ' ' ? each != '\t' && each != '\n' && each != '\r' : each >= '\uFFFE') {
        characters[at] = ' ';
      }
    }
    return new String(characters);
  }

  private static Xml newLine(Xml xml, int depth) {
    return xml.text("\n" + "  ".repeat(depth));
  }
}
