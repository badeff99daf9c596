package org.ratebook.render.ooxml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.CharArrayWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** One XML part being written. Attributes are given as names and values by turns. */
public final class Xml {
  static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
  private static final String SPREADSHEET =
      "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final int REPLACEMENT = 0xFFFD;

  private final Writer text;
  private final XMLStreamWriter out;

  /** A document that has only its declaration so far. */
  public Xml() {
    this(new CharArrayWriter());
  }

  private Xml(Writer text) {
    this.text = text;
    try {
      out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    write(() -> out.writeStartDocument("UTF-8", "1.0"));
  }

  Xml(String root, Object... attributes) {
    this();
    open(root, attributes);
  }

  /** A part in WordprocessingML. */
  public static Xml word(String root) {
    return new Xml(root, "xmlns:w", WORD, "xmlns:r", RELATIONSHIPS);
  }

  /** A part in SpreadsheetML. */
  public static Xml spreadsheet(String root) {
    return new Xml().openSpreadsheet(root);
  }

  /** Writes a part in SpreadsheetML as it is made, since one tab can run to many megabytes. */
  static void streamSpreadsheet(String root, Consumer<Xml> content, OutputStream to) {
    Xml xml = new Xml(new BufferedWriter(new OutputStreamWriter(to, UTF_8))).openSpreadsheet(root);
    content.accept(xml);
    xml.end();
  }

  private Xml openSpreadsheet(String root) {
    return open(root, "xmlns", SPREADSHEET, "xmlns:r", RELATIONSHIPS);
  }

  public Xml open(String name, Object... attributes) {
    return write(() -> out.writeStartElement(name)).with(attributes);
  }

  public Xml empty(String name, Object... attributes) {
    return write(() -> out.writeEmptyElement(name)).with(attributes);
  }

  /** An empty element whose presence turns something on. */
  public Xml flag(String name, boolean on) {
    return on ? empty(name) : this;
  }

  /** An element that says only {@code val}, under the element's own prefix. */
  public Xml value(String name, Object value) {
    return empty(name, name.substring(0, name.indexOf(':') + 1) + "val", value);
  }

  public Xml text(String words) {
    return write(() -> out.writeCharacters(legal(words)));
  }

  public Xml comment(String words) {
    return write(() -> out.writeComment(words));
  }

  public Xml close() {
    return write(out::writeEndElement);
  }

  /** Closes whatever is open. */
  public String finish() {
    end();
    return text.toString();
  }

  private void end() {
    write(out::writeEndDocument).write(out::flush);
  }

  /** Gives more attributes to the element just begun. */
  public Xml with(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      String name = pairs[i].toString();
      String value = legal(pairs[i + 1].toString());
      write(() -> out.writeAttribute(name, value));
    }
    return this;
  }

  /** StAX passes on the characters that XML 1.0 forbids, and Office then refuses the file. */
  private static String legal(String words) {
    for (int i = 0; i < words.length(); i++) {
      if (!isLegal(words.charAt(i))) {
        int[] points = words.codePoints().map(c -> isLegal(c) ? c : REPLACEMENT).toArray();
        return new String(points, 0, points.length);
      }
    }
    return words;
  }

  private static boolean isLegal(int c) {
    if (c < Character.MIN_SURROGATE) {
      return c >= ' ' || c == '\t' || c == '\n' || c == '\r';
    }
    return c > Character.MAX_SURROGATE && (c <= REPLACEMENT || c > Character.MAX_VALUE);
  }

  private Xml write(Step step) {
    try {
      step.run();
      return this;
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  private interface Step {
    void run() throws XMLStreamException;
  }
}
