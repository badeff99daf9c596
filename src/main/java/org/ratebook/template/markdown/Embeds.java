package org.ratebook.template.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Holds embeds while markers stand for them in Markdown. What a marker stands for is never parsed,
 * so there is nothing to escape and nothing to forget to escape.
 */
public final class Embeds {
  // Unicode reserves these for a program's internal use. To Markdown they are letters.
  static final char START = '\ufdd0';
  private static final char END = '\ufdd1';

  /** Makes a point count as punctuation, so that an asterisk beside it still marks emphasis. */
  private static final char FENCE = '\u2e00';

  static final String POINT_START = "" + FENCE + START;

  /** Matches the marker of an {@link Embed.Point}. */
  static final String POINT = POINT_START + "\\d{1,9}" + END + FENCE;

  static final Pattern MARKER = Pattern.compile("(" + POINT + "|" + START + "\\d{1,9}" + END + ")");
  private static final Pattern NOT_DIGIT = Pattern.compile("\\D");

  private final List<Embed> embeds = new ArrayList<>();

  /** Equal embeds share a marker, so that a footnote's label can be made from data. */
  private final Map<Embed, Integer> indexes = new HashMap<>();

  /** What to write in Markdown where the embed belongs. */
  public String marker(Embed embed) {
    int index =
        embed instanceof Embed.Words ? indexes.computeIfAbsent(embed, this::add) : add(embed);
    String marker = START + Integer.toString(index) + END;
    if (embed instanceof Embed.Point) {
      return FENCE + marker + FENCE;
    }
    return isInline(embed) ? marker : "\n\n" + marker + "\n\n";
  }

  private int add(Embed embed) {
    embeds.add(embed);
    return embeds.size() - 1;
  }

  static boolean isInline(Embed embed) {
    return embed instanceof Embed.Words
        || embed instanceof Embed.Field
        || embed instanceof Embed.Point
        || embed instanceof Embed.Later
        || embed instanceof Embed.SectionNumber;
  }

  /** Text as its embeds, with what was typed between them as words. */
  List<Embed> split(String text) {
    if (text.indexOf(START) < 0) {
      return text.isEmpty() ? List.of() : List.of(new Embed.Words(text));
    }
    List<Embed> pieces = new ArrayList<>();
    int typed = 0;
    for (Matcher marker = MARKER.matcher(text); marker.find(); ) {
      int index = Integer.parseInt(NOT_DIGIT.matcher(marker.group()).replaceAll(""));
      if (index < embeds.size()) {
        if (typed < marker.start()) {
          pieces.add(new Embed.Words(text.substring(typed, marker.start())));
        }
        pieces.add(embeds.get(index));
        typed = marker.end();
      }
    }
    if (typed < text.length()) {
      pieces.add(new Embed.Words(text.substring(typed)));
    }
    return pieces;
  }

  /** Text with its markers replaced by their words, for a label or a message. */
  String words(String text) {
    return split(text).stream()
        .map(embed -> embed instanceof Embed.Words words ? words.text() : "")
        .collect(joining());
  }
}
