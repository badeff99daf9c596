package org.ratebook.template.layout;

import freemarker.template.TemplateException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.DocumentRewriter;
import org.ratebook.document.Inline;
import org.ratebook.document.LineStyle;
import org.ratebook.document.PageLayout;
import org.ratebook.document.PageLayout.HeaderFooter;
import org.ratebook.document.PageLayout.Orientation;
import org.ratebook.document.PageLayout.Placement;
import org.ratebook.document.Part;
import org.ratebook.document.SheetPage;
import org.ratebook.problem.ProblemException;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.engine.TemplateTracer;
import org.ratebook.template.markdown.Embed;

/** The directives that divide a document into parts and give them headers and footers. */
public final class PageDirectives {
  /** Added here and not by the layouts, so that no layout can leave it out. */
  private static final Block EXAMPLE_MARK =
      new Block.Paragraph(
          Block.Paragraph.Style.SMALL,
          Alignment.CENTER,
          List.of(Inline.Text.of("Example, not a filed document", Inline.Emphasis.ITALIC)));

  private final TemplateTracer tracer;
  private final List<PartBuilder> builders = new ArrayList<>();
  private @Nullable PartBuilder open;
  private boolean inMargin;

  /** A part whose directives have run, and whose blocks arrive as the Markdown is read. */
  private static final class PartBuilder {
    final Orientation orientation;
    final Placement placement;
    final LineStyle lines;
    final Margins firstPage = new Margins();
    final Margins otherPages = new Margins();
    final List<Block> blocks = new ArrayList<>();

    PartBuilder(Orientation orientation, Placement placement, LineStyle lines) {
      this.orientation = orientation;
      this.placement = placement;
      this.lines = lines;
    }

    Part part(List<Block> mark) {
      return new Part(
          new PageLayout(
              orientation, placement, lines, firstPage.with(mark), otherPages.with(mark)),
          blocks);
    }
  }

  private static final class Margins {
    final List<Block> header = new ArrayList<>();
    final List<Block> footer = new ArrayList<>();

    HeaderFooter with(List<Block> mark) {
      return new HeaderFooter(header, Stream.concat(footer.stream(), mark.stream()).toList());
    }
  }

  public PageDirectives(TemplateTracer tracer) {
    this.tracer = tracer;
  }

  public void defineIn(TemplateNames names) {
    names.directive(
        "part", List.of("orientation", "placement", "spacing", "line_numbers"), this::part);
    names.directive("preface", List.of(), this::preface);
    names.directive("header", List.of("pages"), call -> margin(call, margins -> margins.header));
    names.directive("footer", List.of("pages"), call -> margin(call, margins -> margins.footer));
    names.directive("page_number", List.of("style"), call -> field(call, pageNumber(call)));
    names.directive("page_count", List.of(), call -> field(call, Inline.PageField.PAGE_COUNT));
  }

  private void part(DirectiveCall call) throws TemplateException, IOException {
    if (open != null) {
      throw call.wrong(
          "cannot stand inside another part",
          "Parts belong in a layout, one after another. For a new page, write <@page_break/>.");
    }
    String orientation = call.choice("orientation", "portrait", "landscape");
    String placement = call.choice("placement", "top", "middle");
    PartBuilder builder =
        new PartBuilder(
            Orientation.valueOf(orientation.toUpperCase(Locale.ROOT)),
            Placement.valueOf(placement.toUpperCase(Locale.ROOT)),
            lines(call));
    builders.add(builder);
    open = builder;
    try {
      call.enclose(blocks -> moved(blocks, List.of(builder.blocks)));
    } finally {
      open = null;
    }
  }

  private static LineStyle lines(DirectiveCall call) {
    String spacing = call.choice("spacing", "single", "double");
    return new LineStyle(
        LineStyle.Spacing.valueOf(spacing.toUpperCase(Locale.ROOT)),
        call.flag("line_numbers", false),
        LineStyle.Marking.REDLINE);
  }

  /** Lets a text add to the pages before its own, as a witness's summary does. */
  private void preface(DirectiveCall call) throws TemplateException, IOException {
    if (open == null || builders.size() < 2) {
      throw new ProblemException(
          call.place(),
          "this document's layout has no front pages for a summary or a preface",
          "Give the document \"layout: testimony\", or take this tag away.");
    }
    PartBuilder before = builders.get(builders.size() - 2);
    call.enclose(blocks -> moved(blocks, List.of(before.blocks)));
  }

  private static Inline.PageField pageNumber(DirectiveCall call) {
    return switch (call.choice("style", "arabic", "roman", "overflow")) {
      case "roman" -> Inline.PageField.ROMAN_PAGE_NUMBER;
      case "overflow" -> Inline.PageField.OVERFLOW_LETTER;
      default -> Inline.PageField.PAGE_NUMBER;
    };
  }

  private void margin(DirectiveCall call, Function<Margins, List<Block>> side)
      throws TemplateException, IOException {
    if (open == null || inMargin) {
      throw call.wrong("must stand directly in a part", "Put it between <@part> and </@part>.");
    }
    List<Margins> pages =
        switch (call.choice("pages", "all", "first", "other")) {
          case "first" -> List.of(open.firstPage);
          case "other" -> List.of(open.otherPages);
          default -> List.of(open.firstPage, open.otherPages);
        };
    inMargin = true;
    try {
      call.enclose(blocks -> moved(small(blocks), pages.stream().map(side).toList()));
    } finally {
      inMargin = false;
    }
  }

  private static List<Block> small(List<Block> blocks) {
    return BlockRestyler.allStyled(blocks, Block.Paragraph.Style.SMALL);
  }

  /** Moves blocks out of the flow of the text. */
  private static List<Block> moved(List<Block> blocks, List<List<Block>> targets) {
    targets.forEach(target -> target.addAll(blocks));
    return List.of();
  }

  private void field(DirectiveCall call, Inline.PageField field) throws IOException {
    if (!inMargin) {
      throw call.wrong(
          "works only in a header or a footer", "Put it between <@header> and </@header>.");
    }
    call.write(new Embed.Field(field));
  }

  /** The document's parts, given the blocks that no part took. */
  public List<Part> parts(List<Block> loose, boolean example) {
    if (builders.isEmpty()) {
      builders.add(new PartBuilder(Orientation.PORTRAIT, Placement.TOP, LineStyle.PLAIN));
      builders.get(0).blocks.addAll(loose);
    } else if (!loose.isEmpty()) {
      throw new ProblemException(
          tracer.here(),
          "this document's layout has text that is in no part",
          "Put everything in the layout between <@part> and </@part>.");
    }
    List<Block> mark = example ? List.of(EXAMPLE_MARK) : List.of();
    List<Part> parts = builders.stream().map(builder -> builder.part(mark)).toList();
    parts.forEach(this::refuseNestedSheetPages);
    return parts;
  }

  private void refuseNestedSheetPages(Part part) {
    new DocumentRewriter() {
      @Override
      public Block visit(SheetPage page) {
        throw new ProblemException(
            tracer.text(),
            "<@workbook/> prints whole pages, so it cannot stand in a list, a quotation, a column,"
                + " a note or a header",
            "Put it on a line of its own, at the left margin and outside other tags.");
      }
    }.part(
        new Part(
            part.layout(),
            part.blocks().stream().filter(block -> !(block instanceof SheetPage)).toList()));
  }
}
