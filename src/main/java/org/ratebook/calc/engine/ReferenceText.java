package org.ratebook.calc.engine;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Figure;
import org.ratebook.calc.Format;
import org.ratebook.calc.FormulaFunction;
import org.ratebook.calc.Operator;
import org.ratebook.calc.Origin;
import org.ratebook.calc.binding.WorksheetCatalog;
import org.ratebook.calc.binding.WorksheetLine;
import org.ratebook.calc.binding.WorksheetState;
import org.ratebook.calc.formula.Expression;
import org.ratebook.calc.formula.Formula;
import org.ratebook.calc.model.Form1Citation;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.LineNumbers;

/** Puts a line's formula into the words of a Reference column: "Line 28 × Line 23". */
record ReferenceText(WorksheetCatalog catalog, WorksheetState worksheet) {
  private static final int SHORTEST_RUN = 3;
  private static final Set<FormulaFunction> IN_WORDS =
      EnumSet.of(
          FormulaFunction.IF,
          FormulaFunction.DATE,
          FormulaFunction.YEAR,
          FormulaFunction.MONTH,
          FormulaFunction.DAY,
          FormulaFunction.WORKDAY);

  String of(WorksheetLine line, Collection<Figure> figures) {
    Optional<Formula> formula = line.formula();
    String reference =
        formula
            .map(own -> opening(own.expression()))
            .orElseGet(() -> Form1Citation.printed(source(line, figures)));
    return line.definition()
        .total()
        .flatMap(LineDefinition.Total::formula)
        .filter(total -> !formula.equals(Optional.of(total)))
        .map(total -> reference + "; total: " + words(total.expression()))
        .orElse(reference);
  }

  /** The source that the data gives for the whole line or, if it gives several, the model's. */
  private static String source(WorksheetLine line, Collection<Figure> figures) {
    if (line.definition().value() instanceof LineDefinition.InWorkbook cell) {
      return "Workbook, " + cell.address();
    }
    List<String> cited =
        figures.stream()
            .map(Figure::origin)
            .filter(Origin.Input.class::isInstance)
            .map(origin -> ((Origin.Input) origin).source())
            .distinct()
            .toList();
    return cited.size() == 1 ? cited.get(0) : line.definition().asInput().source();
  }

  /** With a capital, unless it starts with a key, which is spelled as the data spells it. */
  private String opening(Expression expression) {
    String words = words(expression);
    return expression instanceof Expression.ByKey
        ? words
        : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private String words(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.typed().endsWith("%")
          ? literal.typed()
          : new Format(Format.Kind.NUMBER, Math.max(0, literal.value().scale()))
              .inProse(literal.value());
    } else if (expression instanceof Expression.Name name) {
      return line(name);
    } else if (expression instanceof Expression.Negation negation) {
      return Operator.SUBTRACT.printed() + tight(negation.operand());
    } else if (expression instanceof Expression.Operation operation) {
      int precedence = operation.operator().precedence();
      return operand(operation.left(), precedence)
          + " "
          + operation.operator().printed()
          + " "
          + operand(operation.right(), precedence + 1);
    } else if (expression instanceof Expression.Call call) {
      return call(call);
    } else if (expression instanceof Expression.Aggregate aggregate) {
      return gathering(aggregate.function())
          + " of "
          + tight(aggregate.operand())
          + aggregate.over().map(axis -> " over each " + axis.replace('_', ' ')).orElse("");
    } else if (expression instanceof Expression.Previous previous) {
      return "previous " + tight(previous.operand()) + ", starting from " + tight(previous.first());
    } else if (expression instanceof Expression.Split split) {
      return tight(split.amount()) + " split by " + tight(split.weight());
    }
    return ((Expression.ByKey) expression)
        .cases().entrySet().stream()
            .map(one -> label(one.getKey(), worksheet) + ": " + words(one.getValue()))
            .collect(joining("; "));
  }

  /** In parentheses where it binds less tightly than its surroundings need, or is a phrase. */
  private String operand(Expression expression, int precedence) {
    boolean loose =
        expression instanceof Expression.Operation operation
            ? operation.operator().precedence() < precedence
            : isPhrase(expression);
    return loose ? "(" + words(expression) + ")" : words(expression);
  }

