package org.ratebook.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratebook.document.Inline.Emphasis;

/** Small operations on the inlines of one line of text. */
public final class Inlines {

  private static final Pattern LABEL =
      Pattern.compile("\\h*(•|" + Ordinals.TYPED + "[.)]|\\(" + Ordinals.TYPED + "\\))\\h+(?=\\S)");

  private Inlines() {}

  /** With neighbours of equal emphasis joined, and no space or break at either end. */
  public static List<Inline> trimmed(List<Inline> inlines) {
    int from = 0;
    int to = inlines.size();
    while (from < to && isBlank(inlines.get(from))) {
      from++;
    }
    while (from < to && isBlank(inlines.get(to - 1))) {
      to--;
    }
    List<Inline> kept = new ArrayList<>(inlines.subList(from, to));
    if (!kept.isEmpty()) {
      kept.set(0, reworded(kept.get(0), String::stripLeading));
      kept.set(to - from - 1, reworded(kept.get(to - from - 1), String::stripTrailing));
    }
    return joined(kept);
  }

  private static boolean isBlank(Inline inline) {
    return inline instanceof Inline.LineBreak
        || (inline instanceof Inline.Text text
            && text.text().chars().allMatch(Character::isSpaceChar));
  }

  private static Inline reworded(Inline inline, UnaryOperator<String> change) {
    return inline instanceof Inline.Text text
        ? new Inline.Text(change.apply(text.text()), text.emphasis())
        : inline;
  }

  private static List<Inline> joined(List<Inline> inlines) {
    List<Inline> joined = new ArrayList<>();
    for (Inline inline : inlines) {
      int last = joined.size() - 1;
      if (inline instanceof Inline.Text text
          && last >= 0
          && joined.get(last) instanceof Inline.Text before
          && (text.text().isEmpty() || before.emphasis().equals(text.emphasis()))) {
        joined.set(last, reworded(before, words -> words + text.text()));
      } else {
        joined.add(inline);
      }
    }
    return List.copyOf(joined);
  }

  /** Every word in some blocks, footnotes included, for searching. */
  public static String wordsOf(List<Block> blocks) {
    StringBuilder words = new StringBuilder();
    new DocumentRewriter() {
      @Override
      protected List<Inline> inlines(List<Inline> inlines) {
        words.append(Inline.plainText(inlines)).append('\n');
        return super.inlines(inlines);
      }
    }.blocks(blocks);
    return words.toString();
  }

  /** Whether there are words, and all of them have an emphasis. */
  public static boolean isAll(Emphasis emphasis, List<Inline> inlines) {
    for (Inline inline : inlines) {
      if (inline instanceof Inline.Text text
          && !isBlank(text)
          && !text.emphasis().contains(emphasis)) {
        return false;
      }
    }
    return !Inline.plainText(inlines).isBlank();
  }

  /** Without any emphasis that every word has, as for a heading, which brings its own. */
  public static List<Inline> asHeading(List<Inline> inlines) {
    List<Emphasis> throughout =
        Stream.of(Emphasis.BOLD, Emphasis.ITALIC, Emphasis.UNDERLINE)
            .filter(emphasis -> isAll(emphasis, inlines))
            .toList();
    return joined(restyled(inlines, own -> throughout.forEach(own::remove)));
  }

  /** With an emphasis throughout, or without it, where only one of the two has it throughout. */
  public static List<Inline> emphasizedLike(
      List<Inline> model, List<Inline> old, Emphasis emphasis) {
    boolean wanted = isAll(emphasis, model);
    if (wanted == isAll(emphasis, old)) {
      return old;
    }
    return restyled(old, wanted ? own -> own.add(emphasis) : own -> own.remove(emphasis));
  }

  private static List<Inline> restyled(List<Inline> inlines, Consumer<Set<Emphasis>> change) {
    List<Inline> restyled = new ArrayList<>(inlines);
    for (int i = 0; i < inlines.size(); i++) {
      if (inlines.get(i) instanceof Inline.Text text) {
        Set<Emphasis> own = new HashSet<>(text.emphasis());
        change.accept(own);
        restyled.set(i, new Inline.Text(text.text(), own));
      }
    }
    return restyled;
  }

  /** The label, if there is one, then a space and the words. */
  public static List<Inline> after(String label, List<Inline> words) {
    return trimmed(Stream.concat(Stream.of(Inline.Text.of(label + " ")), words.stream()).toList());
  }

  /** The "(b)" or "2." that is typed at the start, or nothing. */
  public static String typedLabel(List<Inline> inlines) {
    Matcher label = LABEL.matcher(Inline.plainText(inlines));
    return label.lookingAt() ? label.group(1) : "";
  }

  /** The words that follow a label with which they start. */
  public static List<Inline> without(String label, List<Inline> inlines) {
    int left = Inline.plainText(inlines).indexOf(label) + label.length();
    List<Inline> rest = new ArrayList<>();
    for (Inline inline : inlines) {
      int taken = inline instanceof Inline.Text text ? Math.min(left, text.text().length()) : 0;
      rest.add(reworded(inline, words -> words.substring(taken)));
      left -= taken;
    }
    return trimmed(rest);
  }
}
