package org.ratebook.template.engine;

import freemarker.core.Environment;
import freemarker.core.TemplateProcessingTracer;
import freemarker.template.Template;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.template.markdown.MarkdownSource;

/** Tracks the place that a running template has reached, and stops one that runs too long. */
public final class TemplateTracer implements TemplateProcessingTracer {
  // Counts, not seconds, so that a filing builds or fails alike on every machine.
  private static final int MOST_STEPS = 2_000_000;
  private static final int DEEPEST = 300;
  private static final int MOST_CHARACTERS = 20_000_000;

  private final Place plan;
  private final Deque<Step> steps = new ArrayDeque<>();
  private int taken;
  private int missedAtStep;
  private boolean failed;
  private boolean lacksFigures;
  private Place text;
  private @Nullable ProblemException missing;

  private record Step(Place place, boolean standard) {}

  /** Starts to follow the document that the filing asks for at the given place. */
  public TemplateTracer(Place plan) {
    this.plan = plan;
    this.text = plan;
  }

  @Override
  public void enterElement(Environment run, TracedElement element) {
    Template template = element.getTemplate();
    // What stands for an empty file belongs to no template.
    steps.push(
        template == null
            ? new Step(plan, true)
            : new Step(
                Place.of(
                    template.getSourceName(), element.getBeginLine(), element.getBeginColumn()),
                TemplateLibrary.isStandard(template)));
    if (++taken > MOST_STEPS || steps.size() > DEEPEST) {
      throw runaway(here());
    }
  }

  @Override
  public void exitElement(Environment run, TracedElement element) {
    steps.pop();
  }

  static ProblemException runaway(Place place) {
    return new ProblemException(
        place,
        "this template does not come to an end",
        "Look for a macro that calls itself, a file that includes itself, or lists within lists.");
  }

  /** The innermost place in the filing's own files, since those are what its author can mend. */
  public Place here() {
    return steps.stream().filter(step -> !step.standard).findFirst().map(Step::place).orElse(plan);
  }

  boolean inStandardTemplate() {
    return !steps.isEmpty() && steps.element().standard;
  }

  /** The document's text file once it has been reached, and until then its plan. */
  public Place text() {
    return text;
  }

  public void reached(Template textFile) {
    text = Place.of(textFile.getSourceName());
  }

  /** Notes a step that failed, perhaps only because a figure has an error of its own. */
  void stepFailed(boolean alreadyReported) {
    failed = true;
    lacksFigures |= alreadyReported;
  }

  /** Whether what now goes wrong may be no fault of the template's. */
  public boolean lacksFigures() {
    return lacksFigures;
  }

  public boolean hasFailed() {
    return failed;
  }

  /** Keeps the reason that a name has no value, in case the template turns out to need one. */
  void missed(ProblemException why) {
    missing = why;
    missedAtStep = taken;
  }

  /** Why a name that this step looked up has no value. */
  Optional<ProblemException> missInThisStep() {
    return latestMiss().filter(unused -> missedAtStep == taken);
  }

  /**
   * The same for any step so far, since a macro finds its value missing only once it is entered.
   */
  Optional<ProblemException> latestMiss() {
    return Optional.ofNullable(missing);
  }

  /** A writer that records which step wrote each piece. */
  Writer writerTo(MarkdownSource markdown) {
    return new Writer() {
      @Override
      public void write(char[] characters, int offset, int length) {
        if (markdown.length() + length > MOST_CHARACTERS) {
          throw runaway(here());
        }
        markdown.append(new String(characters, offset, length), here());
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }
}
