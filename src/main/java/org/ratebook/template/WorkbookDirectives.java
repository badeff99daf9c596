package org.ratebook.template;

import freemarker.template.TemplateException;
import java.io.IOException;
import java.util.List;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.PopulatedWorkbook;
import org.ratebook.calc.PrintedSheet;
import org.ratebook.calc.PrintedWorkbook;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.template.citation.CrossReferences;
import org.ratebook.template.engine.DirectiveCall;
import org.ratebook.template.engine.TemplateNames;
import org.ratebook.template.table.SheetPages;
import org.ratebook.template.table.SheetTable;

/** The directives that print the company's own workbook, as tables or page for page. */
record WorkbookDirectives(
    FilingComposer.Kind kind,
    TemplateContext context,
    CrossReferences references,
    Problems problems) {

  void defineIn(TemplateNames names) {
    names.directive("sheet", List.of("name", "cells", "worksheet", "title", "label"), this::sheet);
    names.directive("workbook", List.of("sheets", "worksheet"), this::workbook);
  }

  private void sheet(DirectiveCall call) throws TemplateException, IOException {
    String name = call.requiredText("name", "a sheet's name");
    PrintedSheet sheet = chosen(call).printer().print(name, call.text("cells"), call.place());
    sheet.warnings().forEach(problems::add);
    if (kind == FilingComposer.Kind.TARIFF_RECORD) {
      sheet.struck().forEach(this::refuseStruckText);
    }
    CrossReferences.Caption caption = references.caption(call, "");
    call.write(caption.around(SheetTable.of(sheet, caption.text())));
  }

  private void workbook(DirectiveCall call) throws TemplateException, IOException {
    if (kind == FilingComposer.Kind.TARIFF_RECORD) {
      throw call.wrong(
          "cannot stand in a tariff record, where each change must be marked",
          "Print each sheet with <@sheet name=\"...\"/>, whose cells are compared one by one.");
    }
    PrintedWorkbook printed =
        chosen(call).pager().pages(call.list("sheets"), context.date(), call.place());
    printed.warnings().forEach(problems::add);
    call.write(SheetPages.of(printed));
  }

  private PopulatedWorkbook chosen(DirectiveCall call) throws TemplateException {
    Calculation calculation = context.calculation();
    List<PopulatedWorkbook> workbooks =
        call
            .text("worksheet")
            .map(chosen -> List.of(calculation.requireWorksheet(chosen, call.place())))
            .orElse(calculation.worksheets())
            .stream()
            .flatMap(
                worksheet -> worksheet.workbook().filter(PopulatedWorkbook::delivered).stream())
            .toList();
    if (!calculation.broken().isEmpty()) {
      throw ProblemException.alreadyReported();
    }
    if (workbooks.isEmpty()) {
      throw call.wrong(
          "has no workbook to print from",
          "Name one under a worksheet in filing.yaml. A customer's files and the tariff cannot"
              + " print its sheets.");
    }
    if (workbooks.size() > 1) {
      throw call.needs("worksheet", "the worksheet whose workbook is meant");
    }
    return workbooks.get(0);
  }

  private void refuseStruckText(Place cell) {
    problems.error(
        cell,
        "this cell has struck-through text, which in a tariff record would pass for a deletion",
        "Delete the struck text in the workbook, or print other cells. Ratebook marks the"
            + " tariff's changes itself.");
  }
}
