package org.ratebook.document.redline;

import java.util.HashMap;
import java.util.Map;

/** Gives equal values the same small number, so that long sequences of them compare quickly. */
final class SequenceEncoder {
  private final Map<Object, Integer> known = new HashMap<>();

  int of(Object value) {
    return known.computeIfAbsent(value, unused -> known.size());
  }
}
