package org.ratebook.render.pdf.paging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.ratebook.render.pdf.strip.Strip;
import org.ratebook.render.pdf.strip.Strip.Bond;
import org.ratebook.render.pdf.strip.StripStack;

/**
 * Divides strips into pages. A page ends at the last and weakest bond that leaves room for its
 * footnotes. Each footnote starts on the page of its marker, and may continue on the next.
 */
final class Paginator {

  /** The space between the body and the footnotes, in which their rule is drawn. */
  static final float NOTE_SEPARATION = 18;

  /** The share of a page that footnotes may claim before the body has had its fill. */
  private static final float NOTE_SHARE = 0.6f;

  /** The share of a page that may be left blank for the sake of a slight bond. */
  private static final float MOST_BLANK = 0.4f;

  private final List<Strip> strips;
  private final IntFunction<List<Strip>> noteTypesetter;
  private final Map<Integer, List<Strip>> setNotes = new HashMap<>();
  private final Set<Integer> begun = new HashSet<>();
  private List<Strip> waitingNotes = new ArrayList<>();
  private int next;

  /**
   * What goes on one page.
   *
   * @param first the index of its first strip among all the strips
   * @param continuesNote whether its notes began on an earlier page
   */
  record Fill(int first, List<Strip> body, List<Strip> notes, boolean continuesNote) {}

  Paginator(List<Strip> strips, IntFunction<List<Strip>> noteTypesetter) {
    this.strips = strips;
    this.noteTypesetter = noteTypesetter;
  }

  /** Starts notes whose markers are not in the body, but in a header or footer. */
  void begin(List<Integer> notes) {
    waitingNotes.addAll(stripsOf(notes, begun));
  }

  List<Fill> pages(float firstHeight, float otherHeight) {
    List<Fill> pages = new ArrayList<>();
    while (true) {
      while (next < strips.size() && strips.get(next).isPageBreak()) {
        next++;
      }
      if (next == strips.size() && waitingNotes.isEmpty()) {
        return pages;
      }
      boolean continuesNote = !pages.isEmpty() && !waitingNotes.isEmpty();
      pages.add(page(pages.isEmpty() ? firstHeight : otherHeight, continuesNote));
    }
  }

  private Fill page(float height, boolean continuesNote) {
    int first = next;
    List<Strip> body = new ArrayList<>();
    if (next < strips.size()) {
      List<Strip> repeatedHead = strips.get(next).repeatedHead();
      float above =
          repeatedHead.isEmpty() ? 0 : StripStack.height(repeatedHead) + strips.get(next).gap();
      int end = end(height - above);
      if (end > next) {
        body.addAll(repeatedHead);
        body.addAll(strips.subList(next, end));
      }
      for (; next < end; next++) {
        begin(strips.get(next).notes());
      }
    }
    float room = height - StripStack.height(body) - NOTE_SEPARATION;
    int count = notesThatFit(room, body.isEmpty());
    List<Strip> notes = List.copyOf(waitingNotes.subList(0, count));
    waitingNotes = new ArrayList<>(waitingNotes.subList(count, waitingNotes.size()));
    return new Fill(first, body, notes, continuesNote);
  }

  /** The index after the last strip that goes on a page with this much room. */
  private int end(float room) {
    Set<Integer> seen = new HashSet<>(begun);
    List<Strip> notes = new ArrayList<>(waitingNotes);
    float allNotes = heightOfNotes(notes, notes.size());
    float leastNotes = Math.min(allNotes, room * NOTE_SHARE);
    float body = -strips.get(next).gap();
    int end = next;
    float blank = room;
    Bond weakest = Bond.FIRM;
    for (int i = next; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      if (strip.isPageBreak()) {
        return i;
      }
      body += strip.gap() + strip.height();
      for (int number : strip.notes()) {
        List<Strip> note = stripsOf(List.of(number), seen);
        if (!note.isEmpty()) {
          notes.addAll(note);
          allNotes = heightOfNotes(notes, notes.size());
          leastNotes = heightOfNotes(notes, notes.size() - note.size() + opening(note, 0));
        }
      }
      if (body + leastNotes > room) {
        break;
      }
      Bond bond = bondAfter(i, blank / room);
      if (bond.compareTo(weakest) <= 0) {
        weakest = bond;
        end = i + 1;
        blank = room - body - allNotes;
      }
      if (bond == Bond.FREE && body + Math.min(allNotes, room * NOTE_SHARE) > room) {
        break;
      }
    }
    return weakest == Bond.FIRM ? lastResort(room) : end;
  }

  /** How a strip holds to the next, when the best ending so far leaves this share of the page. */
  private Bond bondAfter(int index, float blank) {
    Bond bond = strips.get(index).bond();
    boolean givesWay = bond == Bond.SLIGHT && blank > MOST_BLANK;
    return givesWay || index == strips.size() - 1 ? Bond.FREE : bond;
  }

  /**
   * Ends a page that has no good ending: by giving it over to the notes that crowd it, or else by
   * setting the strips that must stay together, as far as they fit, and letting their notes wait.
   */
  private int lastResort(float room) {
    if (!waitingNotes.isEmpty()) {
      return next;
    }
    int last = next + opening(strips, next);
    int end = next + 1;
    float body = strips.get(next).height();
    for (; end < last; end++) {
      body += strips.get(end).gap() + strips.get(end).height();
      if (body > room) {
        break;
      }
    }
    return end;
  }

  private int notesThatFit(float room, boolean atLeastOne) {
    int fitting = 0;
    int unbound = 0;
    float height = waitingNotes.isEmpty() ? 0 : -waitingNotes.get(0).gap();
    for (Strip strip : waitingNotes) {
      height += strip.gap() + strip.height();
      // Rounding must not turn away a note that was measured as fitting.
      if (height > room + 0.01f) {
        break;
      }
      fitting++;
      unbound = strip.bond() != Bond.FIRM || fitting == waitingNotes.size() ? fitting : unbound;
    }
    return unbound == 0 && atLeastOne ? Math.max(1, fitting) : unbound;
  }

  /** The strips of those notes that are not yet among the seen, and of notes within them. */
  private List<Strip> stripsOf(List<Integer> numbers, Set<Integer> seen) {
    List<Strip> found = new ArrayList<>();
    for (int number : numbers) {
      if (seen.add(number)) {
        List<Strip> note = setNotes.computeIfAbsent(number, noteTypesetter::apply);
        found.addAll(note);
        note.forEach(strip -> found.addAll(stripsOf(strip.notes(), seen)));
      }
    }
    return found;
  }

  /** How many strips, from a given one, come before the first place where a page may end. */
  private static int opening(List<Strip> strips, int from) {
    int last = from;
    while (last < strips.size() - 1 && strips.get(last).bond() == Bond.FIRM) {
      last++;
    }
    return last - from + 1;
  }

  private static float heightOfNotes(List<Strip> notes, int count) {
    return count == 0 ? 0 : NOTE_SEPARATION + StripStack.height(notes.subList(0, count));
  }
}
