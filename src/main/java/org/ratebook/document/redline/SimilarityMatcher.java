package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratebook.document.IndexedValues;

/** Matches the old version's blocks, rows, columns or footnotes to the most similar in the new. */
final class SimilarityMatcher {
  /** Up to this many pairs are all weighed; beyond it, only those near the diagonal. */
  private static final int FEW_PAIRS = 4000;

  private static final int BAND = 16;
  private static final double ALIKE = 0.4;
  private static final double CONTAINED = 0.75;
  private static final double LAST_RESORT = 0.01;

  /** Length only breaks ties, so that one long paragraph is moved rather than two short ones. */
  private static final double LENGTH_BONUS = 0.5;

  private static final double LONG = 500;

  private final List<MatchKey> old;
  private final List<MatchKey> revised;
  private final int[] oldCodes;
  private final int[] revisedCodes;

  /** What each version has exactly once. It pairs with its twin or, if it has moved, not at all. */
  private final BitSet twins = new BitSet();

  private final List<Match> pairs = new ArrayList<>();

  SimilarityMatcher(List<MatchKey> old, List<MatchKey> revised) {
    this.old = old;
    this.revised = revised;
    IndexedValues<Object> codes = new IndexedValues<>();
    this.oldCodes = codes(old, codes);
    this.revisedCodes = codes(revised, codes);
    Match.unique(oldCodes, revisedCodes).forEach(twin -> twins.set(oldCodes[twin.old()]));
    UnmatchedRange whole = UnmatchedRange.whole(old.size(), revised.size());
    UnmatchedRange changed = whole.trimmed(oldCodes, revisedCodes);
    pairs.addAll(whole.around(changed));
    cut(changed, this::identical, gap -> cut(gap, this::sharingPhrases, this::weigh));
    pairs.sort(Comparator.comparingInt(Match::old));
    whole.between(pairs).forEach(this::pairInPlace);
    pairs.sort(Comparator.comparingInt(Match::old));
  }

  private static int[] codes(List<MatchKey> keys, IndexedValues<Object> codes) {
    return keys.stream()
        .mapToInt(key -> codes.numberOf(List.of(key.shape(), key.identity())))
        .toArray();
  }

  /** Every position of both versions in reading order, deletions before insertions. */
  List<Match> steps() {
    List<Match> steps = new ArrayList<>();
    int i = 0;
    int j = 0;
    for (int next = 0; next <= pairs.size(); next++) {
      Match stop = next < pairs.size() ? pairs.get(next) : new Match(old.size(), revised.size());
      while (i < stop.old()) {
        steps.add(new Match(i++, Match.NONE));
      }
      while (j < stop.revised()) {
        steps.add(new Match(Match.NONE, j++));
      }
      if (next < pairs.size()) {
        steps.add(new Match(i++, j++));
      }
    }
    return steps;
  }

  /** Whether a step is about something that is the same in both versions, though perhaps moved. */
  boolean isIntact(Match step) {
    return switch (step.change()) {
      case KEPT -> oldCodes[step.old()] == revisedCodes[step.revised()];
      case DELETED -> twins.get(oldCodes[step.old()]);
      case INSERTED -> twins.get(revisedCodes[step.revised()]);
    };
  }

  /** Breaks a large gap at pairs that are beyond doubt, and passes on the pieces. */
  private void cut(
      UnmatchedRange gap,
      Function<UnmatchedRange, List<Match>> certain,
      Consumer<UnmatchedRange> next) {
    List<Match> cuts = isSmall(gap) ? List.of() : certain.apply(gap);
    pairs.addAll(cuts);
    gap.between(cuts).stream().filter(piece -> !piece.isOneSided()).forEach(next);
  }

  private static boolean isSmall(UnmatchedRange gap) {
    return (long) gap.oldSize() * gap.revisedSize() <= FEW_PAIRS;
  }

  private List<Match> identical(UnmatchedRange gap) {
    int[] oldGap = IntStream.range(gap.oldStart(), gap.oldEnd()).toArray();
    int[] revisedGap = IntStream.range(gap.revisedStart(), gap.revisedEnd()).toArray();
    return CommonSubsequence.common(oldCodes, oldGap, revisedCodes, revisedGap);
  }

