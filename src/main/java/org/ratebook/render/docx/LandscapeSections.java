package org.ratebook.render.docx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Change;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;
import org.ratebook.render.layout.PageSize;
import org.ratebook.render.layout.WideTableFinder;

/** Divides a part into portrait and landscape sections, so that its wide tables fit. */
final class LandscapeSections {
  /** So little text joins the landscape pages beside it rather than have a page to itself. */
  private static final int FEW_CHARACTERS = 900;

  private static final int CHARACTERS_PER_LINE = 80;

  private static final BlockContext PORTRAIT = BlockContext.mainText(PageSize.PORTRAIT);

  private final List<Block> blocks;
  private final boolean[] turned;
  private final RevisionState versions;

  /**
   * What becomes one of Word's sections.
   *
   * @param versions those that hold the break at its end
   */
  record Stretch(PageSize paper, List<Block> blocks, RevisionState versions) {}

  private LandscapeSections(List<Block> blocks) {
    this.blocks = blocks.stream().flatMap(LandscapeSections::singly).toList();
    turned = new boolean[this.blocks.size()];
    versions =
        blocks.stream()
            .map(LandscapeSections::versionsOf)
            .reduce(RevisionState.NEITHER, RevisionState::or);
  }

  static List<Stretch> of(Part part) {
    if (part.layout().orientation() == PageLayout.Orientation.LANDSCAPE) {
      return List.of(new Stretch(PageSize.LANDSCAPE, part.blocks(), RevisionState.BOTH));
    }
    LandscapeSections sections = new LandscapeSections(part.blocks());
    sections.turnWideTables();
    sections.turnShortRuns();
    return sections.stretches();
  }

  private static Stream<Block> singly(Block block) {
    return block instanceof Block.Marked marked
        ? marked.body().stream().map(inner -> new Block.Marked(marked.change(), List.of(inner)))
        : Stream.of(block);
  }

  private static RevisionState versionsOf(Block block) {
    return RevisionState.of(block instanceof Block.Marked marked ? marked.change() : Change.KEPT);
  }

  private void turnWideTables() {
    WideTableFinder tooWide = table -> !new TableLayout(new BlockLayout(), table, PORTRAIT).fits();
    for (int i = 0; i < blocks.size(); i++) {
      if (!turned[i] && blocks.get(i).accept(tooWide)) {
        int start = i;
        while (start > 0 && !mayTurnAt(start)) {
          start--;
        }
        int end = i + 1;
        while (end < blocks.size() && !mayTurnAt(end)) {
          end++;
        }
        Arrays.fill(turned, start, end, true);
      }
    }
  }

  /** Not after a heading, nor where accepting or rejecting could leave a section empty. */
  private boolean mayTurnAt(int index) {
    Block before = blocks.get(index - 1);
    if (versionsOf(before) != versions || versionsOf(blocks.get(index)) != versions) {
      return false;
    }
    Block bare = before instanceof Block.Marked marked ? marked.body().get(0) : before;
    if (bare instanceof Block.Paragraph paragraph) {
      return paragraph.end() == Change.KEPT && paragraph.style() != Block.Paragraph.Style.TITLE;
    }
    return !(bare instanceof Block.Heading);
  }

  private void turnShortRuns() {
    for (int start = 0; start < blocks.size(); start = endOfStretch(start)) {
      int end = endOfStretch(start);
      if (!turned[start] && end - start < blocks.size() && isSlight(blocks.subList(start, end))) {
        Arrays.fill(turned, start, end, true);
      }
    }
  }

  private List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (int start = 0; start < blocks.size(); start = endOfStretch(start)) {
      int end = endOfStretch(start);
      PageSize paper = turned[start] ? PageSize.LANDSCAPE : PageSize.PORTRAIT;
      RevisionState ended = end < blocks.size() ? versions : RevisionState.BOTH;
      stretches.add(new Stretch(paper, blocks.subList(start, end), ended));
    }
    return stretches.isEmpty()
        ? List.of(new Stretch(PageSize.PORTRAIT, blocks, RevisionState.BOTH))
        : stretches;
  }

  private int endOfStretch(int start) {
    int end = start;
    while (end < turned.length && turned[end] == turned[start]) {
      end++;
    }
    return end;
  }

  private static boolean isSlight(List<Block> blocks) {
    int characters = 0;
    for (WordBlock block : new BlockLayout().of(blocks, PORTRAIT)) {
      if (block instanceof WordBlock.Grid grid) {
        characters += grid.rows().size() * CHARACTERS_PER_LINE;
      } else if (block instanceof WordBlock.Paragraph paragraph) {
        characters += CHARACTERS_PER_LINE;
        for (WordRun run : paragraph.runs()) {
          characters += run.content() instanceof WordRun.Words words ? words.text().length() : 0;
        }
      }
    }
    return characters <= FEW_CHARACTERS;
  }
}
