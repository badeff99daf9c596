package org.ratebook.template;

import java.util.List;
import org.ratebook.calc.Calculation;
import org.ratebook.document.Document;
import org.ratebook.problem.Problems;
import org.ratebook.template.engine.TemplateFiles;

/** Composes the same templates for one customer after another. */
public final class MailMerge {
  private final FilingComposer composer;

  public MailMerge(List<DocumentPlan> filed, TemplateFiles files, Problems problems) {
    composer = new FilingComposer(filed, files, problems);
  }

  public Document compose(DocumentPlan plan, TemplateContext context) {
    return composer.compose(plan, context);
  }

  public void review(DocumentPlan plan, Calculation calculation) {
    composer.review(plan, calculation);
  }
}