  /** Things that are alike, and have a phrase that nothing else in the gap has. */
  private List<Match> sharingPhrases(UnmatchedRange gap) {
    IntStream.Builder oldOwners = IntStream.builder();
    IntStream.Builder revisedOwners = IntStream.builder();
    List<Match> phrases =
        Match.unique(
            phrases(old, gap.oldStart(), gap.oldEnd(), oldOwners),
            phrases(revised, gap.revisedStart(), gap.revisedEnd(), revisedOwners));
    int[] oldOwner = oldOwners.build().toArray();
    int[] revisedOwner = revisedOwners.build().toArray();
    Map<Integer, Match> best = new TreeMap<>();
    phrases.stream()
        .map(phrase -> new Match(oldOwner[phrase.old()], revisedOwner[phrase.revised()]))
        .distinct()
        .filter(pair -> score(pair) > CONTAINED)
        .forEach(pair -> best.merge(pair.old(), pair, (a, b) -> score(a) >= score(b) ? a : b));
    return Match.longestRising(List.copyOf(best.values()));
  }

  private static int[] phrases(List<MatchKey> all, int start, int end, IntStream.Builder owners) {
    IntStream.Builder phrases = IntStream.builder();
    for (int owner = start; owner < end; owner++) {
      for (int phrase : all.get(owner).words().phrases()) {
        phrases.add(phrase);
        owners.add(owner);
      }
    }
    return phrases.build().toArray();
  }

  /** A pair, with the best total score of any pairs that lead up to it. */
  private record Chain(Match pair, double total, @Nullable Chain before) {}

  /** Finds the pairs, none crossing another, whose scores have the highest sum. */
  private void weigh(UnmatchedRange gap) {
    int width = gap.revisedSize();
    int reach = isSmall(gap) ? width : BAND + width / gap.oldSize();
    // The best chain that uses only the first j new things is best[min(j, reached)].
    Chain[] best = new Chain[width + 1];
    Arrays.fill(best, new Chain(new Match(Match.NONE, Match.NONE), 0, null));
    int reached = 0;
    for (int i = 0; i < gap.oldSize(); i++) {
      int middle = (int) ((long) i * width / gap.oldSize());
      int from = Math.max(0, middle - reach);
      int to = Math.min(width, middle + reach + 1);
      Arrays.fill(best, reached, to + 1, best[reached]);
      reached = to;
      Chain diagonal = best[from];
      for (int j = from; j < to; j++) {
        Match pair = new Match(gap.oldStart() + i, gap.revisedStart() + j);
        Chain above = best[j + 1];
        Chain without = best[j].total() > above.total() ? best[j] : above;
        double total = diagonal.total() + score(pair);
        best[j + 1] = total > without.total() ? new Chain(pair, total, diagonal) : without;
        diagonal = above;
      }
    }
    for (Chain chain = best[reached]; chain.before() != null; chain = chain.before()) {
      pairs.add(chain.pair());
    }
  }

  private void pairInPlace(UnmatchedRange gap) {
    Match pair = new Match(gap.oldStart(), gap.revisedStart());
    if (gap.oldSize() == 1
        && gap.revisedSize() == 1
        && old.get(pair.old()).readiness() != MatchKey.Readiness.NEVER
        && mayPair(pair)) {
      pairs.add(pair);
    }
  }

  private boolean mayPair(Match pair) {
    return !twins.get(oldCodes[pair.old()])
        && !twins.get(revisedCodes[pair.revised()])
        && old.get(pair.old()).shape().equals(revised.get(pair.revised()).shape());
  }

  /** About 1 for things that are the same, and 0 for those that must not be paired. */
  private double score(Match pair) {
    WordSimilarity before = old.get(pair.old()).words();
    WordSimilarity after = revised.get(pair.revised()).words();
    int shorter = Math.min(before.weight(), after.weight());
    double bonus = 1 + LENGTH_BONUS * Math.min(1, shorter / LONG);
    if (oldCodes[pair.old()] == revisedCodes[pair.revised()]) {
      return bonus + LAST_RESORT;
    }
    if (!mayPair(pair)) {
      return 0;
    }
    int shared = before.shared(after);
    double likeness = 2.0 * shared / Math.max(1, before.weight() + after.weight());
    MatchKey.Readiness readiness = old.get(pair.old()).readiness();
    if (readiness == MatchKey.Readiness.ALWAYS) {
      return LAST_RESORT + likeness * bonus;
    }
    boolean contained = readiness != MatchKey.Readiness.NEVER && shared > CONTAINED * shorter;
    return likeness >= ALIKE || contained ? likeness * bonus : 0;
  }
}