  private boolean isPhrase(Expression expression) {
    return expression instanceof Expression.Previous
        || expression instanceof Expression.Split
        || expression instanceof Expression.Aggregate
        || (expression instanceof Expression.Call call
            && (IN_WORDS.contains(call.function()) || isPlainRounding(call) || isRun(call)));
  }

  private static boolean isPlainRounding(Expression.Call call) {
    return call.function() == FormulaFunction.ROUND
        && call.operands().get(1) instanceof Expression.Literal;
  }

  /** Whether a function gathers three or more whole lines that stand one after another. */
  private boolean isRun(Expression.Call call) {
    List<String> ids =
        call.operands().stream()
            .map(
                operand ->
                    operand instanceof Expression.Name name
                            && name.worksheet().isEmpty()
                            && name.keys().isEmpty()
                        ? name.id()
                        : "")
            .toList();
    return call.function().aggregates()
        && ids.size() >= SHORTEST_RUN
        && Collections.indexOfSubList(
                worksheet.lines().stream().map(LineDefinition::id).toList(), ids)
            >= 0;
  }

  private String call(Expression.Call call) {
    List<Expression> arguments = call.operands();
    if (isRun(call)) {
      return gathering(call.function())
          + " of "
          + words(arguments.get(0)).replace("Line ", "Lines ")
          + " through "
          + words(arguments.get(arguments.size() - 1)).replace("Line ", "");
    }
    if (isPlainRounding(call)) {
      String places = words(arguments.get(1));
      return operand(arguments.get(0), 0)
          + ", rounded to "
          + (places.equals("0")
              ? "a whole number"
              : places + (places.equals("1") ? " decimal" : " decimals"));
    }
    return switch (call.function()) {
      case IF -> choice(arguments.get(0), arguments.get(1), arguments.get(2));
      case YEAR, MONTH, DAY -> call.function().typed() + " of " + tight(arguments.get(0));
      case WORKDAY -> "workday " + tight(arguments.get(1)) + " after " + tight(arguments.get(0));
      case DATE ->
          "day %s of month %s of year %s"
              .formatted(tight(arguments.get(2)), tight(arguments.get(1)), tight(arguments.get(0)));
      default ->
          call.function().typed()
              + arguments.stream()
                  .map(argument -> operand(argument, 0))
                  .collect(joining(", ", "(", ")"));
    };
  }

  private String choice(Expression test, Expression whenTrue, Expression whenFalse) {
    // The usual guard against dividing by zero, which must fit over a narrow column.
    if (whenFalse instanceof Expression.Operation quotient
        && quotient.operator() == Operator.DIVIDE
        && words(test).equals(words(quotient.right()) + " = 0")
        && words(whenTrue).equals("0")) {
      return words(whenFalse) + ", or 0";
    }
    return operand(whenTrue, 0) + " if " + operand(test, 0) + ", otherwise " + words(whenFalse);
  }

  private String tight(Expression expression) {
    return operand(expression, Integer.MAX_VALUE);
  }

  private static String gathering(FormulaFunction function) {
    return switch (function) {
      case MIN -> "least";
      case MAX -> "greatest";
      default -> function.typed();
    };
  }

  /**
   * The label that a worksheet's model gives a key, unless two of its axes label it differently.
   */
  private static String label(String key, WorksheetState owner) {
    List<String> labels =
        owner.plan().model().axes().stream()
            .filter(axis -> axis.keys().contains(key))
            .map(axis -> axis.label(key))
            .distinct()
            .toList();
    return labels.size() == 1 ? labels.get(0) : key;
  }

  private String line(Expression.Name name) {
    WorksheetLine line = catalog.resolve(name, worksheet);
    String number = line.number();
    boolean here = line.worksheet().equals(worksheet);
    String numbered =
        LineNumbers.isColumn(number) ? (here ? "" : "Column ") + number : "Line " + number;
    List<String> keys =
        name.keys().stream()
            .filter(key -> !key.equals(Expression.Name.EACH))
            .map(key -> label(key, line.worksheet()))
            .toList();
    String picked =
        keys.isEmpty()
            ? ""
            : keys.equals(List.of(Axis.TOTAL)) ? " total" : " [" + String.join(", ", keys) + "]";
    return (here ? "" : line.worksheet().plan().model().label() + " ") + numbered + picked;
  }
}
