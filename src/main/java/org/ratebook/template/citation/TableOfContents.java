package org.ratebook.template.citation;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.Part;
import org.ratebook.problem.Problems;
import org.ratebook.template.engine.TemplateTracer;

/** Fills in each empty table of contents from the headings that follow it. */
final class TableOfContents extends DocumentRewriter {
  private static final int DEEPEST_LEVEL = 3;

  private final String document;
  private final List<Block.Contents.Entry> entries = new ArrayList<>();
  private boolean asked;

  private TableOfContents(String document) {
    this.document = document;
  }

  static List<Part> fillIn(
      String document, List<Part> parts, TemplateTracer tracer, Problems problems) {
    TableOfContents contents = new TableOfContents(document);
    List<Part> anchored = new ArrayList<>();
    List<Block.Contents.Entry> most = List.of();
    for (Part part : parts) {
      int before = contents.entries.size();
      anchored.add(new Part(part.layout(), contents.blocks(part.blocks())));
      // Each part counts its pages from 1, so only one can be listed: that of the main text.
      if (contents.entries.size() - before > most.size()) {
        most = List.copyOf(contents.entries.subList(before, contents.entries.size()));
      }
    }
    if (!contents.asked) {
      return parts;
    }
    if (most.isEmpty() && !tracer.hasFailed()) {
      problems.warning(
          tracer.text(),
          "the table of contents is empty, because no heading follows it",
          "Start each section with a line such as ## Introduction.");
    }
    Block filled = new Block.Contents(most);
    DocumentRewriter filling =
        new DocumentRewriter() {
          @Override
          protected Block block(Block block) {
            return block instanceof Block.Contents ? filled : super.block(block);
          }
        };
    return anchored.stream().map(filling::part).toList();
  }

  @Override
  protected Block block(Block block) {
    asked |= block instanceof Block.Contents;
    if (!(asked && block instanceof Block.Heading heading && heading.level() <= DEEPEST_LEVEL)) {
      return super.block(block);
    }
    String anchor = document + " heading " + (entries.size() + 1);
    entries.add(
        new Block.Contents.Entry(
            heading.level(),
            Inline.plainText(heading.number()),
            heading.content().stream()
                .filter(each -> !(each instanceof Inline.Footnote || each instanceof Inline.Anchor))
                .toList(),
            Inline.PageReference.of(anchor, anchor, Inline.PageReference.Form.PAGES)));
    List<Inline> content = new ArrayList<>(inlines(heading.content()));
    content.add(0, new Inline.Anchor(anchor));
    return new Block.Heading(heading.level(), heading.number(), heading.alignment(), content);
  }
}
