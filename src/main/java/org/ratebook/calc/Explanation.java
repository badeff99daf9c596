package org.ratebook.calc;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The tree of formulas under a figure, down to the file and row of each input. */
public final class Explanation {
  /** A running balance can be thousands of figures deep. Below this, a branch starts afresh. */
  private static final int DEEPEST = 24;

  private static final String STEP = "|   ";

  private final Calculation calculation;
  private final Deque<Runnable> roots = new ArrayDeque<>();
  private final Set<FigureName> explained = new HashSet<>();
  private final Set<String> cellsExplained = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  private Explanation(Calculation calculation) {
    this.calculation = calculation;
  }

  public static String of(Collection<Figure> figures, Calculation calculation) {
    Explanation explanation = new Explanation(calculation);
    figures.forEach(figure -> explanation.roots.add(() -> explanation.explain(figure, "")));
    while (!explanation.roots.isEmpty()) {
      explanation.roots.remove().run();
    }
    return explanation.text.toString();
  }

  private void explain(Figure figure, String indent) {
    text.append(indent);
    explainHere(figure, indent);
  }

  private void explainHere(Figure figure, String indent) {
    text.append(figure.name()).append(" = ").append(value(figure));
    if (indent.length() >= DEEPEST * STEP.length() && !explained.contains(figure.name())) {
      text.append("  (explained below)\n");
      roots.add(() -> explain(figure, ""));
      return;
    }
    if (!explained.add(figure.name())) {
      text.append("  (explained above)\n");
      return;
    }
    Line line = calculation.requireLine(figure.name(), figure.origin().place());
    text.append("  line ").append(line.number()).append(", ").append(line.label()).append('\n');
    text.append(indent).append(STEP).append(origin(figure.origin()));
    text.append("  (").append(figure.origin().place()).append(")\n");
    if (figure.origin() instanceof Origin.Computed computed) {
      for (FigureName operand : computed.term().figures()) {
        explain(calculation.require(operand, computed.place()), indent + STEP);
      }
    } else if (figure.origin() instanceof Origin.Input input) {
      input.extract().ifPresent(extract -> explain(extract, indent + STEP));
    } else if (figure.origin() instanceof Origin.Recalculated result) {
      for (Origin.Step step : result.cell().precedents().get()) {
        explain(step, figure.name().worksheet(), indent + STEP);
      }
    }
  }

  private void explain(Origin.Step step, String worksheet, String indent) {
    Optional<Figure> named = step.figure().flatMap(calculation::figure);
    text.append(indent).append(step.address());
    if (named.isPresent()) {
      text.append(" is ");
      explainHere(named.get(), indent);
    } else if (indent.length() >= DEEPEST * STEP.length()) {
      text.append("  (explained below)\n");
      roots.add(() -> explain(step, worksheet, ""));
    } else if (cellsExplained.add(worksheet + "." + step.address())) {
      text.append(' ').append(step.description().get()).append('\n');
      step.precedents().get().forEach(under -> explain(under, worksheet, indent + STEP));
    } else {
      text.append("  (explained above)\n");
    }
  }

  private void explain(Origin.Extract extract, String indent) {
    text.append(indent).append(extract.report()).append('\n');
    for (Origin.Extract.Cell cell : extract.cells()) {
      text.append(indent).append(cell.statement()).append("  ").append(cell.description());
      text.append("  (").append(cell.place()).append(")\n");
      for (String footnote : cell.footnotes()) {
        text.append(indent).append(STEP).append("Footnote: ");
        text.append(footnote.replace("\n", "\n" + indent + STEP + STEP)).append('\n');
      }
    }
  }

  /** As printed and, where printing hides digits, to ten decimals. */
  private static String value(Figure figure) {
    if (figure.value().isEmpty()) {
      return "blank";
    }
    BigDecimal value = figure.value().get();
    String printed = figure.format().inPlainText(value);
    return Decimals.compare(figure.format().rounded(value), value) == 0
        ? printed
        : printed + " (" + Decimals.plain(Decimals.round(value, 10)) + ")";
  }

  private static String origin(Origin origin) {
    if (origin instanceof Origin.Computed computed) {
      return "formula: " + computed.formula();
    } else if (origin instanceof Origin.Input input) {
      return input.source().isEmpty() ? "input" : "input: " + input.source();
    } else if (origin instanceof Origin.Recalculated result) {
      return "workbook, " + result.cell().description().get();
    } else if (origin instanceof Origin.Stated stated) {
      return "stated: " + stated.reason();
    } else if (origin instanceof Origin.Unavailable unavailable) {
      return "unavailable: " + unavailable.reason();
    }
    return "replaced for this run";
  }
}
