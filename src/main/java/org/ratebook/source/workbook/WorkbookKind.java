package org.ratebook.source.workbook;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.inputs.FoundInput;
import org.ratebook.io.excel.inputs.InputFinder;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.inputs.FilledRow;
import org.ratebook.source.inputs.InputChanges;
import org.ratebook.source.inputs.InputsFile;
import org.ratebook.source.inputs.WorkbookInputs;
import org.ratebook.source.model.WorksheetDefinition;
import org.ratebook.source.model.WorksheetKind;

/** A worksheet that the company's own Excel workbook calculates. */
public final class WorkbookKind implements WorksheetKind.Reader<WorkbookKind.Keys> {
  public static final WorksheetKind<Keys> KIND = WorksheetKind.of(Keys.class, WorkbookKind::new);

  /** Its keys in filing.yaml. */
  public record Keys(
      @JsonPropertyDescription("Your own Excel workbook, in model/, as the calculation.")
          Node.Scalar workbook,
      @JsonPropertyDescription(
              "The table in data/ that gives every input of the workbook, as \"ratebook import\""
                  + " writes it.")
          Optional<Node.Scalar> inputs,
      @JsonPropertyDescription(
              "How far an input in that table may move from last year's without a reason.")
          InputChanges.Limits largeMove,
      @JsonPropertyDescription(
              "Cells whose text the documents quote, each under a name, as in ${texts.period}.")
          Map<Identifier, Node.Scalar> texts,
      @JsonPropertyDescription(
              "Only reads the workbook's results, such as last year's, and delivers no copy of it.")
          boolean readOnly) {}

  private final Sources sources;
  private final Problems problems;

  private WorkbookKind(WorksheetKind.Context context) {
    this.sources = context.sources();
    this.problems = context.problems();
  }

  @Override
  public void addTo(WorksheetDefinition worksheet, Keys keys) {
    Node named = keys.workbook();
    String name = named.fileIn("model");
    if (!name.matches("(?i).*\\.xls[xm]?")) {
      throw new ProblemException(
          named.place(),
          name + " is not named as an Excel workbook",
          "Give the whole name of an .xlsx or .xls file.");
    }
    SourceFile file = sources.require(name, named.place());
    Optional<DataTable> inputs = keys.inputs().map(table -> InputsFile.read(table, sources));
    worksheet.setCalculatedBy(plan -> attach(plan, file, inputs, keys));
  }

  private WorksheetPlan attach(
      WorksheetPlan plan, SourceFile file, Optional<DataTable> table, Keys keys) {
    if (plan.rowPlan().isPresent()) {
      throw WorksheetDefinition.needsWorkbook(plan);
    }
    Workbook workbook = OfficeFiles.workbook(file);
    if (table.isEmpty()) {
      return new WorkbookCalculation(plan, file, workbook, keys, List.of()).plan();
    }
    SavedWorkbook saved = new SavedWorkbook(workbook);
    List<FoundInput> found =
        new InputFinder(
                workbook,
                saved,
                plan.inputs().form1().stream().mapToInt(report -> report.year() - 1).findFirst())
            .inputs();
    WorkbookInputs inputs =
        new WorkbookInputs(plan, workbook, new InputChanges(keys.largeMove(), problems));
    Problems errors = new Problems();
    List<FilledRow> rows = FilledRow.allIn(table.get(), file.name(), workbook, saved, errors);
    rows.forEach(row -> errors.run(() -> inputs.add(row)));
    errors.throwIfErrors();
    inputs.warnOfCitationsSetAside(rows, found, problems);
    WorkbookCalculation calculation =
        new WorkbookCalculation(
            inputs.extendedPlan(table.get().file()), file, workbook, keys, inputs.amounts());
    Set<SheetRange> listed =
        rows.stream().map(row -> row.cell().range()).collect(Collectors.toSet());
    found.stream()
        .filter(
            input ->
                !listed.contains(input.cell().range())
                    && !calculation.isEntered(input.cell().range()))
        .forEach(input -> reportUnlisted(input, table.get().file()));
    inputs.texts().forEach(calculation::enterText);
    return calculation.plan();
  }

  /** Only what bears on the rate is an error, since a later release may find more of the others. */
  private void reportUnlisted(FoundInput input, Place table) {
    SavedCell cell = input.cell();
    String message =
        "there is no row for %s (%s), so last year's value stays in it"
            .formatted(cell.fullAddress(), input.label());
    String hint = "Add the row, with its value or the word same.";
    if (cell.isNumberOrDate() && input.isUsed()) {
      problems.error(table, message, hint);
    } else if (cell.isNumberOrDate() || cell.isText()) {
      problems.warning(table, message, hint);
    }
  }
}
