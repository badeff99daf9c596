package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Block;
import org.ratebook.document.Block.ItemList.Item;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;
import org.ratebook.render.pdf.typeset.BlockTypesetter.Region;

/** Sets a list, with each label hanging beside its item. Questions and answers are such items. */
record ListTypesetter(Block.ItemList list, BlockTypesetter blocks) {

  private static final float LABEL_GAP = 8;

  StripStack set(TextColumn measure) {
    TextColumn outer = outer(measure);
    TextColumn body = bodyMeasure(measure);
    float gap = blocks.region().gap;
    StripStack galley = new StripStack().skip(gap);
    for (Item item : list.items()) {
      StripStack text = inItem(item).set(item.body(), body);
      if (styleOf(item) == Style.QUESTION) {
        galley.skip(gap);
      }
      MeasuredText label = labelOf(item);
      float overhang = canOverhang(item, outer) ? overhang(label, outer, body) : 0;
      galley.add(blocks.hang(label, outer.inset(-overhang, 0), text, body));
    }
    return galley.skip(gap);
  }

  boolean isTooWide(TextColumn measure) {
    TextColumn body = bodyMeasure(measure);
    return list.items().stream().anyMatch(item -> inItem(item).anyTooWide(item.body(), body));
  }

  private BlockTypesetter inItem(Item item) {
    BlockTypesetter marked = blocks.within(item.change());
    return blocks.region() == Region.BODY ? marked.in(Region.LIST) : marked;
  }

  /** Testimony is the page's own text, and so is not set in as a list is. */
  private boolean isTestimony() {
    return list.items().stream()
        .map(ListTypesetter::styleOf)
        .anyMatch(style -> style == Style.QUESTION || style == Style.ANSWER);
  }

  private TextColumn outer(TextColumn measure) {
    return isTestimony() ? measure : measure.inset(blocks.region().listIndent, 0);
  }

  private TextColumn bodyMeasure(TextColumn measure) {
    float hang = isTestimony() ? BlockTypesetter.TAB : BlockTypesetter.TAB * 2 / 3;
    for (Item item : list.items()) {
      hang =
          Math.max(
              hang,
              (canOverhang(item, outer(measure)) ? widerLabel(item) : labelOf(item).naturalWidth())
                  + LABEL_GAP);
    }
    return outer(measure).inset(Math.min(hang, measure.width() / 3), 0);
  }

  /**
   * An old label and a new one reach into the space at their left, so that the list keeps its
   * indent. Beside a nested list's first item, that space may hold the outer label.
   */
  private boolean canOverhang(Item item, TextColumn outer) {
    float extra = labelOf(item).naturalWidth() - widerLabel(item);
    boolean clear = blocks.region() == Region.BODY || !item.equals(list.items().get(0));
    return extra > 0 && extra <= outer.left() && clear;
  }

  private static float overhang(MeasuredText label, TextColumn outer, TextColumn body) {
    return Math.max(
        0, Math.min(outer.left(), outer.left() + label.naturalWidth() + LABEL_GAP - body.left()));
  }

  private float widerLabel(Item item) {
    return Math.max(labelWithout(Change.DELETED, item), labelWithout(Change.INSERTED, item));
  }

  private float labelWithout(Change change, Item item) {
    List<Inline> label = new ArrayList<>(item.label());
    label.removeIf(inline -> inline instanceof Inline.Marked marked && marked.change() == change);
    return labelOf(new Item(label, item.body(), item.change())).naturalWidth();
  }

  private MeasuredText labelOf(Item item) {
    Style style = styleOf(item);
    TextStyle type = blocks.typeOf(style == Style.TITLE ? Style.PLAIN : style);
    return blocks.inlines().within(item.change()).phrase(item.label(), type);
  }

  private static Style styleOf(Item item) {
    for (Block block : item.body()) {
      Block first = InheritedChanges.unwrapped(block);
      if (!(first instanceof Block.Marked)) {
        return first instanceof Block.Paragraph paragraph ? paragraph.style() : Style.PLAIN;
      }
    }
    return Style.PLAIN;
  }
}
