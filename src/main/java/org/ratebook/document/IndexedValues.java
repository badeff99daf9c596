package org.ratebook.document;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Distinct values, numbered from 0 in the order that they are first met. */
public final class IndexedValues<T> {
  private final Map<T, Integer> numbers = new LinkedHashMap<>();

  public int numberOf(T value) {
    return numbers.computeIfAbsent(value, first -> numbers.size());
  }

  public Set<T> all() {
    return numbers.keySet();
  }
}
