package org.ratebook.template.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Block.Paragraph.Style;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.template.engine.TemplateNames;

/** The directives that arrange what they enclose. */
public final class LayoutDirectives {
  private LayoutDirectives() {}

  public static void defineIn(TemplateNames names) {
    enclosing(names, "center", blocks -> BlockRestyler.allAligned(blocks, Alignment.CENTER));
    enclosing(names, "right", blocks -> BlockRestyler.allAligned(blocks, Alignment.RIGHT));
    enclosing(names, "flush", blocks -> BlockRestyler.allAligned(blocks, Alignment.LEFT));
    enclosing(names, "large", blocks -> BlockRestyler.allStyled(blocks, Style.TITLE));
    enclosing(names, "small", blocks -> BlockRestyler.allStyled(blocks, Style.SMALL));
    names.directive("page_break", List.of(), call -> call.write(List.of(new Block.PageBreak())));
    enclosing(names, "keep_together", blocks -> List.of(new Block.KeepTogether(blocks)));
    names.directive(
        "column",
        List.of("width"),
        call -> {
          int width = call.count("width", 1);
          call.enclose(blocks -> column(width, blocks));
        });
    names.directive(
        "columns",
        List.of(),
        call -> {
          Place place = call.place();
          call.enclose(blocks -> sideBySide(blocks, place));
        });
  }

  private static void enclosing(TemplateNames names, String name, UnaryOperator<List<Block>> wrap) {
    names.directive(name, List.of(), call -> call.enclose(wrap));
  }

  private static List<Block> column(int width, List<Block> blocks) {
    List<Block> body = BlockRestyler.allStyled(blocks, Style.PLAIN);
    return List.of(new Block.Columns(List.of(new Block.Columns.Column(width, body))));
  }

  private static List<Block> sideBySide(List<Block> blocks, Place place) {
    List<Block.Columns.Column> columns = new ArrayList<>();
    for (Block block : blocks) {
      if (!(block instanceof Block.Columns one)) {
        throw new ProblemException(
            place,
            "<@columns> holds something that is in no column",
            "Put everything in it between <@column> and </@column>.");
      }
      columns.addAll(one.columns());
    }
    return columns.isEmpty() ? List.of() : List.of(new Block.Columns(columns));
  }
}
