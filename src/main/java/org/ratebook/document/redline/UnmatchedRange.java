package org.ratebook.document.redline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A range of the old sequence and the corresponding range of the new. Ends are exclusive. */
record UnmatchedRange(int oldStart, int oldEnd, int revisedStart, int revisedEnd) {
  static UnmatchedRange whole(int oldSize, int revisedSize) {
    return new UnmatchedRange(0, oldSize, 0, revisedSize);
  }

  int oldSize() {
    return oldEnd - oldStart;
  }

  int revisedSize() {
    return revisedEnd - revisedStart;
  }

  boolean isEmpty() {
    return oldSize() == 0 && revisedSize() == 0;
  }

  boolean isOneSided() {
    return oldSize() == 0 || revisedSize() == 0;
  }

  /** From the start of this gap to the end of a later one. */
  UnmatchedRange through(UnmatchedRange later) {
    return new UnmatchedRange(oldStart, later.oldEnd, revisedStart, later.revisedEnd);
  }

  UnmatchedRange shifted(int by) {
    return new UnmatchedRange(oldStart + by, oldEnd + by, revisedStart + by, revisedEnd + by);
  }

  /** Without whatever both sides start or end with. */
  UnmatchedRange trimmed(int[] old, int[] revised) {
    int most = Math.min(oldSize(), revisedSize());
    int head = 0;
    while (head < most && old[oldStart + head] == revised[revisedStart + head]) {
      head++;
    }
    int tail = 0;
    while (head + tail < most && old[oldEnd - 1 - tail] == revised[revisedEnd - 1 - tail]) {
      tail++;
    }
    return new UnmatchedRange(
        oldStart + head, oldEnd - tail, revisedStart + head, revisedEnd - tail);
  }

  /** The matches that {@link #trimmed} took off, to leave the given gap. */
  List<Match> around(UnmatchedRange inner) {
    return Stream.concat(
            IntStream.range(0, inner.oldStart - oldStart)
                .mapToObj(i -> new Match(oldStart + i, revisedStart + i)),
            IntStream.range(0, oldEnd - inner.oldEnd)
                .mapToObj(i -> new Match(inner.oldEnd + i, inner.revisedEnd + i)))
        .toList();
  }

  /** What is left before, between and after some matches, leaving out the empty gaps. */
  List<UnmatchedRange> between(List<Match> matches) {
    List<UnmatchedRange> gaps = new ArrayList<>();
    int old = oldStart;
    int revised = revisedStart;
    for (Match match : matches) {
      if (match.old() > old || match.revised() > revised) {
        gaps.add(new UnmatchedRange(old, match.old(), revised, match.revised()));
      }
      old = match.old() + 1;
      revised = match.revised() + 1;
    }
    if (old < oldEnd || revised < revisedEnd) {
      gaps.add(new UnmatchedRange(old, oldEnd, revised, revisedEnd));
    }
    return gaps;
  }
}
