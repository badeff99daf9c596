package org.ratebook.document.redline;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratebook.document.IndexedValues;
import org.ratebook.document.Inline;

/** Finds the stretches in which two lists of tokens differ, as a reader would want them drawn. */
final class TokenDiff {
  /** The most words that are taken for chance agreement when they stand between two edits. */
  private static final int CHANCE_WORDS = 3;

  /** A long word or a date weighs no more than this in deciding what is a rewriting. */
  private static final int HEAVIEST_WORD = 8;

  private static final Pattern SENTENCE_END = Pattern.compile("[.?!][\"”’)]?\\h");

  private final List<Token> old;
  private final List<Token> revised;
  private final int[] oldCodes;
  private final int[] revisedCodes;

  private TokenDiff(List<Token> old, List<Token> revised) {
    this.old = old;
    this.revised = revised;
    // Long sequences of small numbers compare quickly.
    IndexedValues<Object> codes = new IndexedValues<>();
    this.oldCodes = old.stream().map(Token::identity).mapToInt(codes::numberOf).toArray();
    this.revisedCodes = revised.stream().map(Token::identity).mapToInt(codes::numberOf).toArray();
  }

  /** The gaps, in order. Everything between them is the same on both sides. */
  static List<UnmatchedRange> between(List<Token> old, List<Token> revised) {
    TokenDiff edits = new TokenDiff(old, revised);
    return edits.atClauseStarts(edits.withRewritingsWhole(edits.shortest()));
  }

  /** Spaces are left out of the search, where they would match anywhere. */
  private List<UnmatchedRange> shortest() {
    UnmatchedRange changed =
        UnmatchedRange.whole(old.size(), revised.size()).trimmed(oldCodes, revisedCodes);
    int[] oldWords = withoutSpaces(old, changed.oldStart(), changed.oldEnd());
    int[] revisedWords = withoutSpaces(revised, changed.revisedStart(), changed.revisedEnd());
    List<Match> matches = CommonSubsequence.common(oldCodes, oldWords, revisedCodes, revisedWords);
    return changed.between(matches).stream()
        .map(gap -> gap.trimmed(oldCodes, revisedCodes))
        .filter(gap -> !gap.isEmpty())
        .toList();
  }

  private static int[] withoutSpaces(List<Token> tokens, int start, int end) {
    return IntStream.range(start, end)
        .filter(i -> tokens.get(i).kind() != Token.Kind.SPACE)
        .toArray();
  }

  private List<UnmatchedRange> withRewritingsWhole(List<UnmatchedRange> gaps) {
    List<UnmatchedRange> edits = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= gaps.size(); next++) {
      if (next == gaps.size() || !areClose(gaps.get(next - 1), gaps.get(next))) {
        List<UnmatchedRange> close = gaps.subList(first, next);
        UnmatchedRange whole = gaps.get(first).through(gaps.get(next - 1));
        edits.addAll(
            isRewriting(close, whole) ? List.of(whole.trimmed(oldCodes, revisedCodes)) : close);
        first = next;
      }
    }
    return edits;
  }

  /** Whether two edits are in one sentence, and what is kept between them may be so by chance. */
  private boolean areClose(UnmatchedRange before, UnmatchedRange after) {
    List<Token> kept = old.subList(before.oldEnd(), after.oldStart());
    int chanceWords = isNewFigure(before) || isNewFigure(after) ? 1 : CHANCE_WORDS;
    return count(kept, Token.Kind.WORD) <= chanceWords
        && count(kept, Token.Kind.FOOTNOTE) == 0
        && count(kept, Token.Kind.PARAGRAPH_END) == 0
        && !SENTENCE_END.matcher(text(kept)).find();
  }

  private boolean isNewFigure(UnmatchedRange gap) {
    return isSlight(gap)
        && Stream.of(deleted(gap), inserted(gap))
            .allMatch(tokens -> text(tokens).chars().anyMatch(Character::isDigit));
  }

  private static String text(List<Token> tokens) {
    return tokens.stream().map(token -> Inline.plainText(token.content())).collect(joining());
  }

  /**
   * Whether edits that stand close together are better read as one. Words or figures that are
   * replaced one for one are not, nor is a passage that is only added to or only cut.
   */
  private boolean isRewriting(List<UnmatchedRange> close, UnmatchedRange whole) {
    int deleted = close.stream().mapToInt(gap -> weight(deleted(gap))).sum();
    int inserted = close.stream().mapToInt(gap -> weight(inserted(gap))).sum();
    if (close.size() < 2
        || deleted == 0
        || inserted == 0
        || close.stream().allMatch(this::isSlight)) {
      return false;
    }
    int kept = weight(deleted(whole)) - deleted;
    if (close.size() > 2) {
      return 2 * kept < deleted + inserted;
    }
    return close.stream().allMatch(gap -> 2 * kept < weight(deleted(gap)) + weight(inserted(gap)));
  }

  private boolean isSlight(UnmatchedRange gap) {
    return count(deleted(gap), Token.Kind.WORD) <= 1 && count(inserted(gap), Token.Kind.WORD) <= 1;
  }

  private List<Token> deleted(UnmatchedRange gap) {
    return old.subList(gap.oldStart(), gap.oldEnd());
  }

  private List<Token> inserted(UnmatchedRange gap) {
    return revised.subList(gap.revisedStart(), gap.revisedEnd());
  }

  private static long count(List<Token> tokens, Token.Kind kind) {
    return tokens.stream().filter(token -> token.kind() == kind).count();
  }

  private static int weight(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.kind() != Token.Kind.SPACE)
        .mapToInt(token -> Math.min(token.size(), HEAVIEST_WORD))
        .sum();
  }

  /** Turns "The [fee is due. The ]rate" into "[The fee is due. ]The rate". */
  private List<UnmatchedRange> atClauseStarts(List<UnmatchedRange> gaps) {
    List<UnmatchedRange> moved = new ArrayList<>();
    int floor = 0;
    for (UnmatchedRange gap : gaps) {
      int room = gap.oldStart() - floor;
      if (gap.oldSize() == 0) {
        moved.add(gap.shifted(-slack(revised, gap.revisedStart(), gap.revisedEnd(), room)));
      } else if (gap.revisedSize() == 0) {
        moved.add(gap.shifted(-slack(old, gap.oldStart(), gap.oldEnd(), room)));
      } else {
        moved.add(gap);
      }
      floor = gap.oldEnd() + 1;
    }
    return moved;
  }

  /** How far back a stretch must slide to start a clause, or 0 if it cannot. */
  private static int slack(List<Token> tokens, int start, int end, int room) {
    for (int back = 0; back <= room; back++) {
      if (startsClause(tokens, start - back)) {
        return back;
      }
      if (!tokens.get(start - back - 1).identity().equals(tokens.get(end - back - 1).identity())) {
        break;
      }
    }
    return 0;
  }

  private static boolean startsClause(List<Token> tokens, int at) {
    return at == 0
        || tokens.get(at - 1).kind() == Token.Kind.PARAGRAPH_END
        || (at > 1
            && tokens.get(at - 1).kind() == Token.Kind.SPACE
            && tokens.get(at - 2).kind() == Token.Kind.PUNCTUATION);
  }
}
