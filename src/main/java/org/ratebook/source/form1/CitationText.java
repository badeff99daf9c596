package org.ratebook.source.form1;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a citation of Form 1 within a label, and splits it into pages, lines and columns. */
final class CitationText {
  /** How a term is joined to the one before it. */
  enum Join {
    AND,
    PLUS,
    MINUS,
    THROUGH,
    /** A minus sign or a range. */
    DASH,
    /** A dash with no space beside it. */
    HYPHEN
  }

  /** One mention of a cell. What it leaves to its neighbors to say is empty. */
  record Term(Join join, String page, String line, String column) {}

  private static final String FORM = "\\b(?:(?:ferc )?form(?: no\\.?)?[ -]?1|ff ?-?1|fm ?1)\\b";
  private static final String PAGE_WORD = "(?:pages?|pgs?|pp?)\\.? ?";
  private static final String LINE_WORD = "(?:lines?|lns?|l)\\.? ?(?:no\\.? ?)?";
  private static final String COLUMN_WORD = "(?:columns?|cols?)\\b\\.? ?";
  private static final String PAGE = "[1-4]\\d\\d(?:[ab](?![a-z]))?";
  private static final String LINE =
      "(?:\\d{1,3}(?:\\.\\d{1,2})?(?!\\d)|x{1,2}(?=\\.[a-z]\\b)|\\*)";

  /** The end of "204-207". In "207-104-g" the hundreds differ, and 104 is a line. */
  private static final String LAST_PAGE = "(?<=(?<hundreds>\\d)\\d\\d) ?- ?\\k<hundreds>\\d\\d";

  private static final String LETTER = "(?:\\([a-z]\\)|[a-z](?![a-z0-9]))";

  /** A page number, where a word before it or a line and column after it show that it is one. */
  private static final Pattern START =
      Pattern.compile(
          ("(?:%1$s[ ,:.-]*(?:at )?(?:%2$s)?|(?<![a-z0-9])%2$s)(?=%3$s(?!\\d| of"
                  + " \\d))|(?<![\\w$.])(?=%3$s(?:[.:-]%4$s(?:,? ?(?:[-,&+]|and|through|thru|to)"
                  + " ?%4$s){0,30}(?:[.:-]?%5$s| %5$s(?<=\\)))|\\.[a-z]\\b|,? (?:sum"
                  + " of|%6$s\\d)))|(?<=^|^\\()(?=356(?:\\.1)?\\)? *$)")
              .formatted(FORM, PAGE_WORD, PAGE, LINE, LETTER, LINE_WORD));

  private static final Pattern NOT_A_PAGE =
      Pattern.compile(
          "(?:\\b(?:acc(?:oun)?ts?|a/c|sections?|cfr|order|rule)|§)[ .]*(?:nos?[ .]*)?$");

  private static final Pattern TERM =
      Pattern.compile(
          ("(?:(?:%1$s[ ,]*)?(?:%2$s(?<named>%3$s)(?:%8$s)?(?!\\d)[ ,.:-]*"
                  + "|(?<page>%3$s)(?:[.:](?=[\\dx*])|-(?=\\d+-[a-z]\\b)|,? (?=sum of|%4$s\\d))))?"
                  + "(?:%6$s(?<early>%7$s)[ ,]*(?=%4$s))?"
                  + "(?<sum>sum of )?(?:%4$s(?=\\d)|\\.)?(?<line>%5$s)?"
                  + "(?:(?:[ ,.]*%6$s|\\. ?|[:-](?=[a-z]\\b)|,? (?=\\()|)(?<column>%7$s))?")
              .formatted(FORM, PAGE_WORD, PAGE, LINE_WORD, LINE, COLUMN_WORD, LETTER, LAST_PAGE));

  private static final Pattern JOIN =
      Pattern.compile(" *(?:,? ?(?:&|and\\b)|[,+-]|(?:plus|less|minus|through|thru|to)\\b) *");

  /** Remarks that leave the number as it is. The caller sees to signs. */
  private static final Pattern REMARK =
      Pattern.compile(
          "\\b(?:see )?notes? (?:[a-z]{1,2}|\\d{1,2})\\b(?:(?:, ?| ?& ?| and"
              + " )[a-z]\\b){0,9}|(?:\\benter(?:ed)? (?:as )?(?:an?"
              + " )?|(?<=\\())(?:negative|positive)(?: number| value)?\\b");

  private static final Pattern EMPTY_PARENTHESES = Pattern.compile("\\([ ,;]*\\)");
  private static final Pattern ACCOUNT =
      Pattern.compile("(?<=\\bacc(?:oun)?ts?)[ .]*(?:no[ .]*)?[\\d.]+");
  private static final Pattern SIGN = Pattern.compile("(?:^|[ (\\[])-(?:" + PAGE_WORD + ")?$");
  private static final Pattern EARLIER =
      Pattern.compile("\\b(?:prior|previous|beginning|opening|boy)\\b");
  private static final Pattern FOOTNOTE = Pattern.compile("\\b(?:foot ?notes?|fn|ftn|notes)\\b");
  private static final Pattern PART =
      Pattern.compile(
          "\\b(?:part|partial|portion|share|only|related|specific|excl\\w*|except|net of|details?"
              + "|included|allocat\\w+|assigned|attributable)\\b");
  private static final Pattern CALCULATION =
      Pattern.compile(
          "\\b(?:averages?|avg|adjusted|half|times|change|negative)\\b|%"
              + "|\\S +\\(?(?:less|minus|plus)\\b|\\b[1-4]\\d\\d\\.\\d+[,;]?$"
              + "|(?:\\b(?:of|in|less|plus|minus|and|or|x|by|than|within|not)|[&+*/=]"
              + "|(?:\\d|^)[ )]*(?<!form 1 |ff1 |form 1|ff1)-)[ (]*$");

