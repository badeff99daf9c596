package org.ratebook.source.form1;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Turns a footnote's XHTML into plain text, with a line for each paragraph or row of a table. */
final class FootnoteText {
  private static final Set<String> BLOCKS =
      Set.of("p", "div", "br", "li", "tr", "td", "th", "h1", "h2", "h3", "h4", "h5", "h6", "hr");
  private static final Set<String> UNPRINTED = Set.of("style", "script");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h\\p{Cf}]+");

  private FootnoteText() {}

  /** Reads the current element to its end. */
  static String read(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    StringBuilder asWritten = new StringBuilder();
    boolean marked = false;
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isCharacters()) {
        text.append(xml.getText().replace('\n', ' '));
        asWritten.append(xml.getText());
      } else if (xml.isStartElement() || xml.isEndElement()) {
        marked |= xml.isStartElement();
        depth += element(xml, text);
      }
    }
    return (marked ? text : asWritten)
        .toString()
        .lines()
        .map(FootnoteText::spaced)
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }

  /** Adds what a tag stands for, and returns by how much it changes the depth. */
  private static int element(XMLStreamReader xml, StringBuilder text) throws XMLStreamException {
    if (xml.isStartElement() && xml.getLocalName().equals("table")) {
      text.append('\n').append(table(xml)).append('\n');
      return 0;
    }
    if (xml.isStartElement() && UNPRINTED.contains(xml.getLocalName())) {
      oneLine(xml);
      return 0;
    }
    text.append(BLOCKS.contains(xml.getLocalName()) ? "\n" : "");
    return xml.isStartElement() ? 1 : -1;
  }

  /** A bar stands between cells. Columns that are empty from top to bottom are left out. */
  private static String table(XMLStreamReader xml) throws XMLStreamException {
    List<NavigableMap<Integer, String>> rows = new ArrayList<>();
    NavigableMap<Integer, String> row = new TreeMap<>();
    int column = 0;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("table")) {
      if (xml.isStartElement() && xml.getLocalName().matches("t[dh]|caption")) {
        String span = Objects.toString(xml.getAttributeValue(null, "colspan"), "");
        add(row, column, oneLine(xml));
        column += span.matches("[1-9]\\d?") ? Integer.parseInt(span) : 1;
      }
      if (xml.isEndElement() && xml.getLocalName().matches("tr|caption")) {
        rows.add(row);
        row = new TreeMap<>();
        column = 0;
      }
    }
    rows.add(row);
    NavigableSet<Integer> used = new TreeSet<>();
    rows.forEach(cells -> used.addAll(cells.keySet()));
    return rows.stream()
        .filter(cells -> !cells.isEmpty())
        .map(
            cells ->
                used.headSet(cells.lastKey(), true).stream()
                    .map(at -> cells.getOrDefault(at, ""))
                    .collect(joining(" | ")))
        .collect(joining("\n"));
  }

  /** Filing software gives a dollar sign, a closing parenthesis or a percent sign its own cell. */
  private static void add(NavigableMap<Integer, String> row, int column, String cell) {
    Map.Entry<Integer, String> last = row.lastEntry();
    if (last != null && (last.getValue().equals("$") || cell.matches("[)%]+"))) {
      row.put(last.getKey(), last.getValue() + cell);
    } else if (!cell.isEmpty()) {
      row.put(column, cell);
    }
  }

  private static String oneLine(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isCharacters()) {
        text.append(xml.getText());
      } else if (xml.isStartElement() || xml.isEndElement()) {
        depth += xml.isStartElement() ? 1 : -1;
        text.append(BLOCKS.contains(xml.getLocalName()) ? " " : "");
      }
    }
    return spaced(text.toString());
  }

  private static String spaced(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip();
  }
}
