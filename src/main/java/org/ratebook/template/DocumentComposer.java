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
  private final TemplateContext subject;
  private final TemplateLibrary library;
  private final Problems problems;
  private final TemplateTracer trace;
  private final PageDirectives pages;
  private final CrossReferences references;
  private final TemplateNames vocabulary;

  DocumentComposer(
      DocumentPlan plan,
      List<DocumentPlan> plans,
      TemplateContext subject,
      TemplateLibrary library,
      Citations citations,
      Problems problems) {
    this.plan = plan;
    this.subject = subject;
    this.library = library;
    this.problems = problems;
    this.trace = new TemplateTracer(plan.place());
    this.pages = new PageDirectives(trace);
    this.references =
        new CrossReferences(plan.name(), library.format(), citations, trace, problems);
    this.vocabulary = new TemplateNames(subject.calculation(), library, trace);
    Facts.of(subject, plan, plans)
        .forEach((name, fact) -> vocabulary.define(name, FactModels.of(name, fact, trace)));
    new TemplateFunctions(subject.calculation(), library.format(), trace).defineIn(vocabulary);
    new ContentDirectives(plan, subject, library, references, problems).defineIn(vocabulary);
    new ChartDirective(subject.calculation(), references).defineIn(vocabulary);
    new RestrictedPassages(subject.screen()).defineIn(vocabulary);
    LayoutDirectives.defineIn(vocabulary);
    QuestionsAndAnswers.defineIn(vocabulary, problems);
    references.defineIn(vocabulary);
    pages.defineIn(vocabulary);
    vocabulary.directive("warning", List.of("text", "hint"), this::warn);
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
          PastDeadlines.warn(markdown.withValues(library.embeds()), subject, problems);
          return Markdown.typeset(markdown, library.embeds(), references::section, problems);
        });
  }

  /** A web page, which has names of its own and no numbers on its headings. */
  Document webPage(Consumer<TemplateNames> ownNames) {
    ownNames.accept(vocabulary);
    return document(
        markdown -> {
          PastDeadlines.warn(markdown.withValues(library.embeds()), subject, problems);
          return Markdown.typesetUnnumbered(markdown, library.embeds(), problems);
        });
  }

  /** A tariff record, which numbers its own headings and speaks as of no one day. */
  Document tariffRecord(Consumer<TemplateNames> ownNames) {
    ownNames.accept(vocabulary);
    return document(markdown -> Markdown.typesetUnnumbered(markdown, library.embeds(), problems));
  }

  private Document document(Function<MarkdownSource, List<Block>> reading) {
    library.startDocument();
    MarkdownSource markdown = new MarkdownSource(plan.place());
    new TemplateRun(library, vocabulary, problems).write(this::layout, markdown);
    List<Block> blocks = reading.apply(markdown);
    return new Document(
        plan.citation().map(exhibit -> exhibit + ": ").orElse("") + plan.title(),
        subject.author(),
        subject.date(),
        trace.text(),
        references.settle(pages.parts(blocks, subject.isExample())));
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
