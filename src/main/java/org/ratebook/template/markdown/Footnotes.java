package org.ratebook.template.markdown;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.ratebook.problem.Spelling;

/** Pairs footnotes with their markers, and reports either one that is alone. */
final class Footnotes {
  private static final Pattern MARKER = Pattern.compile("(?<!\\\\)\\[\\^([^]\\n]+)]");

  private final MarkdownContext context;
  private final Map<String, FootnoteDefinition> definitions = new LinkedHashMap<>();

  Footnotes(Node root, MarkdownContext context) {
    this.context = context;
    Set<String> cited = new HashSet<>();
    for (FootnoteReference marker : MarkdownContext.descendants(root, FootnoteReference.class)) {
      if (!MarkdownContext.isWithin(marker, FootnoteDefinition.class)) {
        cited.add(key(marker.getLabel()));
      }
    }
    for (FootnoteDefinition note : MarkdownContext.descendants(root, FootnoteDefinition.class)) {
      define(note, cited);
    }
    MarkdownContext.descendants(root, Text.class).forEach(this::reportUndefined);
  }

  private void define(FootnoteDefinition note, Set<String> cited) {
    String marker = "[^" + context.embeds().words(note.getLabel()) + "]";
    FootnoteDefinition earlier = definitions.putIfAbsent(key(note.getLabel()), note);
    if (earlier != null) {
      context.error(
          note,
          "the footnote " + marker + " is written twice: here and at " + context.place(earlier),
          "Give each footnote its own name. They are numbered for you.");
    } else if (!cited.contains(key(note.getLabel()))) {
      context.warning(
          note,
          "nothing refers to the footnote " + marker + ", so it is not printed",
          "Put " + marker + " in the text, or delete the footnote.");
    }
  }

  /** The parser leaves a marker as text when it finds no footnote for it. */
  private void reportUndefined(Text text) {
    if (!text.getLiteral().contains("[^")) {
      return;
    }
    for (Matcher marker = MARKER.matcher(context.typed(text)); marker.find(); ) {
      String label = context.embeds().words(marker.group(1));
      context
          .problems()
          .error(
              context.source().placeAt(context.start(text) + marker.start()),
              "there is no footnote [^" + label + "]",
              Spelling.nearest(label, definitions.keySet())
                  .map(near -> "Did you mean [^" + context.embeds().words(near) + "]?")
                  .orElse("Write it on a line that starts with [^" + label + "]:"));
    }
  }

  Node definition(FootnoteReference marker) {
    return requireNonNull(definitions.get(key(marker.getLabel())));
  }

  /** Labels match as the parser matches them, whatever their case. */
  static String key(String label) {
    return label.strip().toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
