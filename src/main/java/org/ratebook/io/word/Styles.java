package org.ratebook.io.word;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file's named styles. */
final class Styles {
  private final Map<String, Tag> byId;
  private final Map<String, Layers> lineages = new HashMap<>();
  private final String normal;

  Styles(Tag part) {
    byId = part.index("style", "styleId");
    normal =
        part.all("style").stream()
            .filter(style -> style.attribute("type").equals("paragraph"))
            .filter(style -> style.attribute("default").matches("1|true|on"))
            .map(style -> style.attribute("styleId"))
            .findFirst()
            .orElse("");
  }

  Layers of(Tag paragraph) {
    String id = paragraph.child("pPr").child("pStyle").value();
    return lineage(byId.containsKey(id) ? id : normal);
  }

  /** A style, and then each that it is based on. */
  Layers lineage(String id) {
    return lineages.computeIfAbsent(id, this::trace);
  }

  private Layers trace(String id) {
    Map<String, Tag> line = new LinkedHashMap<>();
    String next = id;
    while (byId.containsKey(next) && line.putIfAbsent(next, byId.get(next)) == null) {
      next = byId.get(next).child("basedOn").value();
    }
    return new Layers(List.copyOf(line.values()));
  }
}
