package org.ratebook.io.excel.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ratebook.io.excel.format.FormatToken.Kind;

/**
 * A number format such as {@code #,##0.00_);[Red](#,##0.00)}, which shows values as Excel does in a
 * column that is wide enough. Each piece of padding or fill becomes one space.
 *
 * <p>Any code can be parsed. A section that is not understood throws {@link
 * UnsupportedFormatException} when a value needs it.
 */
public final class ExcelFormat {
  private static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_UP);
  private static final FormatSection GENERAL_SECTION =
      new FormatSection(FormatToken.split("General"));
  private static final int MOST_SECTIONS = 4;

  public static final ExcelFormat GENERAL = parse("General");

  private final List<FormatSection> forNumbers;
  private final Optional<FormatSection> forText;

  /**
   * A number as it is shown.
   *
   * @param color its place in Excel's palette, from 1 to 56, if the format gives it a color
   */
  public record Shown(String text, OptionalInt color) {}

  /**
   * What a format does to text.
   *
   * @param around the words before, between and after the places where the text goes. If there is
   *     only one piece, the text itself is not shown.
   */
  public record TextLayout(List<String> around, OptionalInt color) {}

  private ExcelFormat(List<FormatSection> sections) {
    FormatSection last = sections.get(sections.size() - 1);
    boolean hasText = sections.size() >= MOST_SECTIONS || last.isForText();
    List<FormatSection> numeric = sections.subList(0, sections.size() - (hasText ? 1 : 0));
    forText = hasText ? Optional.of(last) : Optional.empty();
    forNumbers = numeric.isEmpty() ? List.of(GENERAL_SECTION) : numeric;
  }

  public static ExcelFormat parse(String code) {
    List<FormatToken> rest = FormatToken.split(code.isEmpty() ? "General" : code);
    List<FormatSection> sections = new ArrayList<>();
    while (true) {
      int end = FormatToken.find(rest, Kind.SEMICOLON);
      sections.add(new FormatSection(rest.subList(0, end)));
      if (end == rest.size()) {
        return new ExcelFormat(sections);
      }
      rest = rest.subList(end + 1, rest.size());
    }
  }

  /**
   * Shows a number, a date or a time.
   *
   * @param from1904 whether the workbook counts days from 1904
   */
  public Shown show(BigDecimal value, boolean from1904) {
    if (forNumbers.size() >= MOST_SECTIONS) {
      throw new UnsupportedFormatException("has more than four sections");
    }
    BigDecimal number = value.round(EXCEL_DIGITS);
    FormatSection section =
        sectionFor(number)
            .orElseThrow(() -> new UnsupportedFormatException("has no section for this number"));
    if (number.signum() < 0 && section.isForDates() && !from1904) {
      throw new UnsupportedFormatException("makes Excel show #### for a negative date or time");
    }
    BigDecimal signed = number.signum() < 0 && isOnlyForNegatives(section) ? number.abs() : number;
    return new Shown(section.show(signed, from1904), section.color());
  }

  public TextLayout textLayout() {
    return forText
        .map(section -> new TextLayout(section.aroundText(), section.color()))
        .orElse(new TextLayout(List.of("", ""), OptionalInt.empty()));
  }

  /** Whether a third section says how zero is shown. */
  public boolean hasSectionForZero() {
    return forNumbers.size() > 2;
  }

  private Optional<FormatSection> sectionFor(BigDecimal number) {
    for (int i = 0; i < forNumbers.size(); i++) {
      if (conditionOf(i).map(condition -> condition.holdsFor(number)).orElse(true)) {
        return Optional.of(forNumbers.get(i));
      }
    }
    return forNumbers.size() == 1 ? Optional.of(GENERAL_SECTION) : Optional.empty();
  }

  /** The condition that a section has, or that its position implies. The last takes the rest. */
  private Optional<Condition> conditionOf(int index) {
    Optional<Condition> written = forNumbers.get(index).condition();
    if (written.isPresent() || index == forNumbers.size() - 1) {
      return written;
    }
    if (index > 0) {
      return Optional.of(Condition.NEGATIVE);
    }
    boolean plainPair = forNumbers.size() == 2 && forNumbers.get(1).condition().isEmpty();
    return Optional.of(plainPair ? Condition.NOT_NEGATIVE : Condition.POSITIVE);
  }

  /**
   * Such a section supplies its own sign or parentheses. The section changes only at a limit, so it
   * is enough to try zero, each limit and a number just above each.
   */
  private boolean isOnlyForNegatives(FormatSection section) {
    Stream<BigDecimal> limits =
        forNumbers.stream().flatMap(each -> each.condition().stream()).map(Condition::limit);
    return Stream.concat(Stream.of(BigDecimal.ZERO), limits)
        .filter(limit -> limit.signum() >= 0)
        .flatMap(limit -> Stream.of(limit, limit.add(BigDecimal.ONE.movePointLeft(30))))
        .noneMatch(number -> sectionFor(number).equals(Optional.of(section)));
  }
}
