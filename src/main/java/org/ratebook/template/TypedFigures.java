package org.ratebook.template;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Format;
import org.ratebook.calc.ValueParser;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.template.engine.SyntaxNode;
import org.ratebook.template.engine.SyntaxNode.NodeType;
import org.ratebook.template.markdown.MarkdownSource;

/** Warns of figures typed into a text, which would stay behind when the calculation changes. */
final class TypedFigures {
  private static final String NUMBER = "\\d(?:,?\\d)*+(?:\\.\\d+)?";
  private static final String MONTH =
      "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?"
          + "|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)";
  private static final Pattern TYPED =
      Pattern.compile(
          // Looking at the first character spares most of them the trial of every alternative.
          ("(?=[<$\\dA-Z])(?:(?s:<!--.*?-->)|(?<dollars>\\$ ?(?:NUMBER|\\.\\d+)(?:"
                  + " +(?:thousand|million|billion))?)|(?<![\\d.,])(?<percent>NUMBER(?:"
                  + " ?%(?!\\p{XDigit}{2})| +percent\\b))|\\b(?<date>MONTH\\.?"
                  + " +\\d\\d?(?:st|nd|rd|th)?,? +\\d{4}|\\d\\d? +MONTH +\\d{4}"
                  + "|\\d\\d?/\\d\\d?/(?:\\d\\d){1,2}|\\d{4}-\\d\\d-\\d\\d)\\b)")
              .replace(" ", "[\\s\\u00a0]")
              .replace("NUMBER", NUMBER)
              .replace("MONTH", MONTH));

  /** What comes before the date that ends a citation: "(", "(filed " or "(D.C. Cir. ". */
  private static final Pattern IN_CITATION =
      Pattern.compile("\\((?:filed\\s|issued\\s|(?:[\\w.]+\\.\\s){1,4})?\\z");

  private static final int LONGEST_CITATION_START = 40;

  private final Calculation calculation;
  private final Problems problems;
  private final Map<String, String> quotations = new HashMap<>();
  private final Set<String> allowed = new HashSet<>();

  TypedFigures(Calculation calculation, Problems problems) {
    this.calculation = calculation;
    this.problems = problems;
  }

  /** Lets pass whatever is also typed in the given text. */
  TypedFigures except(String text) {
    TYPED.matcher(text).results().forEach(found -> allowed.add(spaced(found)));
    return this;
  }

  private static String spaced(MatchResult found) {
    return found.group().replaceAll("[\\s\\u00a0]+", " ");
  }

  void warn(SyntaxNode part) {
    if (part.is(NodeType.TEXT) || part.is(NodeType.STRING)) {
      part.words().forEach(text -> scan(text, part.textStart()));
    }
    if (part.calls("as_typed") || part.calls("figure")) {
      return;
    }
    // A key in brackets may look like a date, but it names a figure.
    boolean keyed = part.is(NodeType.BRACKETS) || part.is(NodeType.COMPARISON);
    part.parts().stream().filter(inner -> !(keyed && inner.isQuotedText())).forEach(this::warn);
  }

  private void scan(String text, Place start) {
    for (Matcher found = TYPED.matcher(text); found.find(); ) {
      String typed = spaced(found);
      if (typed.startsWith("<") || allowed.contains(typed)) {
        continue;
      }
      boolean date = found.group("date") != null;
      Optional<String> same = quotation(typed);
      if (date && same.isEmpty() && endsCitation(text, found)) {
        continue;
      }
      String kind = date ? "date" : found.group("dollars") != null ? "amount" : "percentage";
      problems.warning(
          MarkdownSource.placeWithin(text, found.start(), start),
          "the " + kind + " " + typed + " is typed in, so it will not follow the filing's figures",
          same.map(name -> "${" + name + "} prints the same. ").orElse("Quote it by name. ")
              + "If it is meant to stay as it is, write ${as_typed(\""
              + typed
              + "\")}.");
    }
  }

  /** A Word record cannot quote a figure, so each new amount in it is checked against them all. */
  void warnOfUnknown(String text, Place file) {
    for (Matcher found = TYPED.matcher(text); found.find(); ) {
      String typed = spaced(found);
      boolean figure = found.group("dollars") != null || found.group("percent") != null;
      if (figure && !allowed.contains(typed) && quotation(typed).isEmpty()) {
        problems.warning(
            file,
            typed + " is new in this record, and no figure of the filing prints that way",
            "A Word record does not follow the calculation. Correct the amount in Word or, if it is"
                + " right, add it to the filing's figures.");
      }
    }
  }

  private static boolean endsCitation(String text, MatchResult date) {
    String before =
        text.substring(Math.max(0, date.start() - LONGEST_CITATION_START), date.start());
    return text.startsWith(")", date.end()) && IN_CITATION.matcher(before).find();
  }

  /** How to quote a figure that prints as the given text does. */
  private Optional<String> quotation(String typed) {
    if (quotations.isEmpty()) {
      calculation
          .figures()
          .forEach(figure -> figure.value().ifPresent(value -> index(figure, value)));
    }
    String printed =
        ValueParser.tryDate(typed.replace(".", ""))
            .map(Dates::inWords)
            .orElse(typed.replaceFirst(" ?(%|percent)$", "%"));
    return Optional.ofNullable(quotations.get(printed));
  }

  private void index(Figure figure, BigDecimal value) {
    String name =
        figure.name().line()
            + figure.name().keys().stream()
                .map(key -> key.equals(Axis.TOTAL) ? ".total" : "[\"" + key + "\"]")
                .collect(joining());
    String size = value.signum() < 0 ? "abs(" + name + ")" : name;
    quotations.putIfAbsent(figure.format().inProse(value.abs()), size);
    if (figure.format().kind() == Format.Kind.DOLLARS) {
      quotations.putIfAbsent(
          TemplateFunctions.inMillions(value.abs(), figure.format().withDecimals(1)),
          "millions(" + size + ")");
    }
  }
}
