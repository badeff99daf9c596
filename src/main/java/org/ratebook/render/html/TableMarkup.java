package org.ratebook.render.html;

import static org.ratebook.render.html.Html.classes;
import static org.ratebook.render.html.Html.indent;
import static org.ratebook.render.html.Html.name;
import static org.ratebook.render.html.Html.within;

import org.ratebook.document.Change;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;

/** Writes a table, in slices where a posting needs them. */
record TableMarkup(Html html, InlineMarkup inlines) {
  /** All but the notes, which are blocks. */
  void write(Table table, Change change) {
    if (!inlines.isPosting()) {
      table(table, change);
      return;
    }
    for (Table slice : TableSplitter.of(table)) {
      html.element("div", classes("scroll"), () -> table(slice, change));
    }
  }

  private void table(Table table, Change change) {
    html.append("<table>\n");
    if (!table.caption().isEmpty()) {
      html.element("caption", "", () -> inlines.write(table.caption(), change));
    }
    html.element("thead", "", () -> table.head().forEach(row -> row(table, row, "th", change)));
    html.element("tbody", "", () -> table.body().forEach(row -> row(table, row, "td", change)));
    html.append("</table>\n");
  }

  private void row(Table table, Table.Row row, String tag, Change outer) {
    html.append("<tr").append(classes(name(row.kind()))).append(">\n");
    boolean blank = row.cells().stream().allMatch(cell -> cell.content().isEmpty());
    int column = 0;
    for (Table.Cell cell : row.cells()) {

      Change change = within(within(outer, row.change()), table.columnChange(column, cell.span()));
      String attributes =
          cell.span() == 1
              ? cellClasses(table.columns().get(column), cell)
              : " colspan=\"" + cell.span() + "\"";
      html.element(
          tag,
          attributes + indent(cell.indent()),
          () -> {
            inlines.write(cell.content(), change);
            html.drawn("blank", blank ? change : Change.KEPT, "");
          });
      column += cell.span();
    }
    html.append("</tr>\n");
  }

  /** A negative's closing parenthesis hangs outside its column, so that the digits line up. */
  private String cellClasses(Table.Column column, Table.Cell cell) {
    boolean hangs =
        inlines.isPosting()
            && column == Table.Column.FIGURE
            && Inline.plainText(cell.content()).endsWith(")");
    return classes(name(column) + "-column" + (hangs ? " hanging" : ""));
  }
}
