package org.ratebook.source.workbook;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.ProblemException;
import org.ratebook.source.model.WorksheetDefinition;
import org.ratebook.source.model.WorksheetKind;

/** A worksheet that the company's own Excel workbook calculates. */
public final class WorkbookKind {
  public static final WorksheetKind<Keys> KIND =
      WorksheetKind.of(
          Keys.class,
          context -> (worksheet, keys) -> addTo(worksheet, keys.workbook(), context.sources()));

  /** Its key in filing.yaml. */
  public record Keys(
      @JsonPropertyDescription("Your own Excel workbook, in model/, as the calculation.")
          Node.Scalar workbook) {}

  private WorkbookKind() {}

  private static void addTo(WorksheetDefinition worksheet, Node named, Sources sources) {
    String name = named.fileIn("model");
    if (!name.matches("(?i).*\\.xls[xm]?")) {
      throw new ProblemException(
          named.place(),
          name + " is not named as an Excel workbook",
          "Give the whole name of an .xlsx or .xls file.");
    }
    SourceFile file = sources.require(name, named.place());
    worksheet.setCalculatedBy(
        plan -> {
          if (plan.rowPlan().isPresent()) {
            throw WorksheetDefinition.needsWorkbook(plan);
          }
          return WorkbookCalculation.attach(plan, file);
        });
  }
}
