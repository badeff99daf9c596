package org.ratebook.render.pdf.typeset;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Alignment;
import org.ratebook.document.Inline;
import org.ratebook.document.Inline.Emphasis;
import org.ratebook.document.Table;
import org.ratebook.document.Table.Row.Kind;
import org.ratebook.render.layout.TableRules;
import org.ratebook.render.pdf.strip.PlacedItem.Rule;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;
import org.ratebook.render.pdf.strip.TextColumn;
import org.ratebook.render.pdf.strip.TextStyle;

/**
 * Typesets a table: its caption, head, rows and notes, and where pages may end among them.
 *
 * @param title what it is called where it continues: its own caption, or that of its series
 */
record TableTypesetter(
    Table table, List<Inline> title, TableGrid grid, TextColumn bounds, BlockTypesetter blocks) {

  private static final float UNDER_CAPTION = 5;
  private static final float BETWEEN_PANELS = 18;
  private static final float AROUND_RULES = 1.5f;

  /** A table of up to this share of a page moves whole to the next rather than be divided. */
  private static final float SMALL_SHARE = 0.45f;

  /**
   * So does one of thirteen months and a total, which is read as a whole, if a page can hold it.
   */
  private static final int SHORT_ROWS = 14;

  private static final float SHORT_SHARE = 0.8f;

  StripStack set(float leastWidth) {
    List<TablePanel> panels = grid.panels(bounds, leastWidth);
    List<List<TableGrid.Row>> bands =
        panels.size() == 1 ? List.of(grid.body()) : bands(panels.get(0));
    StripStack stack = new StripStack();
    for (int b = 0; b < bands.size(); b++) {
      List<TableGrid.Row> rows = bands.get(b);
      for (int p = 0; p < panels.size(); p++) {
        TablePanel panel = panels.get(p);
        boolean continued = b > 0 || p > 0;
        StripStack set = panel(rows, panel, continued);
        if (b == bands.size() - 1 && p == panels.size() - 1) {
          addNotes(set, panel);
        }
        float wholeShare = rows.size() <= SHORT_ROWS ? SHORT_SHARE : SMALL_SHARE;
        if (set.height() <= blocks.pageHeight() * wholeShare) {
          set.keepTogether(Bond.LOOSE);
        } else if (continued || (panels.size() > 1 && continuesSeries())) {
          stack.add(Strip.PAGE_BREAK);
        }
        stack.skip(continued ? BETWEEN_PANELS : 0).add(set);
      }
    }
    return stack;
  }

  /**
   * The rows of a table whose columns take several pages, cut at headings into as much as a page
   * holds, so that the rest of a row is on the next page and not after the table's last row.
   */
  private List<List<TableGrid.Row>> bands(TablePanel panel) {
    List<TableGrid.Row> rows = grid.body();
    float room =
        blocks.pageHeight() - head(panel).height() - TextStyle.CAPTION.leading() - BETWEEN_PANELS;
    List<List<TableGrid.Row>> bands = new ArrayList<>();
    int band = 0;
    int section = 0;
    float used = 0;
    for (int end = 1; end <= rows.size(); end++) {
      if (end < rows.size() && !isFirstHeading(rows, end)) {
        continue;
      }
      float height = body(rows.subList(section, end), panel).height() + UNDER_CAPTION;
      if (section > band && used + height > room) {
        bands.add(rows.subList(band, section));
        band = section;
        used = 0;
      }
      used += height;
      section = end;
    }
    bands.add(rows.subList(band, rows.size()));
    return bands;
  }

  private static boolean isFirstHeading(List<TableGrid.Row> rows, int index) {
    return rows.get(index).kind() == Kind.HEADING && rows.get(index - 1).kind() != Kind.HEADING;
  }

  private StripStack panel(List<TableGrid.Row> rows, TablePanel panel, boolean continued) {
    StripStack head = head(panel);
    StripStack repeatedHead = caption(true).add(head);
    StripStack body = body(rows, panel);
    if (repeatedHead.height() <= blocks.pageHeight() / 2) {
      body.changeAll(strip -> strip.withRepeatedHead(repeatedHead.strips()));
    }
    StripStack stack = caption(continued).add(head);
    if (!continued && continuesSeries()) {
      stack.changeFirst(first -> first.withRepeatedHead(caption(true).strips()));
    }
    stack.keepTogether(Bond.FIRM).keepWithNext(Bond.FIRM).add(body);
    return stack.changeLast(last -> withClosingRule(last, panel.bounds()));
  }

  private static Strip withClosingRule(Strip last, TextColumn across) {
    Rule rule = new Rule(across.left(), last.height() + AROUND_RULES, across.width(), Rule.THICK);
    return last.padded(0, AROUND_RULES + Rule.THICK).with(rule);
  }

  /** Whether it goes by the caption of an earlier table. */
  private boolean continuesSeries() {
    return !title.equals(table.caption());
  }

  private StripStack caption(boolean continued) {
    List<Inline> content = new ArrayList<>(continued ? title : table.caption());
    if (continued) {
      content.add(Inline.Text.of(" (continued)"));
    }
    TextStyle font = title.isEmpty() ? TextStyle.SMALL.with(Emphasis.ITALIC) : TextStyle.CAPTION;
    return content.isEmpty()
        ? new StripStack()
        : blocks.inlines().measure(content, font).set(bounds, Alignment.CENTER).skip(UNDER_CAPTION);
  }

  private StripStack head(TablePanel panel) {
    StripStack head =
        new StripStack().add(Strip.rule(panel.bounds(), Rule.THICK).padded(0, AROUND_RULES));
    RowTypesetter rows = new RowTypesetter(panel);
    grid.head().forEach(row -> head.add(rows.set(row, false)));
    if (!grid.head().isEmpty()) {
      head.add(Strip.rule(panel.bounds(), Rule.THIN).padded(AROUND_RULES, AROUND_RULES));
    }
    return head;
  }

  private static StripStack body(List<TableGrid.Row> rows, TablePanel panel) {
    RowTypesetter typesetter = new RowTypesetter(panel);
    StripStack body = new StripStack();
    for (int r = 0; r < rows.size(); r++) {
      Kind kind = rows.get(r).kind();
      boolean opensSection = r == 0 || rows.get(r - 1).kind() == Kind.HEADING;
      if (kind == Kind.TOTAL || opensSection) {
        body.keepWithNext(Bond.FIRM);
      } else if (kind == Kind.NOTE
          || r < TableRules.FEWEST_ROWS
          || r > rows.size() - TableRules.FEWEST_ROWS) {
        body.keepWithNext(Bond.LOOSE);
      }
      StripStack row = typesetter.set(rows.get(r), !opensSection);
      body.add(kind == Kind.HEADING ? row.keepTogether(Bond.FIRM) : row);
    }
    // The closing rule needs a strip that is not bound to whatever follows the table.
    return body.isEmpty() ? body.add(Strip.blank(0)) : body;
  }

  private void addNotes(StripStack rows, TablePanel panel) {
    if (!table.notes().isEmpty()) {
      TextColumn room =
          panel.bounds().width() >= TableRules.NARROWEST_NOTES ? panel.bounds() : bounds;
      rows.keepWithNext(Bond.LOOSE).skip(UNDER_CAPTION);
      rows.add(blocks.in(BlockTypesetter.Region.FOOTNOTE).set(table.notes(), room));
    }
  }
}
