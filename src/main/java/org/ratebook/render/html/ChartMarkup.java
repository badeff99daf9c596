package org.ratebook.render.html;

import java.util.Locale;
import org.ratebook.document.Change;
import org.ratebook.document.Chart;
import org.ratebook.render.layout.ChartDrawing;

/** A chart as an SVG picture that is part of the page. */
final class ChartMarkup {
  private static final float PAGE_WIDTH = 468;
  private static final float PHONE_WIDTH = 280;
  private static final float BASELINE = 9.5f;

  private ChartMarkup() {}

  static String of(Chart chart, Change change) {
    return picture(chart, PAGE_WIDTH, change);
  }

  /** Laid out twice for the style sheet to choose from, since shrinking makes lettering tiny. */
  static String forAnyScreen(Chart chart) {
    return format(
        "<div class=\"wide\">%s</div>\n<div class=\"narrow\">%s</div>",
        picture(chart, PAGE_WIDTH, Change.KEPT), picture(chart, PHONE_WIDTH, Change.KEPT));
  }

  private static String picture(Chart chart, float width, Change change) {
    ChartDrawing drawing = ChartDrawing.of(chart, width, Float.MAX_VALUE).get(0);
    StringBuilder svg = new StringBuilder("<svg role=\"img\"");
    svg.append(format(" aria-label=\"%s\"", Html.attribute(chart.inWords())));
    svg.append(format(" viewBox=\"0 0 %.1f %.1f\"", drawing.width(), drawing.height()));
    svg.append(format(" font-size=\"%d\">", ChartDrawing.TYPE_SIZE));
    drawing.boxes().forEach(box -> svg.append(rect(box)));
    drawing.labels().forEach(label -> svg.append(text(label)));
    svg.append("</svg>");
    String tag = Html.tag(change);
    return change == Change.KEPT ? svg.toString() : "<" + tag + ">" + svg + "</" + tag + ">";
  }

  private static String rect(ChartDrawing.Box box) {
    String edge = " stroke=\"#000\" stroke-width=\"" + ChartDrawing.HAIRLINE + "\"";
    return format(
        "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"#%s\"%s/>",
        box.x(), box.y(), box.width(), box.height(), box.rgb(), box.outlined() ? edge : "");
  }

  private static String text(ChartDrawing.Label label) {
    String place =
        switch (label.alignment()) {
          case LEFT -> format("x=\"%.2f\"", label.x());
          case CENTER -> format("x=\"%.2f\" text-anchor=\"middle\"", label.x() + label.width() / 2);
          case RIGHT -> format("x=\"%.2f\" text-anchor=\"end\"", label.x() + label.width());
        };
    return format(
        "<text %s y=\"%.2f\">%s</text>\n", place, label.y() + BASELINE, Html.escaped(label.text()));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
