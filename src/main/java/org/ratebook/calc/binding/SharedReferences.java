package org.ratebook.calc.binding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.CompactMap;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Term;

/**
 * Keeps one reference to each figure, and one copy of each list of keys. The formulas of thousands
 * of customers name millions of figures, and copies of those names would fill most of the memory.
 */
public final class SharedReferences {
  private final Map<FigureName, Term.Reference> references = new CompactMap<>();
  private final Map<List<String>, List<String>> keyLists = new HashMap<>();

  public Term.Reference to(FigureName figure) {
    Term.Reference reference = references.get(figure);
    if (reference == null) {
      List<String> keys = keyLists.computeIfAbsent(figure.keys(), first -> first);
      reference = new Term.Reference(figure.withKeys(keys));
      references.put(reference.figure(), reference);
    }
    return reference;
  }
}
