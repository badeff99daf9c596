package org.ratebook.template;

import java.util.List;
import org.ratebook.calc.Calculation;
import org.ratebook.document.Document;
import org.ratebook.problem.Problems;
import org.ratebook.template.citation.Citations;
import org.ratebook.template.engine.TemplateFiles;
import org.ratebook.template.engine.TemplateLibrary;

/** Composes the same templates for one reader after another, parsing each once. For one thread. */
public final class MailMerge {
  private final List<DocumentPlan> filed;
  private final TemplateLibrary library;
  private final Citations citations = new Citations();
  private final Problems problems;

  /** The filed documents are those whose exhibit numbers the templates may cite. */
  public MailMerge(List<DocumentPlan> filed, TemplateFiles files, Problems problems) {
    this.filed = List.copyOf(filed);
    this.library = new TemplateLibrary(files, problems);
    this.problems = problems;
  }

  /** The document, which is not fit to use if there are then errors among the problems. */
  public Document compose(DocumentPlan plan, TemplateContext context) {
    return new DocumentComposer(plan, filed, context, library, citations, problems).document();
  }

  /** Reviews the templates used so far for wrong citations and typed figures. Once is enough. */
  public void review(DocumentPlan plan, Calculation calculation) {
    citations.check(List.of(plan.name()), problems);
    TypedFigures typed = new TypedFigures(calculation, problems);
    library.ownFiles().forEach(typed::warn);
  }
}
