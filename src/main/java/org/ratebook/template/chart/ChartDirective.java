package org.ratebook.template.chart;

import freemarker.template.TemplateException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.document.Alignment;
import org.ratebook.document.Block;
import org.ratebook.document.Chart;
import org.ratebook.document.Inline;
import org.ratebook.template.citation.CrossReferences;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.FigureValue;
import org.ratebook.template.engine.Lookups;
import org.ratebook.template.engine.TemplateNames;

/** The directive that draws figures as a chart. */
public record ChartDirective(Calculation calculation, CrossReferences references) {
  public void defineIn(TemplateNames names) {
    names.directive(
        "chart",
        List.of("kind", "lines", "labels", "title", "label", "upright", "total"),
        this::chart);
  }

  private void chart(DirectiveCall call) throws TemplateException, IOException {
    CrossReferences.Caption caption = references.chartCaption(call);
    boolean bars = call.choice("kind", "bars", "waterfall").equals("bars");
    if (!bars && (call.flag("upright", false) || call.flag("total", false))) {
      throw call.wrong("has a setting that only bars can have", "Delete upright= and total=.");
    }
    List<PlottedLine> lines = lines(call);
    boolean withTotal = bars ? call.flag("total", false) : lines.size() == 1;
    // Even without its own bar, a figure could be read from the scale or from the other steps.
    if (lines.stream().anyMatch(line -> line.drawsWithheld(withTotal))) {
      String notice = (caption.text() + " [chart withheld]").strip();
      Block instead =
          new Block.Paragraph(Block.Paragraph.Style.PLAIN, Alignment.CENTER, Inline.of(notice));
      call.write(caption.around(List.of(instead)));
      return;
    }
    Chart chart =
        bars ? BarChart.of(lines, caption.text(), call) : Waterfall.of(lines, caption.text(), call);
    call.write(caption.around(List.of(chart)));
  }

  private List<PlottedLine> lines(DirectiveCall call) throws TemplateException {
    List<String> names = call.list("lines");
    if (names.isEmpty()) {
      throw call.needs("lines", "the lines to draw, such as \"impact.current, impact.proposed\",");
    }
    List<String> labels = call.labels(names.size());
    List<FigureValue> values = Lookups.each(names, name -> value(name, call));
    List<PlottedLine> lines = new ArrayList<>();
    for (FigureValue value : values) {
      if (value.format().kind() != values.get(0).format().kind()) {
        throw call.wrong(
            "cannot draw %s and %s on one scale, since their formats differ"
                .formatted(values.get(0).line().name(), value.line().name()),
            "Give each its own chart.");
      }
      String own =
          String.join(
              ", ", Stream.concat(Stream.of(value.line().label()), value.keys().stream()).toList());
      lines.add(new PlottedLine(labels.isEmpty() ? own : labels.get(lines.size()), value));
    }
    return lines;
  }

  private FigureValue value(String written, DirectiveCall call) {
    FigureName name = FigureName.parse(written, call.place());
    FigureValue value = FigureValue.named(name, calculation, call.tracer(), call.place());
    Line line = value.line();
    if (line.axes().size() - name.keys().size() > 1) {
      Axis open = value.nextAxis().orElseThrow();
      throw call.wrong(
          "cannot draw " + written + ", which has more than one set of keys",
          "Pick one %s, as in %s[%s]."
              .formatted(open.name(), line.name(), open.keys().stream().findFirst().orElse("key")));
    }
    if (line.format().kind() == Format.Kind.DATE || line.format().kind() == Format.Kind.YEAR) {
      throw call.wrong("cannot draw " + written + ", which is not an amount", "Use a <@table>.");
    }
    return value;
  }
}
