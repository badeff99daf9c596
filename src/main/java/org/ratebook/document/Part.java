package org.ratebook.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A run of pages with one layout, such as a cover or the body of a letter. Each part starts on a
 * new page and counts its own pages from 1.
 *
 * @param title present where the part opens a work of its own, such as a tariff record in an
 *     exhibit, which has a bookmark and numbers its footnotes from 1
 */
public record Part(PageLayout layout, List<Block> blocks, Optional<String> title) {
  public Part {
    blocks = List.copyOf(blocks);
  }

  public Part(PageLayout layout, List<Block> blocks) {
    this(layout, blocks, Optional.empty());
  }

  /** With some blocks above the header of every page. */
  public Part under(List<Block> top) {
    return new Part(
        layout.with(layout.firstPage().under(top), layout.otherPages().under(top)), blocks, title);
  }

  /** Its blocks, divided so that each page of a workbook's sheet is a list to itself. */
  public List<List<Block>> dividedAtSheetPages() {
    List<List<Block>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= blocks.size(); end++) {
      if (end == blocks.size()
          || blocks.get(end) instanceof SheetPage
          || blocks.get(end - 1) instanceof SheetPage) {
        runs.add(blocks.subList(start, end));
        start = end;
      }
    }
    // A sheet's page is a new one already.
    runs.removeIf(
        run ->
            run.size() < blocks.size() && run.stream().allMatch(Block.PageBreak.class::isInstance));
    return runs;
  }

  public Part titled(String title) {
    return new Part(layout, blocks, Optional.of(title));
  }
}
