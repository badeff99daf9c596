package org.ratebook.source.form1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ratebook.io.folder.Limits;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.ProblemException;

/** What FERC's taxonomy ZIP says of Form 1's concepts: their places, labels, types and sums. */
final class Taxonomy {
  /**
   * A place on the form at which a concept, its label or a column's heading is printed.
   *
   * @param parts such as Schedule, Row, Column, Period and Dimension
   */
  record Location(String concept, Map<String, String> parts) {
    String part(String name) {
      return parts.getOrDefault(name, "");
    }

    /** The number with which the schedule's name starts. */
    String page() {
      return part("Schedule").split(" ", 2)[0];
    }
  }

  private static final String INSTANCE = "http://www.xbrl.org/2003/instance";
  private static final Pattern SCHEMA = Pattern.compile("ferc-core_(\\d{4}-\\d\\d-\\d\\d)\\.xsd");
  private static final Pattern AMOUNT =
      Pattern.compile(".*:(?:monetary|decimal|integer|power|energy|shares|perShare)ItemType");

  private final List<Location> locations = new ArrayList<>();
  private final List<Location> headings = new ArrayList<>();
  private final Set<String> amounts = new HashSet<>();
  private final Set<String> balances = new HashSet<>();
  private final Map<String, Map<String, String>> labels = new HashMap<>();
  private final Map<String, Map<String, Boolean>> sums = new HashMap<>();
  private final Set<String> versions = new HashSet<>();

  private Taxonomy() {}

  static Taxonomy read(SourceFile file) {
    Taxonomy taxonomy = new Taxonomy();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file.bytes()))) {
      int unzipped = 0;
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = zip.readNBytes(Limits.UNZIPPED_BYTES.most() - unzipped + 1);
        unzipped += content.length;
        Limits.UNZIPPED_BYTES.require(unzipped, file.place());
        taxonomy.add(entry.getName().replaceFirst(".*[/\\\\]", ""), content);
      }
    } catch (IOException | XMLStreamException | IllegalArgumentException e) {
      throw unusable(file, "it is damaged or cut short");
    }
    if (taxonomy.versions.size() > 1) {
      throw unusable(file, "it holds the taxonomies of several dates");
    }
    if (taxonomy.versions.isEmpty() || taxonomy.locations.isEmpty() || taxonomy.labels.isEmpty()) {
      throw unusable(file, "it does not list the lines and columns of Form 1");
    }
    return taxonomy;
  }

  private static ProblemException unusable(SourceFile file, String why) {
    return new ProblemException(
        file.place(),
        "this is not FERC's taxonomy for Form 1: " + why,
        "Download the ZIP file for Form 1 from the taxonomy history on FERC's eCollection site, and"
            + " do not unzip it.");
  }

  private void add(String name, byte[] content) throws XMLStreamException {
    Matcher schema = SCHEMA.matcher(name);
    if (schema.matches()) {
      versions.add(schema.group(1));
      readConcepts(parser(content));
    } else if (name.startsWith("ferc-core-ref-form-location")) {
      readLocations(content, locations);
    } else if (name.startsWith("ferc-core-ref-column-details")) {
      readLocations(content, headings);
    } else if (name.startsWith("ferc-core") && name.endsWith("_lab.xml")) {
      readResources(
          content,
          xml ->
              Map.entry(
                  XmlLink.attribute(xml, "role").replaceFirst(".*/", ""), xml.getElementText()),
          (concept, label) ->
              labels
                  .computeIfAbsent(concept, unseen -> new HashMap<>())
                  .put(label.getKey(), label.getValue()));
    } else if (name.startsWith("sched-") && name.endsWith("_cal.xml")) {
      readSums(content);
    }
  }

  private void readConcepts(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT
          && AMOUNT.matcher(Objects.toString(xml.getAttributeValue(null, "type"), "")).matches()) {
        String name = Objects.toString(xml.getAttributeValue(null, "name"), "");
        amounts.add(name);
        if ("instant".equals(xml.getAttributeValue(INSTANCE, "periodType"))) {
          balances.add(name);
        }
      }
    }
  }

  private static void readLocations(byte[] content, List<Location> into) throws XMLStreamException {
    readResources(
        content,
        Taxonomy::parts,
        (concept, parts) -> {
          if ("Form 1".equals(parts.get("Form"))) {
            into.add(new Location(concept, parts));
          }
        });
  }

  private static Map<String, String> parts(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> parts = new HashMap<>();
    while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
      parts.putIfAbsent(xml.getLocalName(), xml.getElementText().strip());
    }
    return parts;
  }

  private void readSums(byte[] content) throws XMLStreamException {
    for (XmlLink<String> link : links(content, XMLStreamReader::getElementText)) {
      for (XmlLink.Arc arc : link.arcsBetweenIds()) {
        sums.computeIfAbsent(concept(arc.from()), unseen -> new LinkedHashMap<>())
            .put(concept(arc.to()), arc.negative());
      }
    }
  }

  private static <T> void readResources(
      byte[] content, XmlLink.ElementReader<T> reader, BiConsumer<String, T> use)
      throws XMLStreamException {
    for (XmlLink<T> link : links(content, reader)) {
      link.resourcesById()
          .forEach((id, attached) -> attached.forEach(one -> use.accept(concept(id), one)));
    }
  }

  private static <T> List<XmlLink<T>> links(byte[] content, XmlLink.ElementReader<T> reader)
      throws XMLStreamException {
    List<XmlLink<T>> links = new ArrayList<>();
    XMLStreamReader xml = parser(content);
    while (xml.hasNext()) {
      xml.next();
      if (XmlLink.startsAt(xml)) {
        links.add(XmlLink.read(xml, reader));
      }
    }
    return links;
  }

  private static XMLStreamReader parser(byte[] content) throws XMLStreamException {
    return XmlLink.parsers().createXMLStreamReader(new ByteArrayInputStream(content));
  }

  private static String concept(String id) {
    return id.substring(id.indexOf('_') + 1);
  }

  /** The date in the taxonomy's name and namespace, such as 2023-11-01. */
  String version() {
    return versions.iterator().next();
  }

  List<Location> locations() {
    return locations;
  }

  List<Location> headings() {
    return headings;
  }

  boolean isAmount(String concept) {
    return amounts.contains(concept);
  }

  /** Whether a concept is reported for a date rather than for a span of time. */
  boolean isBalance(String concept) {
    return balances.contains(concept);
  }

  /** A concept's label for one use, such as F1Total, or else its standard label. */
  Optional<String> label(String concept, String role) {
    Map<String, String> byRole = labels.getOrDefault(concept, Map.of());
    return Optional.ofNullable(byRole.getOrDefault(role, byRole.get("label")));
  }

  /** The concepts that add up to one, each with whether it is subtracted. */
  Map<String, Boolean> addends(String concept) {
    return sums.getOrDefault(concept, Map.of());
  }
}
