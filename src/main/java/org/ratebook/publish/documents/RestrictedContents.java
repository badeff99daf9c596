package org.ratebook.publish.documents;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ratebook.document.Restriction;

/**
 * Finds the kinds of restricted matter in each part of a filing. A document holds a kind of matter
 * if it comes out differently without it, so no way of quoting a figure can escape its label.
 */
record RestrictedContents(
    ComposedVersion full, Map<Restriction, ComposedVersion> without, Set<Restriction> inFigures) {
  Set<Restriction> anywhere() {
    return without.keySet();
  }

  Set<Restriction> inDocument(int index) {
    return changing(version -> version.composed().documents().get(index));
  }

  Set<Restriction> inRecord(int index) {
    return changing(version -> version.composed().tariff().records().get(index).marked());
  }

  private Set<Restriction> changing(Function<ComposedVersion, Object> part) {
    return without.entrySet().stream()
        .filter(other -> !part.apply(other.getValue()).equals(part.apply(full)))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
