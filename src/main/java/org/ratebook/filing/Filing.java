package org.ratebook.filing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Explanation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.engine.Calculator;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.calc.rows.AccountChanges;
import org.ratebook.config.DocumentEntry;
import org.ratebook.config.FilingSettings;
import org.ratebook.io.csv.FiguresCsv;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;

/**
 * A filing that has been read and calculated.
 *
 * @param documents those that have no error, in filing order
 * @param overrides the figures replaced for this run
 * @param accounts what each spread found for each account
 */
public record Filing(
    OpenedFolder opened,
    FilingInputs inputs,
    List<DocumentEntry> documents,
    List<FigureOverride> overrides,
    Calculation calculation,
    Collection<AccountChanges> accounts) {

  /** Every figure as CSV. */
  public String figures() {
    return FiguresCsv.write(calculation);
  }

  /**
   * The formulas under a figure or, for the name of a line with keys, under each of its figures.
   */
  public String explain(String written) {
    Place asked = Place.of(written);
    FigureName name = FigureName.parse(written, asked);
    Line line = calculation.requireLine(name, asked);
    return Explanation.of(
        name.keys().isEmpty() ? line.figures().values() : List.of(line.require(name.keys(), asked)),
        calculation);
  }

  /** The same filing, for a reader who may see only this much of it. */
  public Filing seenAs(List<DocumentEntry> shown, Calculation figures) {
    return new Filing(opened, inputs, shown, overrides, figures, accounts);
  }

  /** A worksheet that is not one of the filing's, after those of the filing that it reads. */
  public Calculation calculateListing(WorksheetPlan listing, Problems problems) {
    Set<String> read = new HashSet<>();
    listing.worksheetsRead().forEach(other -> collectRead(other, read));
    read.remove(listing.name());
    List<WorksheetPlan> plans = new ArrayList<>(inputs.worksheets().readable());
    plans.removeIf(plan -> !read.contains(plan.name()));
    plans.add(listing);
    return Calculator.calculate(
            new WorksheetPlans(plans, inputs.worksheets().unreadable()),
            overrides.stream()
                .map(FigureOverride::replacement)
                .filter(set -> read.contains(set.figure().worksheet()))
                .toList(),
            Progress.SILENT,
            problems)
        .figures();
  }

  private void collectRead(String worksheet, Set<String> read) {
    if (read.add(worksheet)) {
      plan(worksheet).worksheetsRead().forEach(other -> collectRead(other, read));
    }
  }

  public WorksheetPlan plan(String worksheet) {
    return inputs.worksheets().readable().stream()
        .filter(plan -> plan.name().equals(worksheet))
        .findFirst()
        .orElseThrow(ProblemException::alreadyReported);
  }

  public FilingFolder folder() {
    return opened.folder();
  }

  public FolderSources sources() {
    return opened.sources();
  }

  public FilingSettings settings() {
    return inputs.settings();
  }

  /** Whether it has a worksheet, even one with an error. A submission has only some. */
  public boolean hasWorksheet(String name) {
    return calculation.worksheet(name).isPresent() || calculation.broken().contains(name);
  }

  /** One of the filing's dates, unless it is not given or has an error. */
  public Optional<LocalDate> date(FigureName name) {
    return calculation.figure(name).flatMap(Figure::value).map(Dates::of);
  }

  /** A day that filing.yaml gives as a date, or as the name of one. */
  public LocalDate requireDate(Node day) {
    return day.text().matches("[a-z]\\w*\\.[a-z].*")
        ? requireDate(FigureName.parse(day.text(), day.place()), day.place())
        : ValueParser.date(day.text(), day.place());
  }

  /** The date that a figure holds, or a problem. */
  public LocalDate requireDate(FigureName name, Place asked) {
    Figure figure = calculation.require(name, asked);
    return figure
        .value()
        .filter(value -> figure.format().kind() == Format.Kind.DATE)
        .map(Dates::of)
        .orElseThrow(
            () ->
                new ProblemException(
                    asked,
                    name + " does not hold a date",
                    "Write a date such as 2026-10-20, or a name such as dates.effective."));
  }
}
