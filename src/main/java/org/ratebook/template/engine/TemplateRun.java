package org.ratebook.template.engine;

import freemarker.core.Environment;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.markdown.MarkdownSource;

/** One run of a layout, which goes on after a mistake so as to report them all. */
public final class TemplateRun {
  private final TemplateLibrary library;
  private final TemplateNames names;
  private final TemplateTracer tracer;
  private final Problems problems;
  private final List<Problem> mistakes = new ArrayList<>();

  public TemplateRun(TemplateLibrary library, TemplateNames names, Problems problems) {
    this.library = library;
    this.names = names;
    this.tracer = names.tracer();
    this.problems = problems;
  }

  /** The names in a layout are checked even if the sandbox refuses to run it. */
  public void write(Supplier<Template> layout, MarkdownSource markdown) {
    try {
      process(layout.get(), markdown);
    } finally {
      reportMistakes();
      warnOfNearMisses();
    }
  }

  private void process(Template layout, MarkdownSource markdown) {
    try {
      Environment run = layout.createProcessingEnvironment(names, tracer.writerTo(markdown));
      run.setTemplateProcessingTracer(tracer);
      run.setArithmeticEngine(new Comparisons(tracer));
      run.setTemplateExceptionHandler(
          (mistake, unused, out) -> {
            List<Problem> found = RunErrors.explain(mistake, tracer);
            mistakes.addAll(found);
            tracer.stepFailed(found.isEmpty());
          });
      run.process();
    } catch (TemplateException stopped) {
      throw new ProblemException(RunErrors.explain(stopped, tracer));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw TemplateTracer.runaway(tracer.text());
    }
  }

  private void warnOfNearMisses() {
    NearMisses slips = new NearMisses(names::has, names::isVariable);
    library.ownFilesNotYetReviewed().forEach(file -> slips.warn(file, problems));
  }

  /** Both the run and the check find most wrong names. The check knows their exact columns. */
  private void reportMistakes() {
    List<Problem> wrongNames = NameCheck.of(library.ownFilesOfDocument(), names);
    wrongNames.forEach(problems::add);
    for (Problem mistake : mistakes) {
      if (wrongNames.stream().noneMatch(name -> isSame(name, mistake))) {
        problems.add(mistake);
      }
    }
  }

  private static boolean isSame(Problem a, Problem b) {
    return a.place().file().equals(b.place().file()) && a.message().equals(b.message());
  }
}
