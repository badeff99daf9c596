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
import org.ratebook.template.markdown.Embed;

/** The directives that arrange what they enclose. */
public final class LayoutDirectives {
  private LayoutDirectives() {}

  public static void defineIn(TemplateNames names) {
    restyling(names, "center", block -> BlockRestyler.aligned(block, Alignment.CENTER));
    restyling(names, "right", block -> BlockRestyler.aligned(block, Alignment.RIGHT));
    restyling(names, "flush", block -> BlockRestyler.aligned(block, Alignment.LEFT));
    restyling(names, "large", block -> BlockRestyler.styled(block, Style.TITLE));
    restyling(names, "small", block -> BlockRestyler.styled(block, Style.SMALL));
    names.directive(
        "page_break",
        List.of(),
        call -> call.write(new Embed.Blocks(List.of(new Block.PageBreak()))));
    names.directive(
        "keep_together",
        List.of(),
        call -> call.enclose(blocks -> List.of(new Block.KeepTogether(blocks))));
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

  private static void restyling(TemplateNames names, String name, UnaryOperator<Block> change) {
    names.directive(
        name, List.of(), call -> call.enclose(blocks -> BlockRestyler.restyled(blocks, change)));
  }

  private static List<Block> column(int width, List<Block> blocks) {
    List<Block> body =
        BlockRestyler.restyled(blocks, block -> BlockRestyler.styled(block, Style.PLAIN));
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
