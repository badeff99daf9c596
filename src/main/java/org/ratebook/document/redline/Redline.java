package org.ratebook.document.redline;

import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.PageLayout;
import org.ratebook.document.Part;

/** Compares two versions of a document. */
public final class Redline {
  private Redline() {}

  /**
   * One tree that holds both versions, with what differs marked. Anchors are not compared: the
   * result has the new version's and no others.
   */
  public static List<Block> of(List<Block> old, List<Block> revised) {
    return BlockRedline.of(
        ChangeResolver.PRINT.blocks(old), ChangeResolver.ACCEPTANCE.blocks(revised));
  }

  /** The same for a part, its headers and footers included. The layout is the new version's. */
  public static Part of(Part old, Part revised) {
    PageLayout layout = revised.layout();
    return new Part(
        layout.with(
            of(old.layout().firstPage(), layout.firstPage()),
            of(old.layout().otherPages(), layout.otherPages())),
        of(old.blocks(), revised.blocks()));
  }

  private static PageLayout.HeaderFooter of(
      PageLayout.HeaderFooter old, PageLayout.HeaderFooter revised) {
    return new PageLayout.HeaderFooter(
        of(old.header(), revised.header()), of(old.footer(), revised.footer()));
  }
}
