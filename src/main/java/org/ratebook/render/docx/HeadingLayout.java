package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.render.docx.BlockContext.Region;
import org.ratebook.render.docx.ParagraphFormat.Indent;
import org.ratebook.render.docx.WordBlock.Paragraph;

/** Lays out a heading, and its entry in a table of contents, each with its number hanging. */
record HeadingLayout(BlockLayout blocks) {
  private static final int TAB = WordStyle.TAB;
  private static final int DEEPEST_INDENT = 3;

  WordBlock heading(Block.Heading heading, BlockContext context) {
    WordStyle style = WordStyle.heading(heading.level());
    List<WordRun> runs = new ArrayList<>(blocks.runs(heading.number(), context));
    RevisionState numbered = WordRun.versionsOf(runs);
    ParagraphFormat plain = context.format(style).aligned(heading.alignment());
    ParagraphFormat hanging = plain;
    if (numbered != RevisionState.NEITHER && heading.alignment() == Alignment.LEFT) {
      BlockContext outer = context.inset(TAB * Math.min(style.outlineLevel(), DEEPEST_INDENT), 0);
      BlockContext text =
          outer.inset(Math.max(TAB, TimesWidth.of(runs, style).line() + BlockLayout.LABEL_GAP), 0);
      hanging = text.format(style).hanging(outer.left());
      runs.add(new WordRun(WordRun.Sign.TAB, numbered));
    } else if (numbered != RevisionState.NEITHER) {
      runs.add(WordRun.of(" ", numbered));
    }
    runs.addAll(blocks.runs(heading.content(), context));
    ParagraphFormat before = numbered.has(RevisionState.OLD) ? hanging : plain;
    ParagraphFormat after = numbered.has(RevisionState.NEW) ? hanging : plain;
    Paragraph paragraph = new Paragraph(runs, context.versions(), before, after);
    int gap = context.region().gap;
    return context.region() == Region.BODY
        ? paragraph
        : paragraph.reformatted(RevisionState.BOTH, format -> format.spaced(gap, gap));
  }

  WordBlock entry(Block.Contents.Entry entry, BlockContext context) {
    RevisionState versions = context.versions();
    WordStyle style = WordStyle.contents(entry.level());
    BlockContext outer =
        context.inset(TAB * Math.max(0, Math.min(entry.level() - 1, DEEPEST_INDENT)), 0);
    List<WordRun> runs = new ArrayList<>();
    int left = outer.left();
    if (!entry.number().isEmpty()) {
      runs.add(WordRun.of(entry.number(), versions));
      left += Math.max(TAB, TimesWidth.of(runs, style).line() + BlockLayout.LABEL_GAP / 2);
      runs.add(new WordRun(WordRun.Sign.TAB, versions));
    }
    runs.addAll(blocks.runs(entry.title(), context));
    runs.add(new WordRun(WordRun.Sign.TAB, versions));
    runs.addAll(blocks.runs(List.of(entry.page()), context));
    Indent indent =
        new Indent(outer.left(), left, outer.right(), List.of(), context.full() - context.right());
    return new Paragraph(runs, versions, style.format().indented(indent));
  }
}
