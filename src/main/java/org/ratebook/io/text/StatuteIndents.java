package org.ratebook.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;

/**
 * Sets labelled items as statutes print them: indented paragraphs that start with their labels. An
 * amendment often gives a paragraph a label, breaks it into clauses or moves a clause down a level.
 * In this form a redline marks just that, where a list would be struck and inserted whole.
 */
public final class StatuteIndents {
  private static final String STEP = "    ";
  private static final List<Inline> BULLET = Inline.of("•");
  private static final Pattern LABEL =
      Pattern.compile("(?:\\((?:\\d{1,3}|[a-zA-Z]{1,2}|[ivxIVX]{3,6})\\)){1,6} ");

  private final List<Block> result = new ArrayList<>();
  private final List<Block.ItemList.Item> bullets = new ArrayList<>();

  /** The indent and labels that the next paragraph starts with, if it opens an item. */
  private String opening = "";

  private StatuteIndents() {}

  public static List<Block> runIn(List<Block> blocks) {
    StatuteIndents indents = new StatuteIndents();
    blocks.forEach(block -> indents.add(block, ""));
    indents.endBullets();
    return indents.result;
  }

  private void add(Block block, String indent) {
    if (block instanceof Block.ItemList list) {
      list.items().forEach(item -> add(item, indent));
      return;
    }
    endBullets();
    if (block instanceof Block.Paragraph paragraph) {
      List<Inline> content = new ArrayList<>(Inline.of(opening.isEmpty() ? indent : opening));
      content.addAll(paragraph.content());
      result.add(new Block.Paragraph(paragraph.style(), paragraph.alignment(), content));
      opening = "";
    } else {
      endOpening();
      result.add(
          block instanceof Block.Quotation quote
              ? new Block.Quotation(runIn(quote.body()))
              : block);
    }
  }

  private void add(Block.ItemList.Item item, String indent) {
    if (!item.label().equals(BULLET)) {
      endBullets();
      opening = (opening.isEmpty() ? indent : opening) + Inline.plainText(item.label()) + " ";
    } else if (!startsWithLabel(item.body())) {
      endOpening();
      bullets.add(new Block.ItemList.Item(BULLET, runIn(item.body())));
      return;
    }
    // A bullet before a label is how Markdown indents the label, so it is not printed.
    item.body().forEach(block -> add(block, indent + STEP));
    endOpening();
  }

  private static boolean startsWithLabel(List<Block> body) {
    Block first = body.isEmpty() ? null : body.get(0);
    return first instanceof Block.ItemList list
        ? !list.items().get(0).label().equals(BULLET)
        : first instanceof Block.Paragraph paragraph
            && LABEL.matcher(Inline.plainText(paragraph.content())).lookingAt();
  }

  /** A label that no paragraph follows stands by itself. */
  private void endOpening() {
    if (!opening.isEmpty()) {
      result.add(
          Block.Paragraph.of(Block.Paragraph.Style.PLAIN, Inline.of(opening.stripTrailing())));
      opening = "";
    }
  }

  private void endBullets() {
    if (!bullets.isEmpty()) {
      result.add(new Block.ItemList(bullets));
      bullets.clear();
    }
  }
}
