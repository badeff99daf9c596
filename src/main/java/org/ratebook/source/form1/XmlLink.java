package org.ratebook.source.form1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An extended link of XLink, by which XBRL attaches footnotes to facts and labels to concepts.
 *
 * @param <T> what is made of each footnote, label or other resource
 */
final class XmlLink<T> {
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  /** Reads the current element to its end. */
  interface ElementReader<T> {
    T read(XMLStreamReader xml) throws XMLStreamException;
  }

  /**
   * A connection between two things.
   *
   * @param negative whether, in a calculation, the second is subtracted to give the first
   */
  record Arc(String from, String to, boolean negative) {}

  private final Map<String, Set<String>> ids = new HashMap<>();
  private final Map<String, List<T>> resources = new HashMap<>();
  private final Set<Arc> arcs = new LinkedHashSet<>();

  private XmlLink() {}

  /** A parser that reads no DTD and fetches nothing. */
  static XMLInputFactory parsers() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these count only &lt; and its like, of which the notes hold a great many.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory;
  }

  static boolean startsAt(XMLStreamReader xml) {
    return xml.isStartElement() && attribute(xml, "type").equals("extended");
  }

  /** Reads the link that starts at the current element. */
  static <T> XmlLink<T> read(XMLStreamReader xml, ElementReader<T> resource)
      throws XMLStreamException {
    XmlLink<T> link = new XmlLink<>();
    String name = xml.getLocalName();
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(name)) {
      if (xml.isStartElement()) {
        link.add(xml, resource);
      }
    }
    return link;
  }

  private void add(XMLStreamReader xml, ElementReader<T> resource) throws XMLStreamException {
    String label = attribute(xml, "label");
    switch (attribute(xml, "type")) {
      case "locator" -> {
        String href = attribute(xml, "href");
        ids.computeIfAbsent(label, unseen -> new LinkedHashSet<>())
            .add(href.substring(href.indexOf('#') + 1));
      }
      case "resource" ->
          resources.computeIfAbsent(label, unseen -> new ArrayList<>()).add(resource.read(xml));
      case "arc" ->
          arcs.add(
              new Arc(
                  attribute(xml, "from"),
                  attribute(xml, "to"),
                  Objects.toString(xml.getAttributeValue(null, "weight"), "").startsWith("-")));
      default -> {}
    }
  }

  /** An attribute of the current element in XLink's namespace, or "". */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(XLINK, name), "").strip();
  }

  /** The resources, by the id of the fact or concept that they are attached to. */
  Map<String, List<T>> resourcesById() {
    Map<String, List<T>> attached = new LinkedHashMap<>();
    for (Arc arc : arcs) {
      for (String id : ids(arc.from())) {
        attached
            .computeIfAbsent(id, unseen -> new ArrayList<>())
            .addAll(resources.getOrDefault(arc.to(), List.of()));
      }
    }
    return attached;
  }

  /** The arcs that lead from one id to another. */
  List<Arc> arcsBetweenIds() {
    List<Arc> between = new ArrayList<>();
    for (Arc arc : arcs) {
      for (String from : ids(arc.from())) {
        ids(arc.to()).forEach(to -> between.add(new Arc(from, to, arc.negative())));
      }
    }
    return between;
  }

  private Set<String> ids(String label) {
    return ids.getOrDefault(label, Set.of());
  }
}
