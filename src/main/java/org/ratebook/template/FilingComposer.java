package org.ratebook.template;

import freemarker.template.Template;
import java.util.List;
import java.util.function.Consumer;
import org.ratebook.calc.Calculation;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.chart.ChartDirective;
import org.ratebook.template.citation.Citations;
import org.ratebook.template.citation.CrossReferences;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.TemplateFiles;
import org.ratebook.template.engine.TemplateLibrary;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.engine.TemplateRun;
import org.ratebook.template.engine.TemplateTracer;
import org.ratebook.template.layout.LayoutDirectives;
import org.ratebook.template.layout.PageDirectives;
import org.ratebook.template.layout.QuestionsAndAnswers;
import org.ratebook.template.markdown.Markdown;
import org.ratebook.template.markdown.MarkdownSource;

/**
 * Composes a filing's documents: it runs each one's layout, and reads what that writes as Markdown.
 * An instance parses each template once, however many customers it is run for, and serves one
 * thread.
 */
public final class FilingComposer {
  private final List<DocumentPlan> filed;
  private final TemplateLibrary library;
  private final Citations citations = new Citations();
  private final Problems problems;

  /** What is composed. Only a paper has its headings numbered for it. */
  enum Kind {
    PAPER,
    WEB_PAGE,
    /** Speaks as of no one day, so no deadline in it has passed. */
    TARIFF_RECORD
  }

  /** The filed documents are those that the templates may name and cite. */
  public FilingComposer(List<DocumentPlan> filed, TemplateFiles files, Problems problems) {
    this.filed = List.copyOf(filed);
    this.library = new TemplateLibrary(files, problems);
    this.problems = problems;
  }

  /** One document for each plan, in order, unless {@code problems} then has errors. */
  public static List<Document> compose(
      List<DocumentPlan> plans, TemplateContext context, TemplateFiles files, Problems problems) {
    FilingComposer composer = new FilingComposer(plans, files, problems);
    List<Document> documents = problems.each(plans, plan -> composer.compose(plan, context));
    if (context.redaction().followsFullVersion()) {
      documents =
          documents.stream().map(composer.citations.withholdingTheMissing()::document).toList();
    } else {
      composer.citations.check(plans.stream().map(DocumentPlan::name).toList(), problems);
    }
    composer.warnOfTypedFigures(context.calculation());
    return documents;
  }

  /** One paper, which is not fit to use if there are then errors among the problems. */
  public Document compose(DocumentPlan plan, TemplateContext context) {
    return compose(plan, context, Kind.PAPER, names -> {});
  }

  /** A document whose kind adds names of its own to the usual ones, or replaces some. */
  Document compose(
      DocumentPlan plan, TemplateContext context, Kind kind, Consumer<TemplateNames> ownNames) {
    Calculation calculation = context.calculation();
    TemplateTracer tracer = new TemplateTracer(plan.place());
    PageDirectives pages = new PageDirectives(tracer);
    CrossReferences references =
        new CrossReferences(plan.name(), library.format(), citations, tracer, problems);

    TemplateNames names = new TemplateNames(calculation, library, tracer);
    Facts.of(context, plan, filed)
        .forEach((name, fact) -> names.define(name, FactModels.of(name, fact, tracer)));
    new TemplateFunctions(calculation, library.format(), tracer).defineIn(names);
    new ContentDirectives(plan, calculation, library, references).defineIn(names);
    new WorkbookDirectives(kind, context, references, problems).defineIn(names);
    new ChartDirective(calculation, references).defineIn(names);
    new RestrictedPassages(context.redaction()).defineIn(names);
    LayoutDirectives.defineIn(names);
    QuestionsAndAnswers.defineIn(names, problems);
    references.defineIn(names);
    pages.defineIn(names);
    names.directive("warning", List.of("text", "hint"), this::warn);
    ownNames.accept(names);

    library.startDocument();
    MarkdownSource markdown = new MarkdownSource(plan.place());
    new TemplateRun(library, names, problems).write(() -> layout(plan), markdown);
    if (kind != Kind.TARIFF_RECORD) {
      PastDeadlines.warn(markdown.withValues(library.embeds()), context, problems);
    }
    List<Block> blocks =
        kind == Kind.PAPER
            ? Markdown.typeset(markdown, library.embeds(), references::section, problems)
            : Markdown.typesetUnnumbered(markdown, library.embeds(), problems);
    return new Document(
        plan.citation().map(exhibit -> exhibit + ": ").orElse("") + plan.title(),
        context.author(),
        context.date(),
        tracer.text(),
        references.placeAnchors(pages.parts(blocks, context.isExample())));
  }

  /** Reviews the templates used so far for wrong citations and typed figures. Once is enough. */
  public void review(DocumentPlan plan, Calculation calculation) {
    citations.check(List.of(plan.name()), problems);
    warnOfTypedFigures(calculation);
  }

  void warnOfTypedFigures(Calculation calculation) {
    library.ownFiles().forEach(new TypedFigures(calculation, problems)::warn);
  }

  TemplateLibrary library() {
    return library;
  }

  private void warn(DirectiveCall call) {
    problems.warning(
        call.place(),
        call.requiredText("text", "what is wrong"),
        call.requiredText("hint", "what to do about it"));
  }

  private Template layout(DocumentPlan plan) {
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
