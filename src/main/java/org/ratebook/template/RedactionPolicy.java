package org.ratebook.template;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.document.Restriction;

/** Decides which marked passages one version of a filing prints, and notes which kinds it meets. */
public final class RedactionPolicy {
  private final Set<Restriction> hidden;
  private final Predicate<FigureName> markedLines;
  private final boolean followsFullVersion;
  private final Set<Restriction> met = ConcurrentHashMap.newKeySet();

  private RedactionPolicy(
      Set<Restriction> hidden, Predicate<FigureName> markedLines, boolean followsFullVersion) {
    this.markedLines = markedLines;
    this.hidden = Set.copyOf(hidden);
    this.followsFullVersion = followsFullVersion;
  }

  /** For the full version. */
  public static RedactionPolicy open() {
    return new RedactionPolicy(Set.of(), line -> false, false);
  }

  /** For text that has only a public version. */
  static RedactionPolicy closed() {
    return new RedactionPolicy(EnumSet.allOf(Restriction.class), line -> true, false);
  }

  /**
   * For documents whose full version has been composed without error.
   *
   * @param markedLines tells the lines whose formulas are withheld
   */
  public static RedactionPolicy hiding(Set<Restriction> hidden, Predicate<FigureName> markedLines) {
    return new RedactionPolicy(hidden, markedLines, true);
  }

  /** The entries of a blank worksheet, without the formula or default of any marked line. */
  List<WorksheetEntry> entriesOf(Worksheet blank) {
    return blank.entriesWith(
        line -> markedLines.test(line.name()) ? line.withReference(Restriction.WITHHELD) : line);
  }

  /** The kinds of passage that the templates have asked about so far. */
  public Set<Restriction> met() {
    return Set.copyOf(met);
  }

  boolean hides(Restriction restriction) {
    met.add(restriction);
    return hidden.contains(restriction);
  }

  /** Whether every label is known to be right, so that a missing one has been withheld. */
  boolean followsFullVersion() {
    return followsFullVersion;
  }
}
