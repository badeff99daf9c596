package org.ratebook.io.word;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ratebook.document.NumberingStyle;
import org.ratebook.io.word.UnsupportedContent.Kind;

/** Works out Word's automatic numbers, which a file does not hold (ECMA-376 Part 1, 17.9). */
final class ListNumbering {
  private static final int LEVELS = 9;
  private static final int HIGHEST_START = 32_767;

  private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");

  private final Map<String, WordElement> lists;
  private final Map<String, WordElement> schemes;
  private final WordStyles styles;
  private final UnsupportedContent unsupported;

  /** The count at each level. Lists of one scheme count on from one another. */
  private final Map<String, Map<Integer, Integer>> counts = new HashMap<>();

  private final Set<String> begun = new HashSet<>();

  /**
   * A paragraph's number.
   *
   * @param level from 0 for the outermost
   * @param layout the indents that the level gives its paragraphs
   */
  record Label(String text, int level, WordElement layout) {
    static final Label NONE = new Label("", 0, WordElement.ABSENT);
  }

  ListNumbering(WordElement part, WordStyles styles, UnsupportedContent unsupported) {
    this.lists = part.index("num", "numId");
    this.schemes = part.index("abstractNum", "abstractNumId");
    this.styles = styles;
    this.unsupported = unsupported;
  }

  /** Counts a paragraph. Each is to be given once, in order. */
  Label next(WordElement paragraph) {
    InheritedFormatting style = styles.of(paragraph);
    InheritedFormatting numbering =
        InheritedFormatting.of(paragraph).over(style).within("pPr").within("numPr");
    WordElement list = lists.getOrDefault(numbering.get("numId").value(), WordElement.ABSENT);
    int level = numbering.get("ilvl").number("val", levelOfStyle(list, style));
    WordElement definition = definition(list, level);
    if (!definition.exists()) {
      return Label.NONE;
    }
    Map<Integer, Integer> count =
        counts.computeIfAbsent(scheme(list).attribute("abstractNumId"), id -> new HashMap<>());
    advance(list, level, count);
    return new Label(text(list, definition, count), level, definition.child("pPr"));
  }

  private void advance(WordElement list, int level, Map<Integer, Integer> count) {
    if (begun.add(list.attribute("numId") + "/" + level)
        && atLevel(list, "lvlOverride", level).child("startOverride").exists()) {
      count.remove(level);
    }
    for (int outer = 0; outer < level; outer++) {
      count.putIfAbsent(outer, start(list, outer));
    }
    count.merge(level, start(list, level), (last, first) -> last + 1);
    for (int inner = level + 1; inner < LEVELS; inner++) {
      if (level < definition(list, inner).child("lvlRestart").number("val", inner)) {
        count.remove(inner);
      }
    }
  }

  private String text(WordElement list, WordElement definition, Map<Integer, Integer> count) {
    String pattern = definition.child("lvlText").value();
    if (definition.child("numFmt").value().equals("bullet")) {
      return pattern.isBlank() ? "" : "•";
    }
    return PLACEHOLDER
        .matcher(pattern)
        .replaceAll(
            found -> {
              int level = Integer.parseInt(found.group(1)) - 1;
              String format = format(definition(list, level));
              boolean legal = definition.child("isLgl").isOn() && !format.equals("decimalZero");
              return spelled(
                  count.getOrDefault(level, start(list, level)), legal ? "decimal" : format);
            })
        .strip();
  }

  /** A format that is newer than Word 2007 comes as one of several alternatives. */
  private static String format(WordElement definition) {
    return definition.child("AlternateContent").exists()
        ? "custom"
        : definition.child("numFmt").value();
  }

  private int levelOfStyle(WordElement list, InheritedFormatting style) {
    for (WordElement ancestor : style.layers()) {
      for (WordElement level : scheme(list).all("lvl")) {
        if (level.child("pStyle").value().equals(ancestor.attribute("styleId"))) {
          return level.number("ilvl", 0);
        }
      }
    }
    return 0;
  }

  /** A scheme may only name a list style, whose own list has the levels. */
  private WordElement scheme(WordElement list) {
    WordElement own = ownScheme(list);
    InheritedFormatting linked = styles.lineage(own.child("numStyleLink").value());
    WordElement named = lists.get(linked.within("pPr").within("numPr").get("numId").value());
    return named == null ? own : ownScheme(named);
  }

  private WordElement ownScheme(WordElement list) {
    return schemes.getOrDefault(list.child("abstractNumId").value(), WordElement.ABSENT);
  }

  private WordElement definition(WordElement list, int level) {
    WordElement own = atLevel(list, "lvlOverride", level).child("lvl");
    return own.exists() ? own : atLevel(scheme(list), "lvl", level);
  }

  private int start(WordElement list, int level) {
    int usual = definition(list, level).child("start").number("val", 0);
    int start = atLevel(list, "lvlOverride", level).child("startOverride").number("val", usual);
    return Math.max(0, Math.min(start, HIGHEST_START));
  }

  private static WordElement atLevel(WordElement parent, String name, int level) {
    for (WordElement child : parent.children()) {
      if (level < LEVELS && child.is(name) && child.number("ilvl", 0) == level) {
        return child;
      }
    }
    return WordElement.ABSENT;
  }

  private String spelled(int count, String format) {
    Optional<NumberingStyle> common = NumberingStyle.namedInWord(format);
    if (common.isPresent()) {
      return common.get().of(count);
    }
    return switch (format) {
      case "" -> Integer.toString(count);
      case "decimalZero" -> (count < 10 ? "0" : "") + count;
      case "ordinal" -> count + ordinalEnding(count);
      case "none", "bullet" -> "";
      default -> {
        unsupported.add(Kind.NUMBER_FORMAT);
        yield Integer.toString(count);
      }
    };
  }

  private static String ordinalEnding(int count) {
    return switch (count % 100 / 10 == 1 ? 0 : count % 10) {
      case 1 -> "st";
      case 2 -> "nd";
      case 3 -> "rd";
      default -> "th";
    };
  }
}
