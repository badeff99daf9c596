package org.ratebook.template.engine;

import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import java.util.List;
import java.util.Objects;
import org.ratebook.calc.Format;
import org.ratebook.problem.ProblemException;

/** The values that a template function was called with, each checked for its type. */
public final class Arguments {
  private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");
  private static final int MOST_DECIMALS = 12;

  private final String usage;
  private final List<?> values;
  private final TemplateTracer tracer;

  Arguments(String usage, List<?> values, int least, int most, TemplateTracer tracer) {
    this.usage = usage;
    this.values = values;
    this.tracer = tracer;
    if (values.stream().anyMatch(Objects::isNull) && tracer.missInThisStep().isPresent()) {
      throw tracer.missInThisStep().get();
    }
    if (values.size() < least || values.size() > most) {
      throw wrong("has too " + (values.size() < least ? "little" : "much") + " in its parentheses");
    }
  }

  public boolean has(int index) {
    return index < values.size();
  }

  public FigureValue figure(int index) {
    if (values.get(index) instanceof FigureValue figure) {
      return figure;
    }
    throw needs("a figure", index);
  }

  /** A figure that is neither a date nor a year. */
  public FigureValue amount(int index) {
    Format.Kind kind = figure(index).format().kind();
    if (kind == Format.Kind.DATE || kind == Format.Kind.YEAR) {
      throw needs("an amount, not a date,", index);
    }
    return figure(index);
  }

  public String text(int index) {
    if (values.get(index) instanceof SimpleScalar text) {
      return text.getAsString();
    }
    throw needs("text in quotes", index);
  }

  public int decimals(int index) {
    if (values.get(index) instanceof SimpleNumber number
        && number.toString().matches("\\d\\d?")
        && number.getAsNumber().intValue() <= MOST_DECIMALS) {
      return number.getAsNumber().intValue();
    }
    throw needs("a whole number from 0 to " + MOST_DECIMALS, index);
  }

  public ProblemException needs(String what, int index) {
    return wrong("needs " + what + " as its " + ORDINALS.get(index) + " value");
  }

  private ProblemException wrong(String how) {
    return new ProblemException(
        tracer.here(),
        usage.substring(0, usage.indexOf('(')) + "() " + how,
        "Write it like ${" + usage + "}.");
  }
}