  private final String original;
  private final String text;
  private final int start;
  private final int page;
  private final List<Term> terms = new ArrayList<>();
  private int end;

  private CitationText(String original, String text, int start, int page) {
    this.original = original;
    this.text = text;
    this.start = start;
    this.page = page;
    this.end = page;
    readTerms();
  }

  static Optional<CitationText> find(String cellText) {
    String original = cellText.replaceAll("[\\s\\h]+", " ").strip();
    String text = blankRemarks(plain(original));
    Matcher start = START.matcher(text);
    while (start.find()) {
      if (!NOT_A_PAGE.matcher(text.substring(0, start.start())).find()) {
        return Optional.of(new CitationText(original, text, start.start(), start.end()));
      }
    }
    return Optional.empty();
  }

  /** In lower case, with one kind of dash, and with every character where it was. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.chars().forEach(letter -> plain.append(Character.toLowerCase((char) letter)));
    return plain.toString().replaceAll("[\\p{Pd}−]", "-");
  }

  private static String blankRemarks(String text) {
    String blanked = REMARK.matcher(text).replaceAll(remark -> " ".repeat(remark.group().length()));
    return EMPTY_PARENTHESES
        .matcher(blanked)
        .replaceAll(empty -> " ".repeat(empty.group().length()));
  }

  private void readTerms() {
    // A "p" in front lets the first number be taken for a page whatever follows it.
    String marked = text.substring(0, end) + "p" + text.substring(end);
    Matcher term = TERM.matcher(marked);
    Matcher joint = JOIN.matcher(marked);
    boolean sum = text.substring(0, start).matches(".*\\bsum(?: of)?[ (]*");
    Join join = Join.PLUS;
    int at = end;
    while (term.region(at, marked.length()).lookingAt() && term.end() > at) {
      sum |= term.group("sum") != null;
      terms.add(
          new Term(
              join,
              group(term, "named") + group(term, "page"),
              group(term, "line"),
              (group(term, "early") + group(term, "column")).replaceAll("[()]", "")));
      end = term.end() - 1;
      if (!joint.region(term.end(), marked.length()).lookingAt()) {
        return;
      }
      join = join(joint.group(), sum);
      at = joint.end();
    }
  }

  private static String group(Matcher matcher, String name) {
    return Objects.toString(matcher.group(name), "");
  }

  private static Join join(String written, boolean sum) {
    return switch (written.strip()) {
      case "+", "plus" -> Join.PLUS;
      case "less", "minus" -> Join.MINUS;
      case "through", "thru", "to" -> Join.THROUGH;
      case "-" -> sum || written.length() == 1 ? Join.HYPHEN : Join.DASH;
      default -> Join.AND;
    };
  }

  String printed() {
    int length = text.substring(start, end).replaceAll("[ ,.:-]+$", "").length();
    return original.substring(start, start + length);
  }

  /** Whether the label speaks of the year before, or of the start of the year. */
  boolean speaksOfEarlierDate() {
    return EARLIER.matcher(text.substring(0, start)).find();
  }

  /** The terms, unless the words around them could change what they mean. */
  List<Term> terms() throws UnclearCitationException {
    String before = text.substring(0, start).replaceFirst("\\b(?:sum|total)(?: of)?[ (]*$", "");
    String after = text.substring(end);
    if (FOOTNOTE.matcher(before + " " + after).find()) {
      throw new UnclearCitationException("the figure is in a footnote");
    }
    if (terms.stream().anyMatch(term -> term.line().matches("x+|\\*"))) {
      throw new UnclearCitationException("it leaves the choice of lines to you");
    }
    Term first = terms.get(0);
    if (first.line().isEmpty() || first.page().equals("356")) {
      throw new UnclearCitationException(
          "that is a whole " + (first.column().isEmpty() ? "page" : "column") + ", not one cell");
    }
    if (plain(printed()).contains("negative") || SIGN.matcher(text).region(0, page).find()) {
      throw new UnclearCitationException("it is not clear which of its cells are negative");
    }
    if (PART.matcher(before + " " + after).find()) {
      throw new UnclearCitationException("it seems to want only part of the line");
    }
    if (CALCULATION.matcher(ACCOUNT.matcher(before).replaceAll("").stripTrailing()).find()) {
      throw leftover(original.substring(0, start));
    }
    if (!after.replaceAll(FORM, "").matches("[ .,;:)\\]]*(?:\\( *\\))?")) {
      throw leftover(original.substring(end));
    }
    return terms;
  }

  private static UnclearCitationException leftover(String words) {
    return new UnclearCitationException(
        "the words \"%s\" could change what it means"
            .formatted(words.replaceAll("^[ ,;.)]+|[ ,;(]+$", "")));
  }
}
