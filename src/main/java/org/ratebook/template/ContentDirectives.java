package org.ratebook.template;

import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Line;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.WorksheetEntry;
import org.ratebook.document.Block;
import org.ratebook.document.Inline;
import org.ratebook.document.Table;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.template.citation.CrossReferences;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.Lookups;
import org.ratebook.template.engine.TemplateLibrary;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.table.Tables;

/** The directives that place a document's content: its text, worksheets and tables. */
record ContentDirectives(
    DocumentPlan plan,
    Calculation calculation,
    TemplateLibrary library,
    CrossReferences references) {

  void defineIn(TemplateNames names) {
    names.directive("body", List.of(), this::body);
    names.directive(
        "worksheet", List.of("name", "lines", "references", "title", "label"), this::worksheet);
    names.directive("table", List.of("lines", "labels", "title", "label"), this::table);
  }

  private void body(DirectiveCall call) throws TemplateException, IOException {
    if (plan.text().isPresent()) {
      Template text = text(plan.text().get());
      call.tracer().reached(text);
      call.run().include(text);
    }
    List<Block> blocks = new ArrayList<>();
    for (Worksheet worksheet :
        Lookups.each(plan.worksheets(), name -> calculation.requireWorksheet(name, plan.place()))) {
      if (!blocks.isEmpty()) {
        blocks.add(new Block.PageBreak());
      }
      blocks.addAll(
          Tables.worksheet(worksheet, worksheet.entries(), worksheet.heading(), true, calculation));
    }
    call.write(blocks);
  }

  private Template text(String path) {
    return library
        .find(path, plan.place())
        .orElseThrow(
            () ->
                new ProblemException(
                    plan.place(),
                    "there is no file " + path + " with the text of " + plan.name(),
                    "Write that file, or give the document \"text:\" or \"worksheets:\"."));
  }

  private void worksheet(DirectiveCall call) throws TemplateException, IOException {
    String name = call.requiredText("name", "a worksheet's name");
    Worksheet worksheet = calculation.requireWorksheet(name, call.place());
    CrossReferences.Caption caption = references.caption(call, worksheet.heading());
    List<String> chosen = call.list("lines");
    List<WorksheetEntry> entries =
        chosen.isEmpty()
            ? worksheet.entries()
            : Tables.withCitedNotes(
                Lookups.each(chosen, ids -> entries(worksheet, ids, call)).stream()
                    .flatMap(List::stream)
                    .toList(),
                worksheet);
    List<Block> tables =
        Tables.worksheet(
            worksheet, entries, caption.text(), call.flag("references", true), calculation);
    call.write(caption.around(tables));
  }

  /** One line by its id or, for "first..last", those two with everything between them. */
  private List<WorksheetEntry> entries(Worksheet worksheet, String ids, DirectiveCall call) {
    List<Integer> ends = new ArrayList<>();
    for (String end : ids.split("\\.\\.", 2)) {
      String id = end.strip().replaceFirst("^" + worksheet.name() + "\\.", "");
      Line line = calculation.requireLine(FigureName.of(worksheet.name(), id), call.place());
      ends.add(worksheet.entries().indexOf(line));
    }
    int last = ends.get(ends.size() - 1);
    if (last < ends.get(0)) {
      throw call.wrong("has " + ids + " backwards", "Name the earlier line first.");
    }
    return worksheet.entries().subList(ends.get(0), last + 1);
  }

  private void table(DirectiveCall call) throws TemplateException, IOException {
    CrossReferences.Caption caption = references.caption(call, "");
    List<String> names = call.list("lines");
    if (names.isEmpty() && call.body() != null) {
      Place place = call.place();
      call.enclose(blocks -> caption.around(titled(blocks, caption.text(), place)));
      return;
    }
    if (names.isEmpty()) {
      throw call.needs("lines", "the lines to show, such as \"impact.current, impact.proposed\",");
    }
    List<Line> lines = new ArrayList<>(Lookups.each(names, name -> line(name, call.place())));
    List<String> labels = call.labels(lines.size());
    for (int i = 0; i < labels.size(); i++) {
      lines.set(i, Tables.relabelled(lines.get(i), labels.get(i)));
    }
    call.write(caption.around(Tables.summary(lines, caption.text(), calculation)));
  }

  private Line line(String written, Place asked) {
    FigureName name = FigureName.parse(written, asked);
    Line line = calculation.requireLine(name, asked);
    return name.keys().isEmpty() ? line : Tables.narrowed(line, line.require(name.keys(), asked));
  }

  private static List<Block> titled(List<Block> blocks, String title, Place place) {
    if (blocks.size() == 1 && blocks.get(0) instanceof Table typed) {
      return List.of(
          new Table(Inline.of(title), typed.columns(), typed.head(), typed.body(), typed.notes()));
    }
    throw new ProblemException(
        place, "<@table> can enclose only one table", "Move everything else outside it.");
  }
}
