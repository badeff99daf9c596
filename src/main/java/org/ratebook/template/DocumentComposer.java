package org.ratebook.template;

import freemarker.template.Template;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.chart.ChartDirective;
import org.ratebook.template.citation.Citations;
import org.ratebook.template.citation.CrossReferences;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.TemplateLibrary;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.engine.TemplateRun;
import org.ratebook.template.engine.TemplateTracer;
import org.ratebook.template.layout.LayoutDirectives;
import org.ratebook.template.layout.PageDirectives;
import org.ratebook.template.layout.QuestionsAndAnswers;
import org.ratebook.template.markdown.Markdown;
import org.ratebook.template.markdown.MarkdownSource;

/** The making of one document: its layout is run, and what that writes is read as Markdown. */
final class DocumentComposer {
  private final DocumentPlan plan;
  private final TemplateContext context;
  private final TemplateLibrary library;
  private final Problems problems;
  private final TemplateTracer tracer;
  private final PageDirectives pages;
  private final CrossReferences references;
  private final TemplateNames names;

  DocumentComposer(
      DocumentPlan plan,
      List<DocumentPlan> plans,
      TemplateContext context,
      TemplateLibrary library,
      Citations citations,
      Problems problems) {
    this.plan = plan;
    this.context = context;
    this.library = library;
    this.problems = problems;
    this.tracer = new TemplateTracer(plan.place());
    this.pages = new PageDirectives(tracer);
    this.references =
        new CrossReferences(plan.name(), library.format(), citations, tracer, problems);
    this.names = new TemplateNames(context.calculation(), library, tracer);
    Facts.of(context, plan, plans)
        .forEach((name, fact) -> names.define(name, FactModels.of(name, fact, tracer)));
    new TemplateFunctions(context.calculation(), library.format(), tracer).defineIn(names);
    new ContentDirectives(plan, context, library, references, problems).defineIn(names);
    new ChartDirective(context.calculation(), references).defineIn(names);
    new RestrictedPassages(context.redaction()).defineIn(names);
    LayoutDirectives.defineIn(names);
    QuestionsAndAnswers.defineIn(names, problems);
    references.defineIn(names);
    pages.defineIn(names);
    names.directive("warning", List.of("text", "hint"), this::warn);
  }

  private void warn(DirectiveCall call) {
    problems.warning(
        call.place(),
        call.requiredText("text", "what is wrong"),
        call.requiredText("hint", "what to do about it"));
  }

  Document document() {
    return document(
        markdown -> {
          PastDeadlines.warn(markdown.withValues(library.embeds()), context, problems);
          return Markdown.typeset(markdown, library.embeds(), references::section, problems);
        });
  }

  /** A web page, which has names of its own and no numbers on its headings. */
  Document webPage(Consumer<TemplateNames> ownNames) {
    ownNames.accept(names);
    return document(
        markdown -> {
          PastDeadlines.warn(markdown.withValues(library.embeds()), context, problems);
          return Markdown.typesetUnnumbered(markdown, library.embeds(), problems);
        });
  }

  /** A tariff record, which numbers its own headings and speaks as of no one day. */
  Document tariffRecord(Consumer<TemplateNames> ownNames) {
    ownNames.accept(names);
    return document(markdown -> Markdown.typesetUnnumbered(markdown, library.embeds(), problems));
  }

  private Document document(Function<MarkdownSource, List<Block>> reading) {
    library.startDocument();
    MarkdownSource markdown = new MarkdownSource(plan.place());
    new TemplateRun(library, names, problems).write(this::layout, markdown);
    List<Block> blocks = reading.apply(markdown);
    return new Document(
        plan.citation().map(exhibit -> exhibit + ": ").orElse("") + plan.title(),
        context.author(),
        context.date(),
        tracer.text(),
        references.placeAnchors(pages.parts(blocks, context.isExample())));
  }

  private Template layout() {
    String path = "layout/" + plan.layout() + ".md";
    return library
        .find(path, plan.place())
        .orElseThrow(
            () ->
                new ProblemException(
                    plan.place(),
                    "there is no layout \"" + plan.layout() + "\"",
                    "Use letter, exhibit, report or testimony, or write the filing's own "
                        + path
                        + "."));
  }
}
