package org.ratebook.filing.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.engine.Calculator;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.config.DocumentEntry;
import org.ratebook.config.DocumentList;
import org.ratebook.config.FilingSettings;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.FilingInputs;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.filing.compare.Comparison;
import org.ratebook.filing.compare.ExpectedFigures;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.source.calendar.DateWorksheets;

/** Reads a filing's folder, and then calculates it. */
public final class FilingLoader {
  private FilingLoader() {}

  /**
   * A filing whose figures are all sound. Warnings are added to the problems; errors are thrown.
   */
  public static Filing load(
      FilingFolder folder, List<FigureOverride> overrides, Problems problems) {
    return load(folder, overrides, Progress.SILENT, problems);
  }

  /** The same, telling how the reading of any large table is going. */
  public static Filing load(
      FilingFolder folder, List<FigureOverride> overrides, Progress progress, Problems problems) {
    OpenedFolder opened = OpenedFolder.of(folder);
    return open(opened, Optional.empty(), overrides, progress, problems, (filing, found) -> filing);
  }

  /**
   * Explains a figure even in a filing with errors, such as the failed check that is being traced.
   */
  public static void explain(
      FilingFolder folder,
      List<FigureOverride> overrides,
      String name,
      Consumer<String> reader,
      Problems problems) {
    BiFunction<Filing, Problems, Filing> work =
        (filing, found) -> {
          reader.accept(filing.explain(name));
          return filing;
        };
    open(OpenedFolder.of(folder), Optional.empty(), overrides, Progress.SILENT, problems, work);
  }

  /** A filing's differences from another filing, or from a table of figures. */
  public static Comparison compare(Filing filing, Path other, Problems problems) {
    Calculation mine = filing.calculation();
    return FilingFolder.isNamedBy(other)
        ? Comparison.between(mine, load(FilingFolder.at(other), List.of(), problems).calculation())
        : Comparison.against(mine, ExpectedFigures.read(TableReader.read(TableFile.at(other))));
  }

  /**
   * Reads a filing and hands it to some work, even if parts of it have errors and are left out, so
   * that one run finds every problem. Any error abandons the result.
   */
  public static <T> T open(
      OpenedFolder opened,
      Optional<String> submission,
      List<FigureOverride> overrides,
      Progress progress,
      Problems problems,
      BiFunction<Filing, Problems, T> work) {
    return opened.locating(
        problems,
        found -> {
          FilingInputs inputs = read(opened, submission, found);
          return work.apply(calculate(opened, inputs, overrides, progress, found), found);
        });
  }

  /** One of a filing's submissions, under the overrides of the worksheets that it has. */
  public static Filing submission(Filing whole, String name, Progress progress, Problems problems) {
    FilingInputs inputs = read(whole.opened(), Optional.of(name), problems);
    List<String> shared = inputs.worksheets().readable().stream().map(WorksheetPlan::name).toList();
    List<FigureOverride> applying =
        whole.overrides().stream()
            .filter(override -> shared.contains(override.replacement().figure().worksheet()))
            .filter(override -> !override.replacement().figure().equals(DateWorksheets.FILED))
            .toList();
    return calculate(whole.opened(), inputs, applying, progress, problems);
  }

  private static FilingInputs read(
      OpenedFolder opened, Optional<String> submission, Problems problems) {
    SourceFile file = opened.sources().require(FilingSettings.NAME, opened.folder().place());
    return InputsReader.read(file, submission, opened.sources(), problems);
  }

  private static Filing calculate(
      OpenedFolder opened,
      FilingInputs inputs,
      List<FigureOverride> overrides,
      Progress progress,
      Problems problems) {
    Calculator.Result result =
        Calculator.calculate(
            inputs.worksheets(),
            problems.each(overrides, FigureOverride::replacement),
            progress,
            problems);
    List<DocumentEntry> documents = DocumentList.of(inputs.settings(), problems);
    return new Filing(opened, inputs, documents, overrides, result.figures(), result.accounts());
  }
}
