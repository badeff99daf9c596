package org.ratebook.document.redline;

import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Finds what two sequences have in common, in order. Myers's algorithm finds the most, but its time
 * grows with the square of the differences. So where there are many, the sequences are cut at
 * passages that each has just once or, failing that, read through a moving window.
 */
final class CommonSubsequence {
  private static final int MOST_DIFFERENCES = 400;
  private static final int PASSAGE = 6;
  private static final int WINDOW = 64;

  private final int[] old;
  private final int[] revised;
  private final List<Match> found = new ArrayList<>();

  private CommonSubsequence(int[] old, int[] revised) {
    this.old = old;
    this.revised = revised;
  }

  /** Matches of equal codes among the chosen positions, rising in both sequences. */
  static List<Match> common(int[] old, int[] oldChosen, int[] revised, int[] revisedChosen) {
    int[] oldShared = positionsShared(old, oldChosen, at(revisedChosen, revised));
    int[] revisedShared = positionsShared(revised, revisedChosen, at(oldChosen, old));
    CommonSubsequence search =
        new CommonSubsequence(at(oldShared, old), at(revisedShared, revised));
    search.match(UnmatchedRange.whole(oldShared.length, revisedShared.length), true);
    return search.found.stream()
        .sorted(Comparator.comparingInt(Match::old))
        .map(match -> new Match(oldShared[match.old()], revisedShared[match.revised()]))
        .toList();
  }

  /** What the other side lacks altogether cannot match, and would only slow the search. */
  private static int[] positionsShared(int[] codes, int[] chosen, int[] other) {
    BitSet present = new BitSet();
    Arrays.stream(other).forEach(present::set);
    return Arrays.stream(chosen).filter(i -> present.get(codes[i])).toArray();
  }

  private static int[] at(int[] positions, int[] codes) {
    return Arrays.stream(positions).map(i -> codes[i]).toArray();
  }

  private void match(UnmatchedRange whole, boolean mayCut) {
    UnmatchedRange gap = whole.trimmed(old, revised);
    found.addAll(whole.around(gap));
    if (gap.isOneSided()) {
      return;
    }
    try {
      found.addAll(myers(gap));
    } catch (TooDifferent tooSlow) {
      if (mayCut) {
        List<Match> cuts = cuts(gap);
        found.addAll(cuts);
        gap.between(cuts).forEach(piece -> match(piece, false));
      } else {
        slideWindow(gap);
      }
    }
  }

  private List<Match> cuts(UnmatchedRange gap) {
    int[] before = passages(old, gap.oldStart(), gap.oldEnd());
    int[] after = passages(revised, gap.revisedStart(), gap.revisedEnd());
    List<Match> cuts = new ArrayList<>(Match.unique(before, after));
    cuts.replaceAll(at -> new Match(gap.oldStart() + at.old(), gap.revisedStart() + at.revised()));
    return Match.longestRising(cuts.stream().filter(this::startsSamePassage).toList());
  }

  /** A hash of the passage that starts at each position. */
  private static int[] passages(int[] codes, int start, int end) {
    int[] hashes = new int[Math.max(0, end - start - PASSAGE + 1)];
    for (int i = 0; i < hashes.length; i++) {
      for (int j = 0; j < PASSAGE; j++) {
        hashes[i] = hashes[i] * 1_000_003 + codes[start + i + j];
      }
    }
    return hashes;
  }

  private boolean startsSamePassage(Match at) {
    return Arrays.equals(
        old, at.old(), at.old() + PASSAGE, revised, at.revised(), at.revised() + PASSAGE);
  }

  /** Only the first half of each window is trusted, since the rest depends on what follows. */
  private void slideWindow(UnmatchedRange gap) {
    int i = gap.oldStart();
    int j = gap.revisedStart();
    while (i < gap.oldEnd() && j < gap.revisedEnd()) {
      UnmatchedRange window =
          new UnmatchedRange(
              i, Math.min(i + WINDOW, gap.oldEnd()), j, Math.min(j + WINDOW, gap.revisedEnd()));
      List<Match> matches = myers(window);
      if (matches.isEmpty()) {
        i = window.oldEnd();
        j = window.revisedEnd();
      }
      for (Match match : matches.subList(0, (matches.size() + 1) / 2)) {
        found.add(match);
        i = match.old() + 1;
        j = match.revised() + 1;
      }
    }
  }

  private List<Match> myers(UnmatchedRange gap) {
    List<Match> matches = new ArrayList<>();
    int i = 0;
    int j = 0;
    List<Integer> before = Arrays.stream(old, gap.oldStart(), gap.oldEnd()).boxed().toList();
    List<Integer> after =
        Arrays.stream(revised, gap.revisedStart(), gap.revisedEnd()).boxed().toList();
    var differences = new MyersDiff<Integer>().computeDiff(before, after, new Limit());
    // The library lists them from the end.
    for (int d = differences.size() - 1; d >= -1; d--) {
      int stop = d < 0 ? gap.oldSize() : differences.get(d).startOriginal;
      while (i < stop) {
        matches.add(new Match(gap.oldStart() + i++, gap.revisedStart() + j++));
      }
      if (d >= 0) {
        i = differences.get(d).endOriginal;
        j = differences.get(d).endRevised;
      }
    }
    return matches;
  }

  /** The library can be stopped only by an exception from its listener. */
  private static final class Limit implements DiffAlgorithmListener {
    @Override
    public void diffStart() {}

    @Override
    public void diffStep(int differences, int most) {
      if (differences > MOST_DIFFERENCES) {
        throw new TooDifferent();
      }
    }

    @Override
    public void diffEnd() {}
  }

  private static final class TooDifferent extends RuntimeException {}
}
