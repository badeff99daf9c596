package org.ratebook.template.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Inline;

/** Turns parsed Markdown into blocks of the document tree. */
final class BlockReader {
  /** Each space at the start of a line, which a writer would otherwise swallow. */
  private static final Pattern INDENT = Pattern.compile("(?m)(?:^|\\G) ");

  private final MarkdownContext context;
  private final Outline outline;
  private final Footnotes footnotes;
  private final PipeTables tables;
  private final Markdown.Sections sections;
  private boolean inFootnote;

  private BlockReader(Node root, MarkdownContext context, Markdown.Sections sections) {
    this.sections = sections;
    this.context = context;
    this.outline = new Outline(root, context);
    this.footnotes = new Footnotes(root, context);
    this.tables = new PipeTables(context, this::inlines);
  }

  static List<Block> read(Node root, MarkdownContext context, Markdown.Sections sections) {
    return new BlockReader(root, context, sections)
        .blocks(root, context.typeset() ? Style.BODY : Style.PLAIN);
  }

  private List<Block> blocks(Node parent, Style style) {
    return run(new ArrayDeque<>(MarkdownContext.children(parent)), style);
  }

  /** Reads nodes up to the next {@link Embed.Close}, or to their end. */
  private List<Block> run(Deque<Node> nodes, Style style) {
    List<Block> blocks = new ArrayList<>();
    while (!nodes.isEmpty()) {
      if (nodes.peek() instanceof LabelledItem) {
        blocks.add(list(nodes, style));
        continue;
      }
      Node node = nodes.pop();
      Embed embed = generated(node);
      if (embed instanceof Embed.Close) {
        break;
      } else if (embed instanceof Embed.Open open) {
        List<Block> body = run(nodes, style);
        context.problems().run(() -> blocks.addAll(open.wrap().apply(body)));
      } else if (embed instanceof Embed.Blocks ready) {
        blocks.addAll(ready.blocks());
      } else if (!(node instanceof FootnoteDefinition)) {
        blocks.add(block(node, style));
      }
    }
    return blocks;
  }

  /** The embed, if the node is nothing but the marker of one that takes lines of its own. */
  private @Nullable Embed generated(Node node) {
    if (node instanceof Paragraph
        && node.getFirstChild() instanceof Text text
        && text.getNext() == null) {
      List<Embed> pieces = context.embeds().split(text.getLiteral());
      return pieces.size() == 1 && !Embeds.isInline(pieces.get(0)) ? pieces.get(0) : null;
    }
    return null;
  }

  private Block block(Node node, Style style) {
    if (node instanceof Paragraph) {
      tables.reportIfBroken(node);
      List<Inline> content = inlines(node);
      boolean address = content.stream().anyMatch(Inline.LineBreak.class::isInstance);
      return Block.Paragraph.of(address ? inner(style) : style, content);
    } else if (node instanceof Heading heading) {
      return heading(heading);
    } else if (node instanceof BlockQuote) {
      return new Block.Quotation(blocks(node, inner(style)));
    } else if (node instanceof TableBlock) {
      return tables.read(node);
    } else if (node instanceof ThematicBreak) {
      return new Block.Rule();
    }
    if (node instanceof FencedCodeBlock fenced && !fenced.getInfo().matches("[a-z]*")) {
      context.error(node, "words right after ``` are not printed", "Put them on the next line.");
    }
    // What is left is fenced text, or a line like "[Note]: reserved", which defines a link.
    String literal =
        node instanceof FencedCodeBlock fenced ? fenced.getLiteral() : context.typed(node);
    String indented = context.typeset() ? INDENT.matcher(literal).replaceAll("\u00a0") : literal;
    return Block.Paragraph.of(inner(style), reader(node).readLiteral(indented.stripTrailing()));
  }

  private Block heading(Heading heading) {
    Outline.Section section = outline.section(heading);
    List<Inline> content = new ArrayList<>();
    outline
        .labelOf(section)
        .flatMap(
            label -> context.problems().attempt(() -> sections.labelled(label, section.place())))
        .ifPresent(content::addAll);
    content.addAll(inlines(heading));
    return new Block.Heading(section.level(), section.number(), Alignment.LEFT, content);
  }

  private static Style inner(Style outer) {
    return outer == Style.BODY ? Style.PLAIN : outer;
  }

  private Block list(Deque<Node> nodes, Style style) {
    List<LabelledItem> typed = new ArrayList<>();
    while (nodes.peek() instanceof LabelledItem item && !endsBefore(item, typed)) {
      typed.add(item);
      nodes.pop();
      // A footnote written under its item does not end the list.
      while (nodes.peek() instanceof FootnoteDefinition) {
        nodes.pop();
      }
    }
    List<String> labels =
        ItemLabels.printed(typed.stream().map(LabelledItem::label).toList(), context.typeset());
    List<Block.ItemList.Item> items = new ArrayList<>();
    for (int i = 0; i < typed.size(); i++) {
      items.add(
          new Block.ItemList.Item(Inline.of(labels.get(i)), blocks(typed.get(i), inner(style))));
    }
    return new Block.ItemList(items);
  }

  /** A question and its answer are a list by themselves, apart from any list around them. */
  private boolean endsBefore(LabelledItem next, List<LabelledItem> list) {
    if (!context.typeset() || list.isEmpty()) {
      return false;
    }
    String last = list.get(list.size() - 1).label();
    return (next.label().equals("Q.") && !last.equals("P."))
        || (last.equals("A.") && list.get(0).label().equals("Q."));
  }

  private List<Block> footnote(Node marker) {
    if (inFootnote) {
      context.error(
          marker, "a footnote cannot have a footnote", "Put these words in the footnote itself.");
      return List.of();
    }
    inFootnote = true;
    List<Block> body =
        marker instanceof FootnoteReference reference
            ? blocks(footnotes.definition(reference), Style.SMALL)
            : List.of(Block.Paragraph.of(Style.SMALL, inlines(marker)));
    inFootnote = false;
    return body;
  }

  private List<Inline> inlines(Node node) {
    return reader(node).read();
  }

  private InlineReader reader(Node node) {
    return new InlineReader(node, context, outline, this::footnote);
  }
}
