package org.ratebook.template.markdown;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/**
 * Turns back into typed text whatever the readers would refuse, reword or leave out, so that a
 * redline can mark any change to it.
 */
record LiteralText(MarkdownContext context) {
  private static final Pattern EMPHASIS_TAG =
      Pattern.compile("<(/?)(" + String.join("|", InlineReader.TAGS.keySet()) + ")>");
  private static final Pattern BREAK_TAG = Pattern.compile("<br ?/?>");

  static void restore(Node root, MarkdownContext context) {
    LiteralText restorer = new LiteralText(context);
    restorer.visit(root, false);
    restorer.restoreLoneFootnotes(root);
  }

  private void visit(Node parent, boolean inFootnote) {
    Map<String, Node> openTags = new HashMap<>();
    for (Node node : MarkdownContext.children(parent)) {
      boolean footnote =
          node instanceof FootnoteDefinition
              || node instanceof InlineFootnote
              || node instanceof FootnoteReference;
      if (node instanceof HtmlInline tag) {
        tag(tag, openTags);
      } else if (isUnprintable(node) || (footnote && inFootnote)) {
        restore(node);
      } else {
        visit(node, inFootnote || footnote);
      }
    }
    openTags.values().forEach(this::restore);
  }

  private boolean isUnprintable(Node node) {
    return node instanceof Link
        || node instanceof Image
        || node instanceof Code
        || node instanceof FencedCodeBlock
        || (node instanceof TableBlock && PipeTables.losesCells(node, context));
  }

  private void tag(HtmlInline html, Map<String, Node> open) {
    Matcher tag = EMPHASIS_TAG.matcher(html.getLiteral());
    boolean understood;
    if (!tag.matches()) {
      understood = BREAK_TAG.matcher(html.getLiteral()).matches();
    } else if (tag.group(1).isEmpty()) {
      understood = open.putIfAbsent(tag.group(2), html) == null;
    } else {
      understood = open.remove(tag.group(2)) != null;
    }
    if (!understood) {
      restore(html);
    }
  }

  private void restoreLoneFootnotes(Node root) {
    List<FootnoteReference> markers = MarkdownContext.descendants(root, FootnoteReference.class);
    Set<String> unanswered = new HashSet<>();
    markers.forEach(marker -> unanswered.add(Footnotes.key(marker.getLabel())));
    for (FootnoteDefinition note : MarkdownContext.descendants(root, FootnoteDefinition.class)) {
      if (!unanswered.remove(Footnotes.key(note.getLabel()))) {
        restore(note);
      }
    }
    markers.stream()
        .filter(marker -> unanswered.contains(Footnotes.key(marker.getLabel())))
        .forEach(this::restore);
  }

  private void restore(Node node) {
    String typed = context.typed(node);
    if (node instanceof org.commonmark.node.Block) {
      Paragraph paragraph = new Paragraph();
      paragraph.appendChild(new Text(typed.stripTrailing()));
      node.insertBefore(paragraph);
    } else {
      node.insertBefore(new Text(typed.replace('\n', ' ')));
    }
    node.unlink();
  }
}
