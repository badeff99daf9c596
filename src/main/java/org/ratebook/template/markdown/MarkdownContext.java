package org.ratebook.template.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/**
 * The source, settings and problems that the readers of one Markdown text share.
 *
 * @param typeset false when every character is to be kept as typed
 * @param numbered whether headings are given numbers
 */
record MarkdownContext(
    MarkdownSource source, Embeds embeds, boolean typeset, boolean numbered, Problems problems) {
  static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  /** The nodes of one kind anywhere under a node, in reading order. */
  static <T extends Node> List<T> descendants(Node parent, Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Node child : children(parent)) {
      if (kind.isInstance(child)) {
        found.add(kind.cast(child));
      }
      found.addAll(descendants(child, kind));
    }
    return found;
  }

  static boolean isWithin(Node node, Class<? extends Node> kind) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(kind::isInstance);
  }

  Place place(Node node) {
    return source.placeAt(start(node));
  }

  int start(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    if (!spans.isEmpty()) {
      return spans.get(0).getInputIndex();
    }
    return node.getParent() == null ? 0 : start(node.getParent());
  }

  /** A node as it was typed, with its escapes and its line ends. */
  String typed(Node node) {
    return node.getSourceSpans().stream()
        .map(span -> source.text().substring(span.getInputIndex(), end(span)))
        .collect(joining("\n"));
  }

  private static int end(SourceSpan span) {
    return span.getInputIndex() + span.getLength();
  }

  void warning(Node node, String message, String hint) {
    problems.warning(place(node), message, hint);
  }

  void error(Node node, String message, String hint) {
    problems.error(place(node), message, hint);
  }
}
