package org.ratebook.template.engine;

import freemarker.template.TemplateModelException;
import org.ratebook.problem.ProblemException;

/** Wraps a problem as a FreeMarker exception, after which the rest of the template still runs. */
final class TemplateProblem extends TemplateModelException {
  TemplateProblem(ProblemException problem) {
    super(problem);
  }

  /** Work that FreeMarker asks for. */
  @FunctionalInterface
  interface Work<T> {
    T get() throws TemplateModelException;
  }

  static <T> T guard(Work<T> work) throws TemplateModelException {
    try {
      return work.get();
    } catch (ProblemException problem) {
      throw new TemplateProblem(problem);
    }
  }
}
