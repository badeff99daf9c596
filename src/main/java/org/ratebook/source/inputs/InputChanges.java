package org.ratebook.source.inputs;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.math.BigDecimal;
import java.util.Optional;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Format;
import org.ratebook.config.ReviewSettings;
import org.ratebook.problem.Problems;

/** Warns of an input that has changed from last year's in a way that a reviewer would ask about. */
public record InputChanges(Limits limits, Problems problems) {
  private static final Format SHARE = new Format(Format.Kind.PERCENT, 0);

  /** How far an input may move without a reason. */
  public record Limits(
      @JsonPropertyDescription("The share of last year's value above which a move needs a reason.")
          @JsonProperty(defaultValue = "20%")
          ReviewSettings.Percentage over,
      @JsonPropertyDescription(
              "The smallest move of an amount that needs a reason. Percentages and other fractions"
                  + " have no such floor.")
          @JsonProperty(defaultValue = "1000000")
          BigDecimal atLeast) {}

  void check(FilledRow row, Format format, BigDecimal before, BigDecimal now) {
    if (row.reason().isEmpty()
        && before.compareTo(now) != 0
        && !row.isFrom(InputRow.TEXT)
        && format.kind() != Format.Kind.DATE) {
      question(row, format, before, now)
          .ifPresent(
              what ->
                  problems.warning(
                      row.value().place(),
                      "%s %s, from %s to %s"
                          .formatted(row.name(), what, format.inProse(before), format.inProse(now)),
                      row.isFrom(InputRow.TARIFF)
                          ? "Only a rate filing can change it. If one has, cite the order under"
                              + " reason."
                          : "If that is right, say why under reason. The reason is printed."));
    }
  }

  private Optional<String> question(
      FilledRow row, Format format, BigDecimal before, BigDecimal now) {
    if (row.isFrom(InputRow.TARIFF)) {
      return Optional.of("is fixed by the tariff, and has changed");
    } else if (before.signum() * now.signum() < 0) {
      return Optional.of("has changed its sign");
    }
    BigDecimal size = now.subtract(before).abs();
    boolean isFraction =
        format.kind() == Format.Kind.PERCENT
            || (before.signum() != 0 && before.abs().compareTo(BigDecimal.ONE) < 0);
    // A load that is typed in kW for MW is far out, though the move is under the floor for dollars.
    boolean isOutOfScale =
        before.signum() != 0
            && now.signum() != 0
            && now.abs().max(before.abs()).compareTo(now.abs().min(before.abs()).movePointRight(2))
                >= 0;
    if (size.compareTo(before.abs().multiply(limits.over().share())) <= 0
        || !(isFraction || isOutOfScale || size.compareTo(limits.atLeast().abs()) >= 0)) {
      return Optional.empty();
    }
    String share =
        before.signum() == 0
            ? ""
            : " by " + SHARE.inProse(size.divide(before.abs(), Decimals.CONTEXT));
    return Optional.of("has moved" + share);
  }
}
