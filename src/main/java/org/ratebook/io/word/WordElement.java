package org.ratebook.io.word;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** An XML element of a Word file, with names stripped of their prefixes. */
record WordElement(
    String name, Map<String, String> attributes, List<WordElement> children, String text) {
  /** What is found where there is nothing, so that a path can be followed without checks. */
  static final WordElement ABSENT = new WordElement("", Map.of(), List.of(), "");

  /** These hold paragraphs, rows or cells without being printed themselves. */
  private static final Set<String> WRAPPERS = Set.of("sdt", "sdtContent", "customXml");

  private static final Set<String> OFF = Set.of("0", "false", "off", "none");
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,9}");

  static WordElement parse(InputStream part) throws XMLStreamException {
    XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(part);
    xml.nextTag();
    return read(xml);
  }

  private static WordElement read(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    List<WordElement> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(read(xml));
      } else if (xml.hasText() && xml.getEventType() != XMLStreamConstants.COMMENT) {
        text.append(xml.getText());
      }
    }
    return new WordElement(name, Map.copyOf(attributes), List.copyOf(children), text.toString());
  }

  boolean exists() {
    return !name.isEmpty();
  }

  boolean is(String wanted) {
    return name.equals(wanted);
  }

  WordElement child(String wanted) {
    for (WordElement child : children) {
      if (child.is(wanted)) {
        return child;
      }
    }
    return ABSENT;
  }

  /** The children, with what a content control holds in place of the control. */
  Stream<WordElement> contents() {
    return children.stream()
        .flatMap(child -> WRAPPERS.contains(child.name) ? child.contents() : Stream.of(child));
  }

  List<WordElement> all(String wanted) {
    return contents().filter(child -> child.is(wanted)).toList();
  }

  /** The children of a name, by one of their attributes. */
  Map<String, WordElement> index(String wanted, String attribute) {
    Map<String, WordElement> found = new HashMap<>();
    all(wanted).forEach(child -> found.put(child.attribute(attribute), child));
    return found;
  }

  /** Whether this or anything within it has one of the names. */
  boolean holds(Set<String> names) {
    return names.contains(name) || children.stream().anyMatch(child -> child.holds(names));
  }

  /** All the words within, with a space after each paragraph. */
  String words() {
    return is("t")
        ? text
        : children.stream().map(WordElement::words).collect(Collectors.joining())
            + (is("p") ? " " : "");
  }

  String attribute(String wanted) {
    return attributes.getOrDefault(wanted, "");
  }

  String value() {
    return attribute("val");
  }

  int number(String attribute, int otherwise) {
    String typed = attribute(attribute);
    return INTEGER.matcher(typed).matches() ? Integer.parseInt(typed) : otherwise;
  }

  /** A switch is on by being there, unless it says otherwise. */
  boolean isOn() {
    return exists() && !OFF.contains(value());
  }
}
