package org.ratebook.template.markdown;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.problem.Place;

/** Markdown that knows where each of its characters was typed, though pieced from many files. */
public final class MarkdownSource {
  private static final Pattern CODE_OR_COMMENT =
      Pattern.compile("```.*?```|`[^`\\n]*`|\\\\<|(<!--.*?-->)", Pattern.DOTALL);
  private static final Pattern FIRST_LINE_INDENT =
      Pattern.compile("(?:\\n|[.:?!\"”)\\]])[ \\t]*\\n(\\t)(?![\\s|]|" + ItemLabels.LABEL + "\\s)");
  private static final String POINTS = "(?:[ \\t]*" + Embeds.POINT + ")++";
  private static final String THEN_A_BLOCK =
      "(?=[ \\t]*(?:$|[#|>]|```|\\[\\^[^]\\n]+]:|" + ItemLabels.LABEL + "[ \\t]))";
  private static final Pattern BEFORE_POINTS = Pattern.compile("(?m)^()" + POINTS + THEN_A_BLOCK);
  private static final Pattern AFTER_POINTS =
      Pattern.compile("(?m)^" + POINTS + "()" + THEN_A_BLOCK);

  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Place> starts = new TreeMap<>();

  /** An empty text. Until something is appended, problems point to the given place. */
  public MarkdownSource(Place origin) {
    starts.put(0, origin);
  }

  static MarkdownSource of(String file, String text) {
    MarkdownSource source = new MarkdownSource(Place.of(file, 1, 1));
    source.append(normalized(text), Place.of(file, 1, 1));
    return source;
  }

  /** Without the byte order mark and the carriage returns that Notepad saves. */
  public static String normalized(String saved) {
    String text = saved.startsWith("\ufeff") ? saved.substring(1) : saved;
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Where a character stands, given where the text that holds it starts. */
  public static Place placeWithin(CharSequence text, int offset, Place start) {
    int lineEnds = 0;
    int column = start.column();
    for (int at = 0; at < offset; at++) {
      boolean ends = text.charAt(at) == '\n';
      lineEnds += ends ? 1 : 0;
      column = ends ? 1 : column + 1;
    }
    return start.line() == 0 ? start : Place.of(start.file(), start.line() + lineEnds, column);
  }

  public void append(CharSequence piece, Place start) {
    starts.put(text.length(), start);
    int line = start.line();
    for (int at = 0; at < piece.length() && line > 0; at++) {
      if (piece.charAt(at) == '\n') {
        starts.put(text.length() + at + 1, Place.of(start.file(), ++line, 1));
      }
    }
    text.append(piece);
  }

  public int length() {
    return text.length();
  }

  StringBuilder text() {
    return text;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** Where the character at an offset was typed. */
  public Place placeAt(int offset) {
    Map.Entry<Integer, Place> piece = requireNonNull(starts.floorEntry(offset));
    return piece.getValue().plusColumns(offset - piece.getKey());
  }

  /** As it reads: with each value in place of its marker, and without comments. */
  public MarkdownSource withValues(Embeds embeds) {
    return withoutComments().replacing(Embeds.MARKER, embeds::words);
  }

  MarkdownSource withoutComments() {
    return has("<!--") ? replacing(CODE_OR_COMMENT, "") : this;
  }

  /** An end of a passage gets a paragraph of its own where it would hide the start of a block. */
  MarkdownSource withPointsApart() {
    return has(Embeds.POINT_START)
        ? replacing(BEFORE_POINTS, "\n").replacing(AFTER_POINTS, "\n\n")
        : this;
  }

  /**
   * Ready for the parser, with lettered labels flagged. A paragraph pasted from Word starts with a
   * tab, which becomes a blank line, or it would run on in whatever paragraph, footnote or list
   * item is above it.
   */
  MarkdownSource tidied() {
    MarkdownSource plain = new MarkdownSource(placeAt(0));
    copy(0, length(), plain);
    OddSpaces.makePlain(plain.text);
    MarkdownSource unindented = has("\n\t") ? plain.replacing(FIRST_LINE_INDENT, "\n") : plain;
    return unindented.replacing(LabelledItem.BEFORE_LETTER, LabelledItem.FLAG);
  }

  /** Far quicker than a pattern, and most texts lack what the patterns look for. */
  private boolean has(String characters) {
    return text.indexOf(characters) >= 0;
  }

  /** With the first group of each match replaced, where it has one. */
  private MarkdownSource replacing(Pattern pattern, String replacement) {
    return replacing(pattern, found -> replacement);
  }

  private MarkdownSource replacing(Pattern pattern, UnaryOperator<String> replacement) {
    MarkdownSource changed = new MarkdownSource(placeAt(0));
    int kept = 0;
    for (Matcher found = pattern.matcher(text); found.find(); ) {
      if (found.group(1) != null) {
        copy(kept, found.start(1), changed);
        changed.text.append(replacement.apply(found.group(1)));
        kept = found.end(1);
      }
    }
    copy(kept, text.length(), changed);
    return changed;
  }

  private void copy(int from, int to, MarkdownSource target) {
    int shift = target.length() - from;
    target.starts.put(target.length(), placeAt(from));
    target.text.append(text, from, to);
    starts.subMap(from, false, to, true).forEach((at, in) -> target.starts.put(at + shift, in));
  }
}
