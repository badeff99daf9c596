package org.ratebook.calc.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cells of FERC Form 1, added or subtracted: "Form 1 112.18.c - 112.19.c or 0".
 *
 * @param text as it was written
 */
public record Form1Citation(String text, List<Part> parts) {
  /** Page, line and column. A star stands for the line on a page whose rows repeat. */
  public static final Pattern CELL =
      Pattern.compile("\\d{1,3}[a-z]?\\.(?:\\d{1,3}(?:\\.\\d{1,2})?|\\*)\\.[a-z]{1,2}");

  private static final Pattern OPENING = Pattern.compile("(?i)(?:FERC )?Form (?:No\\. )?1\\b,?");
  private static final Pattern PART =
      Pattern.compile(
          " *(?<sign>[-+−–])? *(?<open>\\()?(?<cell>"
              + CELL.pattern()
              + ")(?: *\\[(?<row>[^\\]]+)])?(?<zero> +or +0)?(?<close>\\))?",
          Pattern.CASE_INSENSITIVE);

  public Form1Citation {
    parts = List.copyOf(parts);
  }

  /**
   * One cell.
   *
   * @param row its name on a page whose rows repeat
   */
  public record Part(boolean subtracted, String cell, Optional<String> row, boolean mayBeBlank) {
    public String name() {
      return cell + row.map(its -> "[" + its + "]").orElse("");
    }
  }

  /** The citation of some cells, written so that {@link #parse} reads it. */
  public static Form1Citation of(List<Part> parts) {
    StringBuilder text = new StringBuilder("Form 1");
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (i == 0) {
        text.append(part.subtracted() ? " -" : " ");
      } else {
        text.append(part.subtracted() ? " - " : " + ");
      }
      text.append(part.name()).append(part.mayBeBlank() ? " or 0" : "");
    }
    return new Form1Citation(text.toString(), parts);
  }

  /** The same cells with the opposite signs. */
  public Form1Citation negated() {
    return of(
        parts.stream()
            .map(part -> new Part(!part.subtracted(), part.cell(), part.row(), part.mayBeBlank()))
            .toList());
  }

  /** The same cells, each with "or 0". */
  public Form1Citation allowingBlanks() {
    return of(
        parts.stream()
            .map(part -> new Part(part.subtracted(), part.cell(), part.row(), true))
            .toList());
  }

  /** A source as a tariff prints it, where "or 0" would read as a choice left to the company. */
  public static String printed(String source) {
    return parse(source).map(Form1Citation::cells).orElse(source);
  }

  private String cells() {
    Part first = parts.get(0);
    StringBuilder cells = new StringBuilder(first.subtracted() ? "Form 1 −" : "Form 1 ");
    cells.append(first.name());
    for (Part part : parts.subList(1, parts.size())) {
      cells.append(part.subtracted() ? " − " : " + ").append(part.name());
    }
    return cells.toString();
  }

  /** Whether a text starts as a citation does, whatever follows. */
  public static boolean isAttempted(String text) {
    return OPENING.matcher(text).lookingAt();
  }

  /** Empty unless the whole text is a citation: "Form 1 200.21.c, in part" is for a person. */
  public static Optional<Form1Citation> parse(String text) {
    Matcher opening = OPENING.matcher(text);
    if (!opening.lookingAt()) {
      return Optional.empty();
    }
    List<Part> parts = new ArrayList<>();
    Matcher part = PART.matcher(text);
    int at = opening.end();
    do {
      if (!part.region(at, text.length()).lookingAt()
          || (part.group("sign") == null && !parts.isEmpty())
          || (part.group("open") == null) != (part.group("close") == null)
          // In accounts, parentheses around a cell alone could mean its negative.
          || (part.group("open") != null && part.group("zero") == null)) {
        return Optional.empty();
      }
      parts.add(
          new Part(
              part.group("sign") != null && !part.group("sign").equals("+"),
              part.group("cell").toLowerCase(Locale.ROOT),
              Optional.ofNullable(part.group("row")).map(String::strip),
              part.group("zero") != null));
      at = part.end();
    } while (at < text.length());
    return Optional.of(new Form1Citation(text, parts));
  }
}
