package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.render.docx.BlockContext.Region;
import org.ratebook.render.docx.BlockContext.Trait;
import org.ratebook.render.layout.PageSize;

/** Flattens the inlines of one paragraph into runs. */
final class InlineLayout implements Inline.Visitor<List<WordRun>> {
  private static final char SOFT_HYPHEN = 0xAD;

  private final BlockLayout blocks;
  private final BlockContext context;

  /** A field has no emphasis of its own, so it matches the "Page" before it. */
  private Set<Emphasis> latest = Set.of();

  InlineLayout(BlockLayout blocks, BlockContext context) {
    this.blocks = blocks;
    this.context = context;
  }

  List<WordRun> runs(List<Inline> inlines) {
    List<WordRun> runs = new ArrayList<>();
    inlines.forEach(inline -> runs.addAll(inline.accept(this)));
    return runs;
  }

  @Override
  public List<WordRun> visit(Inline.Text text) {
    latest = text.emphasis();
    List<WordRun> runs = new ArrayList<>();
    StringTokenizer parts = new StringTokenizer(text.text(), "\t" + SOFT_HYPHEN, true);
    while (parts.hasMoreTokens()) {
      String part = parts.nextToken();
      runs.add(
          run(
              switch (part.charAt(0)) {
                case '\t' -> WordRun.Sign.TAB;
                case SOFT_HYPHEN -> WordRun.Sign.SOFT_HYPHEN;
                default -> new WordRun.Words(part, latest);
              }));
    }
    return runs;
  }

  @Override
  public List<WordRun> visit(Inline.Link link) {
    return visit(Inline.Text.of(link.words()));
  }

  @Override
  public List<WordRun> visit(Inline.LineBreak lineBreak) {
    return List.of(run(WordRun.Sign.LINE_BREAK));
  }

  @Override
  public List<WordRun> visit(Inline.Footnote footnote) {
    RevisionState versions = context.versions();
    BlockContext outer =
        BlockContext.of(Region.FOOTNOTE, WordStyle.twips(PageSize.PORTRAIT.textWidth()), versions);
    BlockContext inner = outer.inset(WordStyle.TAB / 2, 0);
    List<WordBlock> body = blocks.afterLabel(footnote.body(), inner);
    if (!context.is(Trait.MAIN_TEXT)) {
      return inBrackets(body, versions);
    }
    List<WordBlock> numbered =
        WordBlocks.labelled(List.of(run(WordRun.Sign.NOTE_NUMBER)), outer, inner, body);
    return List.of(run(new WordRun.Note(WordBlocks.of(numbered, versions))));
  }

  @Override
  public List<WordRun> visit(Inline.Marked marked) {
    InlineLayout inside = new InlineLayout(blocks, context.marked(marked.change()));
    inside.latest = latest;
    List<WordRun> runs = inside.runs(marked.content());
    latest = inside.latest;
    return runs;
  }

  @Override
  public List<WordRun> visit(Inline.Anchor anchor) {
    blocks.anchors().add(anchor.name());
    return List.of(run(new WordRun.Bookmark(anchor.name())));
  }

  @Override
  public List<WordRun> visit(Inline.PageReference reference) {
    return List.of(run(new WordRun.Reference(reference, latest)));
  }

  @Override
  public List<WordRun> visit(Inline.PageField field) {
    return List.of(run(new WordRun.PageValue(field, latest)));
  }

  private WordRun run(WordRun.Content content) {
    return new WordRun(content, context.versions());
  }

  private static List<WordRun> inBrackets(List<WordBlock> note, RevisionState versions) {
    List<WordRun> runs = new ArrayList<>(List.of(WordRun.of(" [", versions)));
    RevisionState ended = RevisionState.NEITHER;
    for (WordBlock.Paragraph paragraph : WordBlocks.paragraphs(note).toList()) {
      RevisionState present = paragraph.versions().or(WordRun.versionsOf(paragraph.runs()));
      if (ended.and(present) != RevisionState.NEITHER) {
        runs.add(WordRun.of(" ", ended.and(present)));
      }
      runs.addAll(paragraph.runs());
      ended = ended.without(present).or(paragraph.versions());
    }
    runs.add(WordRun.of("]", versions));
    return runs;
  }
}
