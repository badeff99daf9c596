package org.ratebook.template;

import freemarker.template.SimpleScalar;
import freemarker.template.TemplateModel;
import java.math.BigDecimal;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.document.Restriction;
import org.ratebook.problem.ProblemException;
import org.ratebook.template.engine.Arguments;
import org.ratebook.template.engine.FigureValue;
import org.ratebook.template.engine.MarkdownFormat;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.engine.TemplateTracer;
import org.ratebook.template.markdown.Embed;

/** The functions that a template can call. */
record TemplateFunctions(Calculation calculation, MarkdownFormat markdown, TemplateTracer tracer) {

  void defineIn(TemplateNames names) {
    names.function("figure(\"impact.increase[total]\")", this::figure);
    names.function("millions(impact.increase.total, 1)", 1, 2, TemplateFunctions::millions);
    names.function("abs(impact.increase.total)", given -> given.amount(0).withoutSign());
    names.function(
        "decimals(rates.charge, 2)", given -> given.amount(0).withDecimals(given.decimals(1)));
    names.function(
        "direction(impact.increase.total)",
        given -> bySign(given.amount(0), "increase", "decrease", "no change"));
    names.function(
        "by_sign(impact.increase.total, \"higher\", \"lower\", \"unchanged\")",
        given -> bySign(given.amount(0), given.text(1), given.text(2), given.text(3)));
    names.function("year(dates.effective)", TemplateFunctions::year);
    names.function(
        "line(rates.charge)", given -> new SimpleScalar(given.figure(0).line().number()));
    names.function("source(rates.cost)", this::source);
    names.function("keys(impact.increase)", TemplateFunctions::keys);
    names.function(
        "available(rates.charge)", given -> FactModels.flag(isAvailable(given.figure(0).figure())));
    names.function("as_typed(\"$2.43\")", given -> new SimpleScalar(given.text(0)));
    names.function(
        "section(\"label\")",
        given -> markdown.of(new Embed.SectionNumber(given.text(0), tracer.here())));
  }

  private TemplateModel figure(Arguments given) {
    FigureName name = FigureName.parse(given.text(0), tracer.here());
    return FigureValue.named(name, calculation, tracer, tracer.here());
  }

  private TemplateModel source(Arguments given) {
    Figure figure = given.figure(0).figure();
    if (figure.isWithheld()) {
      return new SimpleScalar(Restriction.WITHHELD);
    }
    if (figure.origin() instanceof Origin.Replaced) {
      return new SimpleScalar("Set for this run only.");
    }
    if (figure.origin() instanceof Origin.Stated stated) {
      return new SimpleScalar(stated.reason().strip());
    }
    if (figure.origin() instanceof Origin.Input input && !input.source().isBlank()) {
      return new SimpleScalar(input.source().strip());
    }
    throw new ProblemException(
        tracer.here(),
        figure.name() + " has no source to quote",
        "Name an input that has one, or a figure that the filing states with a reason.");
  }

  /** The public version must not say that the filing lacks a figure that it only withholds. */
  private static boolean isAvailable(Figure figure) {
    return figure.value().isPresent() || figure.isWithheld();
  }

  private static TemplateModel millions(Arguments given) {
    FigureValue figure = given.amount(0);
    if (figure.format().kind() == Format.Kind.PERCENT) {
      throw given.needs("an amount, not a percentage,", 0);
    }
    Format format = figure.format().withDecimals(given.has(1) ? given.decimals(1) : 1);
    return new SimpleScalar(figure.inWords(value -> inMillions(value, format)));
  }

  static String inMillions(BigDecimal value, Format format) {
    return format.inProse(value.movePointLeft(6)) + " million";
  }

  /** Goes by the figure as printed, so that no letter speaks of "an increase of $0". */
  private static TemplateModel bySign(FigureValue figure, String up, String down, String level) {
    return new SimpleScalar(
        figure.inWords(
            value -> {
              int sign = figure.format().rounded(value).signum();
              return sign == 0 ? level : sign > 0 ? up : down;
            }));
  }

  private static TemplateModel year(Arguments given) {
    if (given.figure(0).format().kind() != Format.Kind.DATE) {
      throw given.needs("a date", 0);
    }
    return new SimpleScalar(
        given.figure(0).inWords(day -> Integer.toString(Dates.of(day).getYear())));
  }

  private static TemplateModel keys(Arguments given) {
    Axis axis =
        given.figure(0).nextAxis().orElseThrow(() -> given.needs("a line that has keys", 0));
    return FactModels.sequence(axis.keys().stream().map(SimpleScalar::new).toList());
  }
}
