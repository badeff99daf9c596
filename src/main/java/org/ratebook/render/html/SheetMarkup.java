package org.ratebook.render.html;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Change;
import org.ratebook.document.SheetPage;
import org.ratebook.render.layout.FittedText;
import org.ratebook.render.layout.SheetGrid;

/**
 * Writes a page of a workbook's sheet as a table. It is enlarged until its usual text can be read
 * on a screen, and scrolls sideways if it is then too wide.
 */
record SheetMarkup(Html html, InlineMarkup inlines, Change change) {
  private static final double READABLE = 9;

  void write(SheetPage page) {
    double usual =
        page.texts().stream().mapToDouble(text -> text.style().size()).average().orElse(READABLE);
    SheetGrid grid = new SheetGrid(page.transformed(Math.max(1, READABLE / usual), 0, 0));
    List<Integer> widths = grid.widths();
    html.append("<div style=\"overflow-x:auto;margin:1em 0;break-before:page\">");
    html.append(
        "<table style=\"table-layout:fixed;line-height:1.15;width:"
            + twips(grid.left(widths.size()) - grid.left(0))
            + "\">\n<colgroup>");
    widths.forEach(width -> html.append("<col style=\"width:" + twips(width) + "\">"));
    html.append("</colgroup>\n");
    List<Integer> heights = grid.heights();
    for (int row = 0; row < heights.size(); row++) {
      html.append("<tr style=\"height:" + twips(heights.get(row)) + "\">");
      grid.row(row).stream().filter(cell -> cell.rows() > 0).forEach(this::cell);
      html.append("</tr>\n");
    }
    html.append("</table></div>\n");
  }

  private void cell(SheetGrid.Cell cell) {
    SheetGrid.Look look = cell.look();
    FittedText text = cell.text();
    html.append("<td")
        .append(cell.span() > 1 ? " colspan=\"" + cell.span() + "\"" : "")
        .append(cell.rows() > 1 ? " rowspan=\"" + cell.rows() + "\"" : "")
        .append(" style=\"padding:0;border:0")
        .append(border("top", look.top()) + border("left", look.left()))
        .append(border("bottom", look.bottom()) + border("right", look.right()))
        .append(
            look.fill() == null
                ? ""
                : String.format(Locale.ROOT, ";color:#000;background:#%06x", look.fill()))
        .append(text == null ? "" : type(text))
        .append("\">");
    if (text != null) {
      words(text);
    }
    html.append("</td>");
  }

  private void words(FittedText text) {
    if (!text.lead().isEmpty()) {
      html.append("<span style=\"float:left\">");
      inlines.write(List.copyOf(text.lead()), change).append("</span>");
    }
    for (int i = 0; i < text.lines().size(); i++) {
      html.append(i > 0 ? "\n" : "");
      inlines.write(List.copyOf(text.lines().get(i)), change);
    }
  }

  private static String type(FittedText text) {
    SheetPage.Style style = text.text().style();
    return String.format(
        Locale.ROOT,
        ";white-space:pre;font:%.1fpt/1.15 '%s';text-align:%s;vertical-align:%s%s%s",
        text.size(),
        style.typeface().usualName(),
        Html.name(style.alignment()),
        Html.name(style.level()),
        style.indent() > 0
            ? ";padding-" + Html.name(style.alignment()) + ":" + points(style.indent())
            : "",
        text.isUpward() ? ";writing-mode:sideways-lr" : "");
  }

  private static String border(String side, SheetGrid.@Nullable Line line) {
    if (line == null) {
      return "";
    }
    return ";border-"
        + side
        + ":"
        + (line.doubled() ? "3px double" : points(line.weight()) + " solid");
  }

  private static String twips(int twips) {
    return points(twips / (double) SheetGrid.TWIPS);
  }

  private static String points(double points) {
    return String.format(Locale.ROOT, "%.2fpt", points);
  }
}
