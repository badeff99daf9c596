package org.ratebook.io.word;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A Word file's named styles. */
final class WordStyles {
  private final Map<String, WordElement> byId;
  private final Map<String, InheritedFormatting> lineages = new HashMap<>();
  private final String normal;

  WordStyles(WordElement part) {
    byId = part.index("style", "styleId");
    normal =
        part.all("style").stream()
            .filter(style -> style.attribute("type").equals("paragraph"))
            .filter(style -> style.attribute("default").matches("1|true|on"))
            .map(style -> style.attribute("styleId"))
            .findFirst()
            .orElse("");
  }

  InheritedFormatting of(WordElement paragraph) {
    String id = paragraph.child("pPr").child("pStyle").value();
    return lineage(byId.containsKey(id) ? id : normal);
  }

  /** A style, and then each that it is based on. */
  InheritedFormatting lineage(String id) {
    return lineages.computeIfAbsent(id, this::findLineage);
  }

  private InheritedFormatting findLineage(String id) {
    Map<String, WordElement> line = new LinkedHashMap<>();
    String next = id;
    while (byId.containsKey(next) && line.putIfAbsent(next, byId.get(next)) == null) {
      next = byId.get(next).child("basedOn").value();
    }
    return new InheritedFormatting(List.copyOf(line.values()));
  }
}
