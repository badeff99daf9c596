package org.ratebook.template.citation;

import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Part;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.engine.Arguments;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.MarkdownFormat;
import org.ratebook.template.engine.NamedMembers;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.engine.TemplateTracer;
import org.ratebook.template.markdown.Embed;

/** The directives and functions for citing passages, tables and charts, and for the contents. */
public final class CrossReferences {
  private final String document;
  private final MarkdownFormat markdown;
  private final Citations citations;
  private final TemplateTracer tracer;
  private final Problems problems;
  private final Labels labels;

  public CrossReferences(
      String document,
      MarkdownFormat markdown,
      Citations citations,
      TemplateTracer tracer,
      Problems problems) {
    this.document = document;
    this.markdown = markdown;
    this.citations = citations;
    this.tracer = tracer;
    this.problems = problems;
    this.labels = new Labels(document);
  }

  public void defineIn(TemplateNames names) {
    names.directive("passage", List.of("label"), this::passage);
    names.directive(
        "number_tables",
        List.of("prefix"),
        call ->
            labels.prefixTables(
                call.requiredText("prefix", "the witness's initials, such as \"JD-\","),
                call.place()));
    names.directive(
        "contents", List.of(), call -> call.write(List.of(new Block.Contents(List.of()))));
    names.function(
        "pages(\"policy_testimony\", \"label\")",
        1,
        2,
        given -> cite(given, Inline.PageReference.Form.PAGES));
    names.function(
        "pages_and_lines(\"policy_testimony\", \"label\")",
        1,
        2,
        given -> cite(given, Inline.PageReference.Form.PAGES_AND_LINES));
    names.define("tables", numbersByLabel(labels::table));
    names.define("charts", numbersByLabel(labels::chart));
  }

  private NamedMembers numbersByLabel(BiFunction<String, Place, String> number) {
    return new NamedMembers.Of(
        tracer,
        (label, asked) ->
            markdown.of(new Embed.Later(() -> captioned(() -> number.apply(label, asked)))));
  }

  /** A table or chart whose figures have errors is left out, and its label with it. */
  private String captioned(Supplier<String> number) {
    if (tracer.lacksFigures()) {
      throw ProblemException.alreadyReported();
    }
    return number.get();
  }

  private TemplateModel cite(Arguments given, Inline.PageReference.Form form) {
    String cited = given.has(1) ? given.text(0) : document;
    String label = given.text(given.has(1) ? 1 : 0);
    return markdown.of(new Embed.Field(citations.cite(cited, label, form, tracer.here())));
  }

  private void passage(DirectiveCall call) throws TemplateException, IOException {
    String label = call.requiredText("label", "one word in quotes");
    Labels.Passage passage = labels.add(label, Labels.Kind.ENCLOSED, call.place());
    Writer out = call.run().getOut();
    out.write(call.embeds().marker(new Embed.Point(passage.start())));
    if (call.body() != null) {
      call.body().render(out);
    }
    out.write(call.embeds().marker(new Embed.Point(passage.end())));
  }

  /** The caption of the directive's table, given the title that it has if none is set. */
  public Caption caption(DirectiveCall call, String usualTitle) {
    return caption(call, usualTitle, labels::numberTable);
  }

  public Caption chartCaption(DirectiveCall call) {
    return caption(call, "", labels::numberChart);
  }

  private Caption caption(DirectiveCall call, String usualTitle, UnaryOperator<String> numbering) {
    String title = call.text("title").orElse(usualTitle);
    Optional<String> label = call.text("label");
    if (label.isEmpty()) {
      return new Caption(title, List.of(), List.of());
    }
    Labels.Passage passage = labels.add(label.get(), Labels.Kind.TABLE, call.place());
    String number = numbering.apply(label.get());
    String text = title.isEmpty() ? number : number + ": " + title;
    return new Caption(text, alone(passage.start()), alone(passage.end()));
  }

  /** The title of a table or chart and, if it has a label, the anchors by which it is cited. */
  public record Caption(String text, List<Block> start, List<Block> end) {
    public List<Block> around(List<Block> blocks) {
      return Stream.of(start, blocks, end).flatMap(List::stream).toList();
    }
  }

  private static List<Block> alone(Inline.Anchor anchor) {
    return List.of(Block.Paragraph.of(Block.Paragraph.Style.PLAIN, List.of(anchor)));
  }

  /** The anchor at which a labelled heading's section starts. */
  public List<Inline> section(String label, Place place) {
    return List.of(labels.add(label, Labels.Kind.SECTION, place).start());
  }

  /** The parts with their contents filled in and every anchor beside the words that it marks. */
  public List<Part> placeAnchors(List<Part> parts) {
    List<Part> placed = new ArrayList<>();
    Map<String, Boolean> hasLineNumbers = new LinkedHashMap<>();
    labels.passages().forEach(passage -> hasLineNumbers.put(passage.label(), true));
    Set<Labels.Passage> unplaced = new LinkedHashSet<>(labels.passages());
    for (Part part : TableOfContents.fillIn(document, parts, tracer, problems)) {
      AnchorPlacer placer = new AnchorPlacer(part, labels.passages());
      placed.add(placer.placed());
      for (Labels.Passage passage : placer.passages()) {
        unplaced.remove(passage);
        hasLineNumbers.put(passage.label(), part.layout().lines().numbered());
      }
    }
    // A table that is not there has said why.
    unplaced.removeIf(passage -> passage.kind() == Labels.Kind.TABLE);
    if (!tracer.hasFailed()) {
      unplaced.forEach(
          passage ->
              problems.error(
                  passage.place(),
                  "the passage \"" + passage.label() + "\" holds no text that can be cited",
                  "Put words between <@passage> and </@passage>, in the text or in one footnote."));
    }
    // A text that could not be read has said why, and its labels are unknown.
    if (!tracer.hasFailed() || !hasLineNumbers.isEmpty()) {
      citations.register(document, hasLineNumbers);
    }
    return placed;
  }
}
