package org.ratebook.document.redline;

import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Part;

/**
 * Counts the marks of a redline, or accepts them as Word's Accept All does. Adjacent runs of equal
 * emphasis come out as one, and empty runs are left out. Two lists become one when all that stood
 * between them is taken away.
 */
public final class TrackedChanges {

  private TrackedChanges() {}

  /** The new version. */
  public static Part accept(Part marked) {
    return ChangeResolver.ACCEPTANCE.part(marked);
  }

  /** Whether anything is inserted or deleted. */
  public static boolean anyIn(List<Block> blocks) {
    return count(blocks) > 0;
  }

  public static boolean anyIn(Part part) {
    ChangeCounter counter = new ChangeCounter();
    counter.part(part);
    return counter.stretches() > 0;
  }

  /** The places that changed. Marks with nothing kept between them count as one. */
  public static int count(List<Block> blocks) {
    ChangeCounter counter = new ChangeCounter();
    counter.blocks(blocks);
    return counter.stretches();
  }
}
