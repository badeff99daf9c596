package org.ratebook.source.form1;

import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/** Streams through an XBRL instance and keeps the facts asked for. It follows no link. */
final class XbrlReader {
  private static final String INSTANCE = "http://www.xbrl.org/2003/instance";

  /** FERC's namespace carries the date of each year's taxonomy. */
  private static final String FERC = "http://ferc.gov/form/";

  /**
   * What was read.
   *
   * @param taxonomy the date of the one that the report was filed under
   */
  record Report(String taxonomy, List<XbrlFact> facts) {}

  private record Context(String period, Map<String, String> members, Map<String, String> rows) {}

  /** A fact may come before its context and its footnotes. */
  private record Pending(String id, String concept, String context, String value, Place place) {}

  private final String file;
  private final int linesSkipped;
  private final XMLStreamReader xml;
  private final Map<String, Context> contexts = new HashMap<>();
  private final Set<String> entities = new TreeSet<>();
  private final List<Pending> pending = new ArrayList<>();
  private final Map<String, List<String>> footnotes = new HashMap<>();
  private String taxonomy = "";

  private XbrlReader(String file, int linesSkipped, XMLStreamReader xml) {
    this.file = file;
    this.linesSkipped = linesSkipped;
    this.xml = xml;
  }

  /** The facts of the given concepts, in the file's order, without blanks that have no footnote. */
  static Report read(SourceFile file, Set<String> concepts) {
    String start = new String(Arrays.copyOf(file.bytes(), 4), StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK") || start.equals("%PDF")) {
      throw notXbrl(file.place(), start.startsWith("PK") ? "it is a zip file" : "it is a PDF");
    }
    String text = file.text();
    if (!text.stripLeading().startsWith("<")) {
      throw notXbrl(file.place(), text.isBlank() ? "it is empty" : "it is not XML");
    }
    // The parser refuses anything before the XML declaration, even a blank line.
    int linesSkipped = (int) text.substring(0, text.indexOf('<') + 1).lines().count() - 1;
    try {
      XMLStreamReader xml =
          XmlLink.parsers().createXMLStreamReader(new StringReader(text.stripLeading()));
      return new XbrlReader(file.name(), linesSkipped, xml).facts(concepts);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
      throw new ProblemException(
          Place.of(file.name(), line == 0 ? 0 : linesSkipped + line, 0),
          text.stripTrailing().endsWith("xbrl>")
              ? "the XML is damaged here"
              : "the file is cut short: it ends before the report does",
          "Download it again from FERC's eCollection site.");
    }
  }

  private Report facts(Set<String> concepts) throws XMLStreamException {
    requireInstance();
    while (xml.hasNext()) {
      if (xml.next() != START_ELEMENT) {
        continue;
      }
      String namespace = Objects.toString(xml.getNamespaceURI(), "");
      if (namespace.equals(INSTANCE) && xml.getLocalName().equals("context")) {
        readContext();
      } else if (namespace.startsWith(FERC) && concepts.contains(xml.getLocalName())) {
        taxonomy = namespace;
        readFact();
      } else if (XmlLink.startsAt(xml)) {
        readFootnotes();
      }
    }
    if (entities.size() > 1) {
      throw new ProblemException(
          Place.of(file),
          "the file mixes the figures of " + String.join(" and ", entities),
          "A Form 1 is one company's. Download it again from FERC's eCollection site.");
    }
    return new Report(
        taxonomy.replace(FERC, "").replaceFirst("/.*", ""),
        pending.stream()
            .filter(fact -> !fact.value().isEmpty() || footnotes.containsKey(fact.id()))
            .map(this::inContext)
            .toList());
  }

  private void requireInstance() throws XMLStreamException {
    while (xml.next() != START_ELEMENT) {
      if (xml.getEventType() == DTD) {
        throw notXbrl(here(), "it has a DOCTYPE, as a web page does");
      }
    }
    if (!xml.getLocalName().equals("xbrl") || !INSTANCE.equals(xml.getNamespaceURI())) {
      throw notXbrl(here(), "it starts with <" + xml.getLocalName() + ">");
    }
  }

  private void readContext() throws XMLStreamException {
    Place place = here();
    String id = attribute("id");
    StringJoiner period = new StringJoiner("/");
    Map<String, String> members = new HashMap<>();
    Map<String, String> rows = new HashMap<>();
    while (xml.next() != END_ELEMENT || !xml.getLocalName().equals("context")) {
      if (xml.isStartElement()) {
        switch (xml.getLocalName()) {
          case "identifier" -> entities.add(content());
          case "instant", "startDate", "endDate" -> period.add(content());
          case "explicitMember" ->
              members.put(unprefixed(attribute("dimension")), unprefixed(content()));
          case "typedMember" -> rows.put(unprefixed(attribute("dimension")), content());
          default -> {}
        }
      }
    }
    Context context = new Context(period.toString(), members, rows);
    if (!contexts.computeIfAbsent(id, unseen -> context).equals(context)) {
      throw damaged(place, "context \"" + id + "\" is defined twice, in different ways");
    }
  }

  private void readFact() throws XMLStreamException {
    Place place = here();
    String nil = xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");
    String id = attribute("id");
    String concept = xml.getLocalName();
    String context = attribute("contextRef");
    String value = content();
    pending.add(
        new Pending(
            id, concept, context, "true".equals(nil) || "1".equals(nil) ? "" : value, place));
  }

  private void readFootnotes() throws XMLStreamException {
    XmlLink.read(xml, FootnoteText::read)
        .resourcesById()
        .forEach(
            (id, texts) ->
                texts.stream()
                    .filter(text -> !text.isEmpty())
                    .forEach(
                        text ->
                            footnotes.computeIfAbsent(id, unseen -> new ArrayList<>()).add(text)));
  }

  private XbrlFact inContext(Pending fact) {
    Context context = contexts.get(fact.context());
    if (context == null) {
      throw damaged(
          fact.place(),
          fact.concept() + " names context \"" + fact.context() + "\", which the file lacks");
    }
    return new XbrlFact(
        fact.concept(),
        context.period(),
        context.members(),
        context.rows(),
        fact.value(),
        footnotes.getOrDefault(fact.id(), List.of()),
        fact.place());
  }

  /** All the text within the current element, which this reads to its end. */
  private String content() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = 1;
    while (depth > 0) {
      xml.next();
      if (xml.isStartElement()) {
        depth++;
      } else if (xml.isEndElement()) {
        depth--;
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return text.toString().strip();
  }

  private String attribute(String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "").strip();
  }

  private static String unprefixed(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private Place here() {
    return Place.of(file, linesSkipped + xml.getLocation().getLineNumber(), 0);
  }

  private static ProblemException damaged(Place place, String message) {
    return new ProblemException(place, message, "Download it again from FERC's eCollection site.");
  }

  private static ProblemException notXbrl(Place place, String why) {
    return new ProblemException(
        place,
        "this is not the XBRL file of a Form 1: " + why,
        "Use the .xbrl file that was filed with FERC, not its PDF or web page. If it came in a"
            + " zip file, take it out first.");
  }
}
