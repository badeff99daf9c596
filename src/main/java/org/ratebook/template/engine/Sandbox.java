package org.ratebook.template.engine;

import freemarker.template.SimpleScalar;
import freemarker.template.Template;
import freemarker.template.TemplateModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Spelling;
import org.ratebook.template.engine.SyntaxNode.NodeType;

/**
 * Refuses the parts of FreeMarker that a template may not use. A filing may come from someone else,
 * so its templates cannot run Java, read outside its folder or look at the clock. What is allowed
 * is listed, so that whatever FreeMarker gains later stays out.
 */
final class Sandbox {
  private static final int LONGEST_RANGE = 1000;

  private static final Pattern BUILT_IN = Pattern.compile("\\?\\w.*");
  private static final Set<String> BUILT_INS =
      words(
          """
          cap_first capitalize chunk contains counter ends_with ensure_ends_with filter first has_content
          has_next index is_first is_last join keep_after keep_after_last keep_before
          keep_before_last last length lower_case map remove_beginning remove_ending replace reverse
          seq_contains size sort split starts_with switch then trim uncap_first upper_case\
          """);
  private static final Set<String> NUMBER_BUILT_INS =
      words("abs c ceiling cn floor int long number round string");
  private static final Set<String> DIRECTIVES =
      words(
          """
          #assign #break #case #compress #continue #default #else #elseif #function #global #if
          #if-#elseif-#else-container #import #include #items #list #list-#else-container #local #lt
          #macro #mixed_content #nested #nt #on #return #rt #sep #stop #switch #t #text #--...--\
          """);

  private Sandbox() {}

  private static Set<String> words(String text) {
    return new TreeSet<>(List.of(text.split("\\s+")));
  }

  static List<Problem> check(Template template, SyntaxNode syntax) {
    List<Problem> refused = new ArrayList<>();
    if (!(template.getOutputFormat() instanceof MarkdownFormat) || !template.getAutoEscaping()) {
      refused.add(refusal(Place.of(template.getSourceName(), 1, 1), "<#ftl>", "Delete it."));
    }
    syntax.all().forEach(part -> check(part).ifPresent(refused::add));
    return refused;
  }

  private static Optional<Problem> check(SyntaxNode part) {
    String symbol = part.symbol();
    if (part.is(NodeType.SPECIAL_VARIABLE)) {
      return Optional.of(
          refusal(
              part.place(),
              symbol,
              "A filing must come out the same wherever and whenever it is built. For the date of"
                  + " filing, write ${dates.filed}."));
    } else if (part.is(NodeType.RANGE)
        && part.parts().stream().filter(Sandbox::isSmallNumber).count() < 2) {
      return Optional.of(
          refusal(
              part.place(),
              "this range",
              "Type both its ends as numbers up to " + LONGEST_RANGE + ", as in 1..12."));
    } else if (isEmptyLoop(part)) {
      // It takes no steps, so it could spin for hours without being stopped.
      return Optional.of(refusal(part.place(), "an empty <" + symbol + ">", "Delete it."));
    } else if (isLoopInLoop(part)) {
      // Nor do these take steps.
      return Optional.of(
          refusal(
              part.place(), "a -> inside another ->", "Move the inner one into a <#function>."));
    } else if (BUILT_IN.matcher(symbol).matches()) {
      return builtIn(symbol.substring(1).replace("(...)", ""), part.place());
    } else if (symbol.startsWith("#") && !DIRECTIVES.contains(symbol)) {
      return Optional.of(refusal(part.place(), "<" + symbol + ">", "Delete it."));
    }
    return Optional.empty();
  }

  private static boolean isEmptyLoop(SyntaxNode part) {
    return part.is(NodeType.LIST)
        ? part.parts().size() < 2
        : part.is(NodeType.ITEMS) && part.parts().isEmpty();
  }

  private static boolean isLoopInLoop(SyntaxNode part) {
    return part.is(NodeType.LAMBDA)
        && part.all().stream().filter(each -> each.is(NodeType.LAMBDA)).count() > 1;
  }

  private static boolean isSmallNumber(SyntaxNode end) {
    return end.is(NodeType.NUMBER)
        && end.symbol().matches("\\d{1,4}")
        && Integer.parseInt(end.symbol()) <= LONGEST_RANGE;
  }

  private static Optional<Problem> builtIn(String name, Place place) {
    if (BUILT_INS.contains(name)) {
      return Optional.empty();
    }
    return Optional.of(
        refusal(
            place,
            "?" + name,
            NUMBER_BUILT_INS.contains(name)
                ? "A figure prints in its line's format. To vary that, use decimals(x, 2),"
                    + " millions(x) or abs(x)."
                : "A template can only quote the filing's own figures and facts. The manual lists"
                    + " what may follow a ?."));
  }

  static boolean isDirective(String word) {
    return DIRECTIVES.contains("#" + word);
  }

  static String builtInHint(String wrong) {
    return Spelling.hint(wrong, BUILT_INS);
  }

  private static Problem refusal(Place place, String what, String hint) {
    return Problem.error(place, what + " cannot be used in a template", hint);
  }

  /** A path with its "." and ".." worked out, if it stays within the filing's folder. */
  static String pathWithinFiling(String path, Place asked) {
    Deque<String> steps = new ArrayDeque<>();
    boolean outside = path.startsWith("/") || path.contains(":");
    for (String step : path.split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        outside |= steps.pollLast() == null;
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.addLast(step);
      }
    }
    if (outside) {
      throw new ProblemException(
          asked,
          path + " is outside the filing's folder",
          "Copy the file into the filing's text folder, and name it from there.");
    }
    return String.join("/", steps);
  }

  /** In place of FreeMarker's wrapper, which would show a template the methods of Java objects. */
  static @Nullable TemplateModel wrap(@Nullable Object value) {
    if (value == null || value instanceof TemplateModel) {
      return (TemplateModel) value;
    }
    return new SimpleScalar(value.toString());
  }
}
