package org.ratebook.template.engine;

import static java.util.stream.Collectors.joining;

import freemarker.core.Environment;
import freemarker.core.TemplateNumberFormat;
import freemarker.core.TemplateNumberFormatFactory;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Decimals;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.Origin;
import org.ratebook.document.Restriction;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;

/**
 * A line as a template sees it. Once each of its keys has been picked it is one figure, which can
 * be printed in its own format or compared.
 *
 * @param unsigned whether it stands for the figure's size, without its sign
 */
public record FigureValue(
    Line line,
    List<String> keys,
    Format format,
    boolean unsigned,
    Calculation calculation,
    TemplateTracer tracer)
    implements NamedMembers, TemplateNumberModel {

  /** Prints a figure in its format, and any other number, such as a count, as it is. */
  static final TemplateNumberFormatFactory PRINTING =
      new TemplateNumberFormatFactory() {
        @Override
        public TemplateNumberFormat get(String parameters, Locale locale, Environment run) {
          return new Printing();
        }
      };

  public static FigureValue named(
      FigureName name, Calculation calculation, TemplateTracer tracer, Place asked) {
    Line line = calculation.requireLine(name, asked);
    FigureValue value = new FigureValue(line, List.of(), line.format(), false, calculation, tracer);
    for (String key : name.keys()) {
      value = value.member(key, asked);
    }
    return value;
  }

  @Override
  public FigureValue member(String key, Place asked) {
    List<String> picked = new ArrayList<>(keys);
    picked.add(key);
    if (keys.size() >= line.axes().size()) {
      throw Line.wrongKeys(line.name().withKeys(picked), line.axes(), line.totalled(), asked);
    }
    List<Axis> axes = line.axes().subList(0, picked.size());
    if (!line.figures().containsKey(picked)
        && !line.keysAlong(axes.get(keys.size())).contains(key)) {
      throw Line.wrongKeys(line.name().withKeys(picked), axes, line.totalled(), asked);
    }
    return new FigureValue(line, picked, format, unsigned, calculation, tracer);
  }

  public FigureValue withDecimals(int count) {
    return new FigureValue(line, keys, format.withDecimals(count), unsigned, calculation, tracer);
  }

  public FigureValue withoutSign() {
    return new FigureValue(line, keys, format, true, calculation, tracer);
  }

  /** The axis whose key is to be picked next, if there is one. */
  public Optional<Axis> nextAxis() {
    return line.axes().stream().skip(keys.size()).findFirst();
  }

  public Figure figure() {
    Optional<Axis> open = nextAxis();
    if (open.isPresent()) {
      Axis axis = open.get();
      String name = line.name() + keys.stream().map(FigureValue::index).collect(joining());
      String example =
          line.totalled().contains(axis.name())
              ? ".total"
              : index(axis.keys().stream().findFirst().orElse(axis.name()));
      throw new ProblemException(
          tracer.here(),
          name + " has a figure for each " + axis.name(),
          "Say which one, as in " + name + example + ".");
    }
    return line.require(keys, tracer.here());
  }

  private static String index(String key) {
    return "[\"" + key + "\"]";
  }

  public BigDecimal value() {
    Figure figure = figure();
    BigDecimal value = figure.value().orElseThrow(() -> blank(figure));
    return unsigned ? value.abs() : value;
  }

  /** Words that tell something of the value or, if it is withheld, a notice in their place. */
  public String inWords(Function<BigDecimal, String> words) {
    return figure().isWithheld() ? Restriction.WITHHELD : words.apply(value());
  }

  private ProblemException blank(Figure figure) {
    if (figure.isWithheld()) {
      return new ProblemException(
          tracer.here(),
          figure.name() + " is withheld, so nothing can be decided by it",
          "Put this between <@privileged> or <@ceii> tags, or release the figure.");
    }
    Figure input = calculation.unavailableUnder(figure);
    String reason = input.origin() instanceof Origin.Unavailable why ? why.reason().strip() : "";
    return new ProblemException(
        tracer.here(),
        figure.name()
            + " cannot be quoted, because "
            + (input.equals(figure) ? "it" : input.name())
            + " is unavailable: "
            + reason,
        "Supply " + input.name() + ", or leave the figure out of the text.");
  }

  @Override
  public Number getAsNumber() throws TemplateModelException {
    return TemplateProblem.guard(() -> new Comparisons.Amount(value()));
  }

  private static final class Printing extends TemplateNumberFormat {
    @Override
    public String formatToPlainText(TemplateNumberModel number) throws TemplateModelException {
      return number instanceof FigureValue figure
          ? TemplateProblem.guard(() -> figure.inWords(figure.format::inProse))
          : Decimals.plain(new BigDecimal(number.getAsNumber().toString()));
    }

    @Override
    public boolean isLocaleBound() {
      return false;
    }

    @Override
    public String getDescription() {
      return "the figure's own format";
    }
  }
}
