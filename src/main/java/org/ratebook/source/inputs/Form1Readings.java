package org.ratebook.source.inputs;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.inputs.BalanceDate;
import org.ratebook.io.excel.inputs.FoundInput;
import org.ratebook.problem.Problems;
import org.ratebook.source.form1.Form1;
import org.ratebook.source.form1.PrintedCitation;

/** Decides which cited inputs Form 1 can fill, by trying each reading against last year's cell. */
public final class Form1Readings {
  /** How the note on a reading starts if last year's cell does not bear it out. */
  public static final String NO_TIE = "Does not tie: ";

  /** Workbooks round to the dollar what the report may give in cents. */
  private static final BigDecimal ROUNDING = BigDecimal.ONE;

  /**
   * A figure this many times last year's, or as many times less, is in other units or is only a
   * part.
   */
  private static final BigDecimal WIDEST_RATIO = BigDecimal.valueOf(50);

  /**
   * A cell this many times the figure that it cites, or as many times less, is no projection of it.
   */
  private static final BigDecimal WIDEST_ERROR = BigDecimal.valueOf(2);

  private final Form1 report;
  private final Optional<Form1> lastReport;
  private final Map<SheetRange, Reading> readings = new LinkedHashMap<>();

  /** What last year's cell shows of a reading. */
  public enum Proof {
    TIES,
    DIFFERS,
    NONE
  }

  /**
   * What was made of one citation.
   *
   * @param citation empty if the user must supply the value
   * @param value what the citation comes to, even where it is not to be trusted
   */
  public record Reading(
      Optional<Form1Citation> citation, Optional<BigDecimal> value, Proof proof, String note) {
    private static Reading forUser(String note) {
      return new Reading(Optional.empty(), Optional.empty(), Proof.NONE, note);
    }

    private Reading doubted(String why) {
      String filed = "Form 1 gives " + Decimals.plain(value.orElseThrow()) + " this year.";
      return citation.isEmpty()
          ? this
          : new Reading(Optional.empty(), value, proof, why + " " + filed);
    }
  }

  public Form1Readings(List<FoundInput> inputs, Form1 report, Optional<Form1> lastReport) {
    this.report = report;
    this.lastReport = lastReport;
    CitedInputs cited = new CitedInputs(report.map());
    for (FoundInput input : inputs) {
      if (input.kind() == FoundInput.Kind.AMOUNT) {
        cited
            .of(input.cell())
            .ifPresent(printed -> readings.put(input.cell().range(), read(printed, input.cell())));
      }
    }
    inputs.forEach(input -> doubtIfOnlyAPart(input.cell(), inputs));
    if (count(Proof.TIES) >= count(Proof.DIFFERS)) {
      readings.replaceAll(
          (cell, reading) ->
              reading.proof == Proof.DIFFERS ? reading.doubted(reading.note) : reading);
    }
  }

  /** Templates cite a line once for all of it, and again for the part that the rate recovers. */
  private void doubtIfOnlyAPart(SavedCell cell, List<FoundInput> inputs) {
    Reading reading = readings.get(cell.range());
    if (reading == null || reading.citation.isEmpty() || reading.proof == Proof.TIES) {
      return;
    }
    inputs.stream()
        .map(FoundInput::cell)
        .filter(other -> of(other).flatMap(Reading::citation).equals(reading.citation))
        .filter(
            other ->
                lastYear(other).abs().compareTo(lastYear(cell).abs().multiply(WIDEST_ERROR)) > 0)
        .findFirst()
        .ifPresent(
            whole ->
                readings.put(
                    cell.range(),
                    reading.doubted(
                        whole.fullAddress() + " cites the same line, and held more last year.")));
  }

  public Optional<Reading> of(SavedCell cell) {
    return Optional.ofNullable(readings.get(cell.range()));
  }

  public long count(Proof proof) {
    return readings.values().stream().filter(reading -> reading.proof == proof).count();
  }

  /** Whether the workbook already holds this report's figures, and so is not last year's to it. */
  public boolean isReportOfTheWorkbooksYear(List<FoundInput> inputs) {
    List<Boolean> same =
        inputs.stream()
            .map(FoundInput::cell)
            .filter(cell -> cell.number() != 0)
            .flatMap(
                cell ->
                    of(cell)
                        .flatMap(Reading::value)
                        .map(value -> ties(value.abs(), lastYear(cell).abs()))
                        .stream())
            .toList();
    return same.size() >= 3 && Collections.frequency(same, true) * 4 > same.size() * 3;
  }

