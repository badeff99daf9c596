package org.ratebook.template.engine;

import freemarker.core.ParseException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Spelling;

/** Rewrites FreeMarker's syntax errors in an analyst's words. */
final class SyntaxErrors {
  private static final Pattern UNKNOWN =
      Pattern.compile("Unknown (directive|built-in): \"?([#\\w]+)");
  private static final Pattern UNCLOSED = Pattern.compile("unclosed (\"?[^\\s\"]+\"?)");
  private static final Pattern ENCOUNTERED = Pattern.compile("[Ee]ncountered:? \"(.+?)\"[,\\s]");
  private static final List<String> DIRECTIVES =
      List.of("#if", "#else", "#elseif", "#list", "#sep", "#assign", "#include", "#macro");

  private SyntaxErrors() {}

  static Problem explain(ParseException error, TemplateFile file) {
    String message = error.getEditorMessage();
    Place place = Place.of(file.name(), error.getLineNumber(), error.getColumnNumber());
    Matcher unknown = UNKNOWN.matcher(message);
    Matcher unclosed = UNCLOSED.matcher(message);
    Matcher encountered = ENCOUNTERED.matcher(message);
    if (isCurlyQuote(file, place)) {
      return Problem.error(
          place,
          "a curly quote cannot be used inside a tag or ${…}",
          "Retype it as a straight \". Word curls quotes as you type; Notepad does not.");
    } else if (unknown.find()) {
      return unknown(unknown.group(2), place);
    } else if (unclosed.find()) {
      return unclosed(unclosed.group(1), place);
    }
    return Problem.error(
        place,
        encountered.find()
            ? "\"" + encountered.group(1) + "\" is not expected here"
            : "this cannot be read: " + message.lines().findFirst().orElse(""),
        "Look just before it for a missing }, >, quote or closing tag. A name is written like"
            + " ${impact.increase.total} or ${impact.increase[\"Tri-County\"]}.");
  }

  private static boolean isCurlyQuote(TemplateFile file, Place place) {
    String line = file.text().lines().skip(Math.max(0, place.line() - 1)).findFirst().orElse("");
    int at = place.column() - 1;
    return at >= 0 && at < line.length() && "“”‘’".indexOf(line.charAt(at)) >= 0;
  }

  private static Problem unknown(String name, Place place) {
    if (!name.startsWith("#")) {
      return Problem.error(place, "there is no ?" + name, Sandbox.builtInHint(name));
    }
    return Problem.error(
        place,
        "there is no <" + name + ">",
        Spelling.nearest(name, DIRECTIVES)
            .map(near -> "Did you mean <" + near + ">?")
            .orElse(
                "Ratebook's own directives start with @, as in <@" + name.substring(1) + "/>."));
  }

  private static Problem unclosed(String opened, Place place) {
    if (opened.startsWith("@")) {
      return Problem.error(
          place,
          "a <@…> tag above is never closed",
          "End a tag that encloses nothing with />, as in <@page_break/>.");
    } else if (opened.startsWith("#")) {
      String tag = opened.replaceFirst("\\W*$", "");
      return Problem.error(
          place,
          "a <" + tag + "> above is never closed",
          "Add </" + tag + "> where it should end.");
    }
    return Problem.error(place, "a " + opened + " above is never closed", "Add its other half.");
  }
}
