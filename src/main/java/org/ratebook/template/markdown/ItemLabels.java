package org.ratebook.template.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratebook.document.NumberingStyle;
import org.ratebook.document.Ordinals;

/** The labels of list items: bullets, 1., (a), (iv), B. and so on. */
final class ItemLabels {

  static final String LABEL = "(?:[-*+•]|" + Ordinals.TYPED + "[.)]|\\(" + Ordinals.TYPED + "\\))";

  private ItemLabels() {}

  static boolean isBullet(String label) {
    return label.length() == 1;
  }

  /** Whether a label is the first of its kind, such as "(a)" or "1.". */
  static boolean isFirst(String label) {
    return NumberingStyle.startingWith(count(label)).isPresent();
  }

  /**
   * Labels print as typed, since other documents cite them. Only a list that gives every item the
   * same first label is counted, which lets a template leave an item out.
   */
  static List<String> printed(List<String> typed, boolean counting) {
    String first = typed.get(0);
    Optional<NumberingStyle> numbering =
        NumberingStyle.startingWith(count(first))
            .filter(unused -> counting && typed.stream().allMatch(first::equals));
    List<String> printed = new ArrayList<>();
    for (String label : typed) {
      int position = printed.size() + 1;
      printed.add(
          numbering
              .map(counted -> label.replace(count(label), counted.of(position)))
              .orElse(isBullet(label) ? "•" : label));
    }
    return printed;
  }

  private static String count(String label) {
    return isBullet(label)
        ? ""
        : label.substring(label.startsWith("(") ? 1 : 0, label.length() - 1);
  }
}