  private Reading read(PrintedCitation printed, SavedCell cell) {
    if (printed.cells().isEmpty()) {
      return Reading.forUser("Cites " + printed.text() + ", but " + printed.whyNot() + ".");
    }
    Form1Citation citation = printed.cells().get();
    Problems why = new Problems();
    Optional<Form1.Answer> answer = why.attempt(() -> report.answer(citation, report.place()));
    if (answer.isEmpty()) {
      return Reading.forUser(
          "Cites " + printed.text() + ", but " + why.all().get(0).message() + ".");
    }
    if (answer.get().blank() && !wasZero(cell)) {
      return Reading.forUser(
          citation.text() + " is blank this year, and last year's cell was not 0.");
    }
    BigDecimal filed = answer.get().value();
    Optional<BigDecimal> filedBefore = lastYearsAnswer(citation);
    boolean negative = isNegated(cell, filed, filedBefore);
    Reading reading =
        new Reading(
            Optional.of(negative ? citation.negated() : citation),
            Optional.of(negative ? filed.negate() : filed),
            Proof.NONE,
            footnotes(answer.get()));
    Reading tried =
        filedBefore
            .map(before -> proved(reading, negative ? before.negate() : before, cell))
            .orElseGet(() -> unproved(reading, cell));
    boolean isProved = tried.proof == Proof.TIES && cell.number() != 0;
    return CitedInputs.qualifier(cell)
        .filter(word -> !isProved)
        .map(
            word ->
                tried.doubted(
                    "Cites %s, but the word \"%s\" could change what it means."
                        .formatted(printed.text(), word)))
        .orElse(tried);
  }

  /** Last year's cell settles the sign where it can, since templates often leave it unsaid. */
  private static boolean isNegated(
      SavedCell cell, BigDecimal filed, Optional<BigDecimal> filedBefore) {
    BigDecimal before = lastYear(cell);
    if (before.signum() != 0
        && filedBefore.filter(then -> ties(then.abs(), before.abs())).isPresent()) {
      return filedBefore.get().signum() != before.signum();
    }
    return CitedInputs.asksForNegative(cell)
        || (CitedInputs.asksForPositive(cell) && filed.signum() < 0);
  }

  private static boolean wasZero(SavedCell cell) {
    return cell.number() == 0
        && (BalanceDate.of(cell) != BalanceDate.OPENING
            || BalanceDate.closingOf(cell).filter(end -> end.number() != 0).isEmpty());
  }

  /** From last year's report or, without it, from the earlier year's column of this one. */
  private Optional<BigDecimal> lastYearsAnswer(Form1Citation citation) {
    Problems unanswered = new Problems();
    return lastReport
        .flatMap(last -> unanswered.attempt(() -> last.answer(citation, last.place())))
        .or(
            () ->
                report
                    .map()
                    .yearEarlier(citation)
                    .flatMap(
                        earlier -> unanswered.attempt(() -> report.answer(earlier, report.place())))
                    .filter(answer -> !answer.blank()))
        .map(Form1.Answer::value);
  }

  private static Reading proved(Reading reading, BigDecimal filedBefore, SavedCell cell) {
    if (ties(filedBefore, lastYear(cell))) {
      return new Reading(reading.citation, reading.value, Proof.TIES, reading.note);
    }
    String note =
        NO_TIE
            + "last year's cell was %s, but %s was %s. %s"
                .formatted(
                    Decimals.plain(lastYear(cell)),
                    reading.citation.orElseThrow().text(),
                    Decimals.plain(filedBefore),
                    reading.note);
    Reading differing = new Reading(reading.citation, reading.value, Proof.DIFFERS, note.strip());
    return unproved(differing, cell).citation.isEmpty()
            || isApart(filedBefore, lastYear(cell), WIDEST_ERROR)
        ? differing.doubted(differing.note)
        : differing;
  }

  private static Reading unproved(Reading reading, SavedCell cell) {
    BigDecimal now = reading.value.orElseThrow();
    BigDecimal before = lastYear(cell);
    String cites = reading.citation.orElseThrow().text();
    if (now.signum() * before.signum() < 0) {
      return reading.doubted(cites + " has the other sign from last year's cell.");
    }
    return now.signum() * before.signum() > 0 && isApart(now, before, WIDEST_RATIO)
        ? reading.doubted(cites + " is not of the same size as last year's cell. Check the units.")
        : reading;
  }

  private static boolean isApart(BigDecimal one, BigDecimal other, BigDecimal ratio) {
    return one.abs().max(other.abs()).compareTo(one.abs().min(other.abs()).multiply(ratio)) > 0;
  }

  private static String footnotes(Form1.Answer answer) {
    return answer.footnotes().stream()
        .map(text -> "Form 1 footnote: " + text.replaceAll("\\s+", " "))
        .collect(joining(" "));
  }

  private static BigDecimal lastYear(SavedCell cell) {
    return cell.decimal();
  }

  private static boolean ties(BigDecimal one, BigDecimal other) {
    return one.subtract(other).abs().compareTo(ROUNDING) <= 0;
  }
}
