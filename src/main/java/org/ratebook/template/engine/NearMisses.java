package org.ratebook.template.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.template.engine.SyntaxNode.NodeType;
import org.ratebook.template.markdown.MarkdownSource;

/**
 * Finds text that was meant to quote a name or to be a tag, and would print just as it is typed. It
 * tells slips from prose by the names that a template could start with, and by its variables.
 */
public record NearMisses(Predicate<String> names, Predicate<String> variables) {
  private static final String GAP = "[\\h\\u200b-\\u200f\\u2060\\ufeff]{0,9}";
  private static final String DOLLAR = "[$＄﹩]";
  private static final String OPEN = "[{｛﹛]";
  private static final String CLOSE = "[}｝﹜]";
  private static final String ANGLE = "(?:[<＜‹〈«]|&lt;)";
  private static final String ROOT = "(?<root>[A-Za-z]\\w*+)";
  private static final String MEMBER = "\\.[A-Za-z][\\w.]*(?<!\\.)";
  private static final String IN_BRACES = "[^{}｛｝\\n]{0,200}+";
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern SIGN = Pattern.compile("[$＄﹩{｛﹛}@#＠＃<«\\[]");

  /** What a form's first name must be for the form to be a slip, and not ordinary prose. */
  private enum Root {
    ANY,
    /** Anything that a template can name. */
    NAME,
    /** A variable of the template's own. Built-in names are ordinary words, as in "$millions". */
    VARIABLE,
    DIRECTIVE
  }

  private record Form(Pattern pattern, Root root, boolean tag) {
    static Form quotation(String pattern, Root root) {
      return new Form(Pattern.compile("(?<!\\\\)" + pattern.replace(" ", GAP)), root, false);
    }

    static Form tag(String pattern, Root root) {
      return new Form(Pattern.compile("(?<!\\\\)" + pattern.replace(" ", GAP)), root, true);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          Form.quotation(DOLLAR + "\\s? " + OPEN + IN_BRACES + CLOSE + "?", Root.ANY),
          Form.quotation("\\{\\{ [A-Za-z]" + IN_BRACES + "}}", Root.ANY),
          Form.quotation(
              OPEN + " \\$? [a-z]\\w*(?:\\w\\.[a-z]\\w|_[a-z])[\\w.]*+(?:\\[[^]\\n]*+])* " + CLOSE,
              Root.ANY),
          Form.quotation(
              OPEN + " \\$? " + ROOT + "(?:\\.[A-Za-z]|[(\\[?])" + IN_BRACES + CLOSE + "?",
              Root.NAME),
          Form.quotation(OPEN + " \\$? " + ROOT + " " + CLOSE, Root.VARIABLE),
          Form.quotation(DOLLAR + " [(（\\[<]? " + ROOT + MEMBER + "[)）\\]>}]?", Root.NAME),
          Form.quotation(DOLLAR + "[(（\\[]?" + ROOT + "\\(\\w+\\.[^\\s)]*+\\)", Root.NAME),
          Form.quotation(DOLLAR + "[(（\\[]?" + ROOT + "[)）\\]]?", Root.VARIABLE),
          Form.quotation("(?:<<?|«|\\[\\[) " + ROOT + MEMBER + " (?:>>?|»|]])", Root.NAME),
          Form.quotation("(?<![\\w.{])" + ROOT + MEMBER + CLOSE, Root.NAME),
          Form.tag(ANGLE + " /? [@＠] /?[a-z]\\w*", Root.ANY),
          Form.tag(ANGLE + " [#＃] (?:--|[–—])", Root.ANY),
          Form.tag("(?:" + ANGLE + "|\\[) /? [#＃] /?" + ROOT, Root.DIRECTIVE),
          Form.tag("\\{% " + ROOT, Root.DIRECTIVE),
          Form.tag("(?<![\\w.])[\\[{(]?/?@" + ROOT + "(?=\\h+\\w+=| /?>| /])", Root.NAME),
          Form.tag("(?<![\\w{(])/?#" + ROOT + "(?=[^<>\\n]{0,200}>)", Root.DIRECTIVE));

  /** A slip, and where it lies in its text. */
  public record Slip(String typed, int start, boolean tag) {
    private boolean overlaps(Matcher found) {
      return found.start() < start + typed.length() && start < found.end();
    }
  }

  /** The slips in a text, outside its comments. */
  public List<Slip> in(String text) {
    List<Slip> slips = new ArrayList<>();
    if (!SIGN.matcher(text).find()) {
      return slips;
    }
    String printed = COMMENT.matcher(text).replaceAll(found -> "\n".repeat(found.group().length()));
    for (Form form : FORMS) {
      List<Slip> earlier = List.copyOf(slips);
      for (Matcher found = form.pattern().matcher(printed); found.find(); ) {
        if (isMeant(form.root(), found) && !overlapsAny(earlier, found)) {
          slips.add(new Slip(found.group(), found.start(), form.tag()));
        }
      }
    }
    return slips;
  }

  private static boolean overlapsAny(List<Slip> slips, Matcher found) {
    return slips.stream().anyMatch(slip -> slip.overlaps(found));
  }

  private boolean isMeant(Root root, Matcher found) {
    return switch (root) {
      case ANY -> true;
      case NAME -> names.or(variables).test(found.group("root"));
      case VARIABLE -> variables.test(found.group("root"));
      case DIRECTIVE -> Sandbox.isDirective(found.group("root"));
    };
  }

  /** Warns of each slip in a template's text, and in the quoted text within its tags. */
  void warn(SyntaxNode part, Problems problems) {
    if (part.is(NodeType.TEXT) || part.isQuotedText()) {
      part.words().forEach(text -> warn(text, part.textStart(), problems));
    }
    if (!part.calls("as_typed")) {
      part.parts().forEach(inner -> warn(inner, problems));
    }
  }

  private void warn(String text, Place start, Problems problems) {
    for (Slip slip : in(text)) {
      problems.warning(
          MarkdownSource.placeWithin(text, slip.start(), start),
          "\"" + slip.typed().replaceAll("\\s+", " ") + "\" will print just as it is typed",
          (slip.tag()
                  ? "Start a tag with <@, <#, </@ or </#, in plain characters and with no space."
                  : "To quote a name, write ${name}, in plain characters and with no space after"
                      + " the $.")
              + " If it is meant to print, write ${as_typed(\"...\")} around it.");
    }
  }
}
