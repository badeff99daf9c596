package org.ratebook.document.redline;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.document.Inline;

/**
 * The "(b)" or "2." that a paragraph may start with, which says little of which paragraph it is.
 */
final class TypedLabel {
  private static final Pattern LABEL =
      Pattern.compile(
          "\\h*+(?:(?:(?:\\(\\w{1,6}\\)){1,6}|(?:\\d{1,3}|[a-zA-Z]|[ivxIVX]{2,6})[.)])\\h++){0,4}");

  private TypedLabel() {}

  /** The characters of any indent and labels, with the space after them. */
  static int length(List<Inline> content) {
    if (content.isEmpty() || !(content.get(0) instanceof Inline.Text first)) {
      return 0;
    }
    Matcher label = LABEL.matcher(first.text());
    return label.lookingAt() ? label.end() : 0;
  }

  static List<Inline> takenFrom(List<Inline> content) {
    int length = length(content);
    if (length == 0) {
      return content;
    }
    Inline.Text first = (Inline.Text) content.get(0);
    InlineCollector rest = new InlineCollector();
    rest.add(new Inline.Text(first.text().substring(length), first.emphasis()));
    content.subList(1, content.size()).forEach(rest::add);
    return rest.toList();
  }
}
