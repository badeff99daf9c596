package org.ratebook.template.markdown;

import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Delimited;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.ratebook.problem.ProblemException;

/** Refuses Markdown that is nested beyond the limit, where the parser would print the markers. */
final class Nesting {
  static final int DEEPEST = 40;

  private Nesting() {}

  static void requireWithinLimit(Node root, MarkdownContext context) {
    visit(root, 0, 0, context);
  }

  private static void visit(Node parent, int blocks, int inlines, MarkdownContext context) {
    if (Math.max(blocks, inlines) > DEEPEST) {
      throw new ProblemException(
          context.place(parent),
          (blocks > DEEPEST ? "lists and quotations" : "emphasis, links and footnotes")
              + " are nested more than "
              + DEEPEST
              + " deep, which is Ratebook's limit",
          "Take out the extra marks. To print one, such as >, put a backslash before it.");
    }
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      boolean block = node instanceof BlockQuote || node instanceof LabelledItem;
      visit(node, blocks + (block ? 1 : 0), inlines + (holdsWords(node) ? 1 : 0), context);
    }
  }

  private static boolean holdsWords(Node node) {
    return node instanceof Delimited
        || node instanceof Link
        || node instanceof Image
        || node instanceof InlineFootnote;
  }
}
