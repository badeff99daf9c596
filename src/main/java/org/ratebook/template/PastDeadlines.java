package org.ratebook.template;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.ValueParser;
import org.ratebook.problem.Problems;
import org.ratebook.template.markdown.MarkdownSource;

/** Warns where a text speaks of one of the filing's dates as still to come, and it has passed. */
final class PastDeadlines {
  private static final String IN_SENTENCE = "(?:(?![.;?!]\\s|\\n\\n|\\||\\b(?:was|were|had)\\b).)*";

  /** The end of the words that lead up to a date which is still to come. */
  private static final Pattern STILL_OPEN =
      Pattern.compile(
          ("(?is)\\b(?:(?:last day|deadline|due date)\\b…\\b(?:is|are|will"
               + " be)|(?:may|can|must|should|please|has|have|is to be|are to be|will"
               + " be)\\b…\\b(?:until|on or before|no later than)|(?:may|can|must|should|please|is"
               + " to be|are to be|will be"
               + " (?:filed|posted))\\b…(?<!\\b(?:ended|year|period|month|months|incurred))\\s(?:through|by)"
               + "|(?:is|are|remains?)\\s+(?:due|open)(?:\\s+(?:on|by|until|through))?"
               + "|(?:closes?|will\\s+(?:close|end)|will\\s+(?:meet|hold|be\\s+held)\\b…)\\s+on"
               + ")[\\s*_]+\\z")
              .replace("…", IN_SENTENCE));

  private static final int LONGEST_LEAD = 200;
  private static final Pattern DATE =
      Pattern.compile("(?:" + String.join("|", Dates.MONTH_NAMES) + ")\\h\\d\\d?,\\h\\d{4}");

  private PastDeadlines() {}

  static void warn(MarkdownSource markdown, TemplateContext context, Problems problems) {
    String text = markdown.toString();
    for (Matcher found = DATE.matcher(text); found.find(); ) {
      String lead = text.substring(Math.max(0, found.start() - LONGEST_LEAD), found.start());
      Optional<LocalDate> past =
          ValueParser.tryDate(found.group().replaceAll("\\h", " ")).filter(context.date()::isAfter);
      if (past.isPresent() && STILL_OPEN.matcher(lead).find()) {
        Optional<FigureName> name = nameOf(past.get(), context.calculation());
        if (name.isPresent()) {
          problems.warning(
              markdown.placeAt(found.start()),
              "this speaks of %s as still to come, but the paper is dated %s"
                  .formatted(Dates.inWords(past.get()), Dates.inWords(context.date())),
              "Say that the day has passed, as in <#if %s lt dates.filed>was<#else>is</#if>."
                  .formatted(name.get()));
        }
      }
    }
  }

  /** A date that is none of the filing's own is history or a quotation. */
  private static Optional<FigureName> nameOf(LocalDate day, Calculation calculation) {
    return calculation
        .figures()
        .filter(figure -> figure.format().kind() == Format.Kind.DATE)
        .filter(
            figure ->
                figure.value().filter(value -> Dates.serial(day).compareTo(value) == 0).isPresent())
        .map(Figure::name)
        .findFirst();
  }
}
