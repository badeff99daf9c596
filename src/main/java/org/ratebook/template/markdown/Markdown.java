package org.ratebook.template.markdown;

import java.util.LinkedHashSet;
import java.util.List;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Delimited;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads Markdown into the document tree, and reports whatever the tree cannot hold. */
public final class Markdown {
  private static final int DEEPEST = 40;

  /** The parser goes a little beyond the limit, so that what is over it can be told. */
  private static final int DEEPEST_NESTING = DEEPEST + 4;

  /**
   * Indented code is off because people indent paragraphs. HTML blocks are off so that each tag is
   * judged by itself. Lists have their own parser, which knows letters and Roman numerals.
   */
  private static final Parser PARSER =
      Parser.builder()
          .enabledBlockTypes(
              new LinkedHashSet<>(
                  List.of(
                      BlockQuote.class, Heading.class, FencedCodeBlock.class, ThematicBreak.class)))
          .customBlockParserFactory(LabelledItem::tryStart)
          .extensions(
              List.of(
                  TablesExtension.create(),
                  FootnotesExtension.builder().inlineFootnotes(true).build()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .maxOpenBlockParsers(DEEPEST_NESTING)
          .maxInlineNesting(DEEPEST_NESTING)
          .build();

  static final Sections UNCITED = (label, place) -> List.of();

  /** Registers each labelled heading, so that its section can be cited. */
  @FunctionalInterface
  public interface Sections {
    /** What to put before the heading's words. */
    List<Inline> labelled(String label, Place place);
  }

  private Markdown() {}

  /**
   * Reads a file and keeps every character as typed, as a redline must. What the tree has no place
   * for, such as a picture or a comment, stays as text, so there is nothing to report.
   */
  public static List<Block> asTyped(String text) {
    MarkdownContext context =
        new MarkdownContext(
            MarkdownSource.of("", text).tidied(), new Embeds(), false, false, new Problems());
    Node root = PARSER.parse(context.source().text().toString());
    LiteralText.restore(root, context);
    return BlockReader.read(root, context, UNCITED);
  }

  /**
   * Reads prose to be filed: headings are numbered, quotes curled and citations kept whole. Its
   * sections can be cited by page.
   */
  public static List<Block> typeset(
      MarkdownSource source, Embeds embeds, Sections sections, Problems problems) {
    return typeset(source, embeds, sections, true, problems);
  }

  /** Reads prose whose headings bring their own numbers, as a tariff's do. */
  public static List<Block> typesetUnnumbered(
      MarkdownSource source, Embeds embeds, Problems problems) {
    return typeset(source, embeds, UNCITED, false, problems);
  }

  private static List<Block> typeset(
      MarkdownSource source,
      Embeds embeds,
      Sections sections,
      boolean numbered,
      Problems problems) {
    MarkdownContext context =
        new MarkdownContext(
            source.withoutComments().withPointsApart().tidied(), embeds, true, numbered, problems);
    Node root = PARSER.parse(context.source().text().toString());
    requireShallow(root, 0, 0, context);
    return BlockReader.read(root, context, sections);
  }

  /** Beyond the limit, the parser would print the markers. */
  private static void requireShallow(
      Node parent, int blocks, int inlines, MarkdownContext context) {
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
      requireShallow(node, blocks + (block ? 1 : 0), inlines + (holdsWords(node) ? 1 : 0), context);
    }
  }

  private static boolean holdsWords(Node node) {
    return node instanceof Delimited
        || node instanceof Link
        || node instanceof Image
        || node instanceof InlineFootnote;
  }
}
