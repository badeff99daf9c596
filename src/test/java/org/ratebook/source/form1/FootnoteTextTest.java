package org.ratebook.source.form1;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;

class FootnoteTextTest {
  private static String read(String content) throws XMLStreamException {
    XMLStreamReader xml =
        XmlLink.parsers().createXMLStreamReader(new StringReader("<note>" + content + "</note>"));
    xml.nextTag();
    return FootnoteText.read(xml);
  }

  @Test
  void plainTextKeepsItsLines() throws XMLStreamException {
    assertThat(read(" Dues &lt;5,000&gt;\n  Fees   12 ")).isEqualTo("Dues <5,000>\nFees 12");
  }

  @Test
  void markupDecidesWhereLinesBreak() throws XMLStreamException {
    assertThat(read("<style>p {}</style><div>One\n<span>li</span>ne&#160;here<br/>Two</div><p/>"))
        .isEqualTo("One line here\nTwo");
  }

  @Test
  void anAmountStaysUnderItsHeading() throws XMLStreamException {
    assertThat(
            read(
                """
                <table>
                <tr><th>Item</th><th/><th colspan='3'>2021</th><th colspan='2'>2022</th></tr>
                <tr><td><p>Pension</p></td><td/><td>$</td><td>(5</td><td>)</td><td>$</td><td>7</td></tr>
                <tr><td colspan='2'>Leases</td><td colspan='3'/><td colspan='2'>9</td></tr>
                </table>\
                """))
        .isEqualTo("Item | 2021 | 2022\nPension | $(5) | $7\nLeases | | 9");
  }
}
