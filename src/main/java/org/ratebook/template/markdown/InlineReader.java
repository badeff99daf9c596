package org.ratebook.template.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;

/** Reads the words of one paragraph, heading or cell. */
final class InlineReader {
  private static final Pattern TAG = Pattern.compile("<(/?)([a-z]+)\\s*/?>");
  static final Map<String, Inline.Emphasis> TAGS =
      Map.of(
          "sub", Inline.Emphasis.SUBSCRIPT,
          "sup", Inline.Emphasis.SUPERSCRIPT,
          "u", Inline.Emphasis.UNDERLINE,
          "b", Inline.Emphasis.BOLD,
          "i", Inline.Emphasis.ITALIC);

  private final MarkdownContext context;
  private final Outline outline;
  private final Function<Node, List<Block>> footnotes;
  private final Node block;
  private final List<Inline> inlines = new ArrayList<>();
  private final List<Inline.Emphasis> emphasis = new ArrayList<>();
  private final Map<String, HtmlInline> openTags = new LinkedHashMap<>();

  /** Typed text in the present style, held back so that it is set as one run. */
  private final StringBuilder pending = new StringBuilder();

  private char previous = '\n';

  InlineReader(
      Node block, MarkdownContext context, Outline outline, Function<Node, List<Block>> footnotes) {
    this.block = block;
    this.context = context;
    this.outline = outline;
    this.footnotes = footnotes;
  }

  List<Inline> read() {
    MarkdownContext.children(block).forEach(this::visit);
    flush();
    openTags.forEach(
        (name, tag) ->
            context.error(
                tag, "<" + name + "> is never closed", "Add </" + name + "> in this paragraph."));
    return inlines;
  }

  /** Reads text in which nothing is markup. */
  List<Inline> readLiteral(String text) {
    embed(text);
    return inlines;
  }

  private void visit(Node node) {
    if (node instanceof Text text) {
      pending.append(text.getLiteral());
    } else if (node instanceof SoftLineBreak) {
      pending.append(previous == '\n' && pending.isEmpty() ? "" : " ");
    } else if (node instanceof HardLineBreak) {
      lineBreak();
    } else if (node instanceof Emphasis) {
      emphasized(node, Inline.Emphasis.ITALIC);
    } else if (node instanceof StrongEmphasis) {
      emphasized(node, Inline.Emphasis.BOLD);
    } else if (node instanceof Code code) {
      flush();
      embed(code.getLiteral());
    } else if (node instanceof Link link) {
      link(link);
    } else if (node instanceof HtmlInline tag) {
      tag(tag);
    } else if (node instanceof FootnoteReference || node instanceof InlineFootnote) {
      flush();
      inlines.add(new Inline.Footnote(footnotes.apply(node)));
    } else {
      context.error(
          node, "a picture cannot be placed in a document", "File the picture as an attachment.");
    }
  }

  private void emphasized(Node node, Inline.Emphasis kind) {
    flush();
    emphasis.add(kind);
    MarkdownContext.children(node).forEach(this::visit);
    flush();
    emphasis.remove(kind);
  }

  /** Paper cannot be clicked, so the address is printed unless the link's words are the address. */
  private void link(Link link) {
    MarkdownContext.children(link).forEach(this::visit);
    flush();
    String address = link.getDestination().replaceFirst("^mailto:", "");
    if (!(link.getFirstChild() instanceof Text text && text.getLiteral().equals(address))) {
      embed(" (" + address + (link.getTitle() == null ? "" : ", " + link.getTitle()) + ")");
    }
  }

  private void tag(HtmlInline html) {
    Matcher tag = TAG.matcher(html.getLiteral().toLowerCase(Locale.ROOT));
    String name = tag.matches() ? tag.group(2) : "";
    Inline.Emphasis kind = TAGS.get(name);
    flush();
    if (name.equals("br")) {
      lineBreak();
    } else if (kind == null) {
      context.error(
          html,
          context.embeds().words(html.getLiteral()) + " is HTML that cannot be printed",
          "The tags that work are <sub>, <sup>, <u>, <b>, <i> and <br>. To print a <, type \\<.");
    } else if (tag.group(1).isEmpty()) {
      openTags.put(name, html);
      emphasis.add(kind);
    } else if (openTags.remove(name) == null) {
      context.error(html, "</" + name + "> closes nothing", "Put <" + name + "> before it.");
    } else {
      emphasis.remove(kind);
    }
  }

  private void lineBreak() {
    flush();
    inlines.add(new Inline.LineBreak());
    previous = '\n';
  }

  private void flush() {
    String typed = pending.toString().replace(LabelledItem.FLAG, "");
    pending.setLength(0);
    embed(context.typeset() ? Typography.set(typed, previous) : typed.replace('\t', ' '));
  }

  private void embed(String text) {
    for (Embed embed : context.embeds().split(text.replace(LabelledItem.FLAG, ""))) {
      if (embed instanceof Embed.Words words) {
        warnOfDoubledSign(words.text());
        words(context.typeset() ? Typography.keepCitationsWhole(words.text()) : words.text());
      } else if (embed instanceof Embed.Field field) {
        inlines.add(field.field());
        previous = '0';
      } else if (embed instanceof Embed.Point point) {
        inlines.add(point.anchor());
      } else if (embed instanceof Embed.Later later) {
        context.problems().run(() -> words(later.words().get()));
      } else if (embed instanceof Embed.SectionNumber reference) {
        context.problems().run(() -> words(outline.citation(reference)));
      } else {
        context.error(
            block, "a table or a layout cannot stand inside ```", "Close the ``` before it.");
      }
    }
  }

  /** It is natural to type $${rates.charge}, not knowing that the figure brings its own sign. */
  private void warnOfDoubledSign(String next) {
    if ((previous == '$' || previous == '%')
        && next.replaceFirst("^−", "").indexOf(previous) == 0) {
      context.warning(
          block,
          "this paragraph prints " + previous + " twice in a row",
          "A figure prints with its own " + previous + ". Delete the typed one.");
    }
  }

  private void words(String text) {
    Set<Inline.Emphasis> style = Set.copyOf(emphasis);
    String[] lines = text.replace('\t', ' ').split("\\R", -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        inlines.add(new Inline.LineBreak());
        previous = '\n';
      }
      if (!lines[i].isEmpty()) {
        append(lines[i], style);
      }
    }
  }

  private void append(String line, Set<Inline.Emphasis> style) {
    int last = inlines.size() - 1;
    if (last >= 0 && inlines.get(last) instanceof Inline.Text run && run.emphasis().equals(style)) {
      inlines.set(last, new Inline.Text(run.text() + line, style));
    } else {
      inlines.add(new Inline.Text(line, style));
    }
    previous = line.charAt(line.length() - 1);
  }
}
