package org.ratebook.calc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.problem.Place;

/**
 * A named list of keys, such as the classes or the customers.
 *
 * @param origin the file that the keys came from
 * @param labels what is printed for those keys that the model gives a label
 */
public record Axis(String name, List<String> keys, Place origin, Map<String, String> labels) {
  /** The key of a line's total. It is never among an axis's own keys. */
  public static final String TOTAL = "total";

  public Axis {
    keys = keys instanceof KeyList ? keys : new KeyList(keys);
    labels = Map.copyOf(labels);
  }

  /** An axis whose keys print as they are spelled. */
  public Axis(String name, List<String> keys, Place origin) {
    this(name, keys, origin, Map.of());
  }

  /** What heads the row or column of a key, or of the total. */
  public String label(String key) {
    return key.equals(TOTAL) ? "Total" : labels.getOrDefault(key, key);
  }

  /** The name as a column heading: "Rate class" for {@code rate_class}. */
  public String title() {
    return Names.inWords(name);
  }

  /** Some keys by the names of their axes, leaving out a total, which picks no key. */
  public static Map<String, String> keysByName(List<String> axes, List<String> keys) {
    Map<String, String> named = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!keys.get(i).equals(TOTAL)) {
        named.put(axes.get(i), keys.get(i));
      }
    }
    return named;
  }

  /** Every way of taking one key from each axis, with no totals. */
  public static List<List<String>> keysAcross(List<Axis> axes) {
    return combinations(axes.stream().map(Axis::keys).toList());
  }

  /** Every way of taking one key from each list, with the last list varying fastest. */
  public static List<List<String>> combinations(List<List<String>> keyLists) {
    if (keyLists.size() == 1) {
      return keyLists.get(0).stream().map(List::of).toList();
    }
    List<List<String>> combinations = List.of(List.of());
    for (List<String> keys : keyLists) {
      List<List<String>> longer = new ArrayList<>();
      for (List<String> start : combinations) {
        for (String key : keys) {
          List<String> combination = new ArrayList<>(start);
          combination.add(key);
          longer.add(List.copyOf(combination));
        }
      }
      combinations = longer;
    }
    return combinations;
  }
}
