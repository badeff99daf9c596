package org.ratebook.render.html;

import java.util.Locale;
import org.ratebook.document.Change;

/** Builds HTML source, and escapes its text and attributes. */
final class Html {
  private final StringBuilder source = new StringBuilder();

  Html append(String markup) {
    source.append(markup);
    return this;
  }

  Html element(String tag, String attributes, Runnable content) {
    source.append('<').append(tag).append(attributes).append('>');
    content.run();
    return append("</" + tag + ">\n");
  }

  /** A mark, if there is one, on something that the style sheet draws. */
  void drawn(String kind, Change change, String space) {
    if (change != Change.KEPT) {
      String tag = tag(change);
      source.append("<" + tag + classes(kind) + ">" + space + "</" + tag + ">");
    }
  }

  @Override
  public String toString() {
    return source.toString();
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  static String attribute(String text) {
    return escaped(text).replace("\"", "&quot;");
  }

  /** An anchor's name as an id, which may hold no space. */
  static String id(String anchor) {
    return attribute(anchor.replace(' ', '-'));
  }

  static String tag(Change change) {
    return change == Change.DELETED ? "del" : "ins";
  }

  static String indent(int steps) {
    return steps == 0 ? "" : " style=\"padding-left:" + (steps + 1) + "em\"";
  }

  static String classes(String... names) {
    return " class=\"" + String.join(" ", names) + "\"";
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The mark on matter that stands inside other matter. The outer one holds. */
  static Change within(Change outer, Change own) {
    return outer == Change.KEPT ? own : outer;
  }
}
