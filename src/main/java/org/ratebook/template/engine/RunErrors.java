package org.ratebook.template.engine;

import freemarker.core.InvalidReferenceException;
import freemarker.template.TemplateException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;

/** Rewrites the errors of a running template in an analyst's words. */
final class RunErrors {
  /** Stands for the step that is running, in a problem raised where that is not known. */
  static final Place HERE = Place.of("");

  private static final Pattern UNKNOWN_SETTING =
      Pattern.compile(
          "Macro \"(\\w+)\" has no parameter with name \"(\\w+)\"(?:.* are:([\\w, ]*))?");

  private RunErrors() {}

  static List<Problem> explain(TemplateException mistake, TemplateTracer tracer) {
    Optional<ProblemException> own = cause(mistake);
    if (own.isEmpty() && mistake instanceof InvalidReferenceException) {
      own = tracer.missInThisStep();
    }
    if (own.isEmpty() && isEmptySetting(mistake)) {
      own = tracer.latestMiss();
    }
    if (own.isEmpty()) {
      return tracer.lacksFigures()
          ? List.of()
          : List.of(translated(mistake, place(mistake, tracer)));
    }
    return own.get().problems().stream()
        .map(
            problem ->
                problem.place().equals(HERE)
                    ? Problem.error(tracer.here(), problem.message(), problem.hint())
                    : problem)
        .toList();
  }

  private static boolean isEmptySetting(TemplateException mistake) {
    return Objects.toString(mistake.getMessageWithoutStackTop(), "")
        .contains("had null/missing value");
  }

  private static Optional<ProblemException> cause(Throwable mistake) {
    return Stream.iterate(mistake, Objects::nonNull, Throwable::getCause)
        .filter(ProblemException.class::isInstance)
        .map(ProblemException.class::cast)
        .findFirst();
  }

  private static Place place(TemplateException mistake, TemplateTracer tracer) {
    return tracer.inStandardTemplate() || mistake.getLineNumber() == null
        ? tracer.here()
        : Place.of(
            mistake.getTemplateSourceName(), mistake.getLineNumber(), mistake.getColumnNumber());
  }

  private static Problem translated(TemplateException mistake, Place place) {
    String what = Objects.toString(mistake.getBlamedExpressionString(), "this");
    return switch (mistake.getClass().getSimpleName()) {
      case "InvalidReferenceException" ->
          Problem.error(place, what + " has no value", "Check its spelling and its position.");
      case "NonBooleanException" ->
          Problem.error(
              place,
              what + " is not a yes-or-no condition",
              "A > ends the tag. Write gt, as in <#if x gt 0>, or use parentheses: <#if (x > 0)>.");
      case "NonStringOrTemplateOutputException", "NonStringException" ->
          Problem.error(
              place,
              what + " is not one figure or one piece of text",
              "Name one thing in it, as in ${company.name} or ${rates.charge}. Go through a list"
                  + " with <#list>, and place a directive with <@name/>.");
      case "NonHashException" ->
          Problem.error(place, what + " has no named parts", "Leave out what follows it.");
      case "NonSequenceOrCollectionException", "NonSequenceException" ->
          Problem.error(
              place, what + " is not a list", "For a line's keys, write <#list keys(x) as key>.");
      case "NonMethodException" ->
          notBuiltIn(what, "function", "${Ratebook." + what + "(…)}", place);
      case "NonUserDefinedDirectiveLikeException" ->
          notBuiltIn(what, "directive", "<@Ratebook." + what + "/>", place);
      case "NonNumericalException" ->
          Problem.error(place, what + " is not a number", "Put a figure or a count here.");
      case "StopException" ->
          Problem.error(
              place,
              Objects.toString(mistake.getMessageWithoutStackTop(), "the template stops here"),
              "The template asks for this with <#stop>.");
      default -> other(mistake, place);
    };
  }

  private static Problem notBuiltIn(String what, String kind, String spelledOut, Place place) {
    return Problem.error(
        place,
        what + " is not a " + kind,
        "If a worksheet has the " + kind + "'s name, write " + spelledOut + ".");
  }

  private static Problem other(TemplateException mistake, Place place) {
    String message = Objects.toString(mistake.getMessageWithoutStackTop(), "");
    Matcher setting = UNKNOWN_SETTING.matcher(message);
    if (setting.find()) {
      String known = Objects.toString(setting.group(3), "").strip();
      return Problem.error(
          place,
          "<@" + setting.group(1) + "> has no setting \"" + setting.group(2) + "\"",
          known.isEmpty()
              ? "It takes none."
              : Spelling.hint(setting.group(2), List.of(known.split(", "))));
    } else if (message.contains(Comparisons.Amount.class.getName())) {
      return Comparisons.arithmetic(place).problems().get(0);
    } else if (message.startsWith("Can't compare") || message.startsWith("Can't use operator")) {
      return Problem.error(
          place,
          "these two cannot be compared",
          "Compare a figure with a figure or a number, and text with text by == or !=.");
    }
    return Problem.error(
        place,
        "this cannot be worked out: " + message.lines().findFirst().orElse("").strip(),
        "Compare it with the examples in the manual's page on templates.");
  }
}
