package org.ratebook.render.ooxml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class XmlTest {

  @Test
  void textReadsBackAsTextLessWhatXmlForbids() throws Exception {
    String typed = "<b> & \"𝄞\" \u0001";
    String part = Xml.spreadsheet("sst").open("t", "name", typed).text(typed).finish();

    Element read =
        (Element)
            DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(part)))
                .getDocumentElement()
                .getFirstChild();

    assertThat(read.getTextContent()).isEqualTo("<b> & \"𝄞\" \ufffd");
    assertThat(read.getAttribute("name")).isEqualTo(read.getTextContent());
  }
}
