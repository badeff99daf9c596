package org.ratebook.template;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.document.Document;
import org.ratebook.problem.Problems;
import org.ratebook.template.citation.Citations;
import org.ratebook.template.engine.TemplateFiles;
import org.ratebook.template.engine.TemplateLibrary;

/** Composes a filing's documents from their templates. */
public final class FilingComposer {
  private FilingComposer() {}

  /** One document for each plan, in order, unless {@code problems} then has errors. */
  public static List<Document> compose(
      List<DocumentPlan> plans, TemplateContext context, TemplateFiles files, Problems problems) {
    TemplateLibrary library = new TemplateLibrary(files, problems);
    Citations citations = new Citations();
    List<Document> documents = new ArrayList<>();
    for (DocumentPlan plan : plans) {
      problems
          .attempt(
              () ->
                  new DocumentComposer(plan, plans, context, library, citations, problems)
                      .document())
          .ifPresent(documents::add);
    }
    if (context.redaction().followsFullVersion()) {
      documents.replaceAll(citations.withholdingTheMissing()::document);
    } else {
      citations.check(plans.stream().map(DocumentPlan::name).toList(), problems);
    }
    TypedFigures typed = new TypedFigures(context.calculation(), problems);
    library.ownFiles().forEach(typed::warn);
    return documents;
  }
}
