package org.ratebook.filing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Dates;
import org.ratebook.calc.Explanation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Line;
import org.ratebook.calc.Numerals;
import org.ratebook.calc.engine.Calculator;
import org.ratebook.calc.model.Provision;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.filing.compare.Comparison;
import org.ratebook.filing.compare.ExpectedFigures;
import org.ratebook.filing.work.Progress;
import org.ratebook.filing.work.Renderings;
import org.ratebook.input.FolderSources;
import org.ratebook.input.filing.DatesReader;
import org.ratebook.input.filing.FilingFile;
import org.ratebook.input.filing.FilingReader;
import org.ratebook.input.filing.PostingPlan;
import org.ratebook.input.interest.InterestRatesReader;
import org.ratebook.input.table.TableFile;
import org.ratebook.input.table.TableReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.render.csv.FiguresCsv;
import org.ratebook.rules.billing.Accounts;
import org.ratebook.rules.billing.Billing;

/** A filing that has been read and calculated. */
public final class Filing {
  private final Reading reading;
  private final Optional<String> submission;
  private final FilingFile file;
  private final List<Setting> settings;
  private final Calculation calculation;
  private final Map<String, Accounts> accounts;

  private Filing(
      Reading reading,
      Optional<String> submission,
      FilingFile file,
      List<Setting> settings,
      Calculation calculation,
      Map<String, Accounts> accounts) {
    this.accounts = accounts;
    this.reading = reading;
    this.submission = submission;
    this.file = file;
    this.settings = List.copyOf(settings);
    this.calculation = calculation;
  }

  /**
   * A filing whose figures are all sound. Warnings are added to the problems; errors are thrown.
   */
  public static Filing load(FilingFolder folder, List<Setting> settings, Problems problems) {
    return load(folder, settings, Progress.SILENT, problems);
  }

  /** The same, telling how the reading of any large table is going. */
  public static Filing load(
      FilingFolder folder, List<Setting> settings, Progress progress, Problems problems) {
    return open(
        Reading.afresh(folder),
        Optional.empty(),
        settings,
        progress,
        problems,
        (filing, found) -> filing);
  }

  /**
   * Explains a figure even in a filing with errors, such as the failed check that is being traced.
   */
  public static void explain(
      FilingFolder folder,
      List<Setting> settings,
      String name,
      Consumer<String> reader,
      Problems problems) {
    open(
        Reading.afresh(folder),
        Optional.empty(),
        settings,
        Progress.SILENT,
        problems,
        (filing, found) -> {
          reader.accept(filing.explain(name));
          return filing;
        });
  }

  /**
   * Reads a filing and hands it to some work, even if parts of it have errors and are left out, so
   * that one run finds every problem. Any error abandons the result.
   */
  public static <T> T open(
      Reading reading,
      Optional<String> submission,
      List<Setting> settings,
      Progress progress,
      Problems problems,
      BiFunction<Filing, Problems, T> work) {
    return reading.locating(
        problems,
        found -> {
          FilingFile file = read(reading.sources(), reading.folder().place(), submission, found);
          return work.apply(calculate(reading, submission, file, settings, progress, found), found);
        });
  }

  private static FilingFile read(
      FolderSources sources, Place folder, Optional<String> submission, Problems problems) {
    return FilingReader.read(
        sources.require(FilingFile.NAME, folder), submission, sources, problems);
  }

  /** One of this filing's submissions, under the settings of the worksheets that it has. */
  public Filing submission(String name, Progress progress, Problems problems) {
    FilingFile own = read(sources(), file.place(), Optional.of(name), problems);
    Set<String> shared = new HashSet<>();
    own.worksheets().readable().forEach(plan -> shared.add(plan.name()));
    List<Setting> applying =
        settings.stream()
            .filter(
                setting -> {
                  FigureName figure = setting.replacement().figure();
                  return shared.contains(figure.worksheet()) && !figure.equals(DatesReader.FILED);
                })
            .toList();
    return calculate(reading, Optional.of(name), own, applying, progress, problems);
  }

  private static Filing calculate(
      Reading reading,
      Optional<String> submission,
      FilingFile file,
      List<Setting> settings,
      Progress progress,
      Problems problems) {
    List<Provision.Replacement> replacements =
        settings.stream()
            .flatMap(setting -> problems.attempt(setting::replacement).stream())
            .toList();
    Billing billing = new Billing(file.worksheets().readable(), progress::watch);
    Calculation calculation =
        Calculator.calculate(
            file.worksheets().readable(),
            file.worksheets().unreadable(),
            replacements,
            InterestRatesReader.onDemand(reading.sources(), problems),
            billing,
            problems);
    return new Filing(reading, submission, file, settings, calculation, billing.accounts());
  }

  /** The name of the submission that this is, unless it is the whole filing. */
  public Optional<String> submissionName() {
    return submission;
  }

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

  /** The differences from another filing, or from a table of figures. */
  public Comparison compareWith(Path other, Problems problems) {
    return FilingFolder.isNamedBy(other)
        ? Comparison.between(
            calculation, load(FilingFolder.at(other), List.of(), problems).calculation)
        : Comparison.against(
            calculation, ExpectedFigures.read(TableReader.read(TableFile.at(other))));
  }

  /** The same filing, for a reader who may see only this much of it. */
  public Filing seenAs(FilingFile described, Calculation figures) {
    return new Filing(reading, submission, described, settings, figures, accounts);
  }

  public Collection<Accounts> accounts() {
    return accounts.values();
  }

  /** A worksheet that is not one of the filing's, after those of the filing that it reads. */
  public Calculation calculateListing(WorksheetPlan listing, Problems problems) {
    Set<String> read = new HashSet<>();
    listing.worksheetsRead().forEach(other -> collectRead(other, read));
    read.remove(listing.name());
    List<WorksheetPlan> plans = new ArrayList<>(file.worksheets().readable());
    plans.removeIf(plan -> !read.contains(plan.name()));
    plans.add(listing);
    return Calculator.calculate(
        plans,
        file.worksheets().unreadable(),
        settings.stream()
            .map(Setting::replacement)
            .filter(set -> read.contains(set.figure().worksheet()))
            .toList(),
        InterestRatesReader.onDemand(sources(), problems),
        new Billing(plans, Billing.Watcher.NONE),
        problems);
  }

  private void collectRead(String worksheet, Set<String> read) {
    if (read.add(worksheet)) {
      plan(worksheet).worksheetsRead().forEach(other -> collectRead(other, read));
    }
  }

  public WorksheetPlan plan(String worksheet) {
    return file.worksheets().readable().stream()
        .filter(plan -> plan.name().equals(worksheet))
        .findFirst()
        .orElseThrow(ProblemException::alreadyReported);
  }

  public FilingFolder folder() {
    return reading.folder();
  }

  public FolderSources sources() {
    return reading.sources();
  }

  public Renderings renderings() {
    return new Renderings(reading.memory());
  }

  public FilingFile file() {
    return file;
  }

  public List<Setting> settings() {
    return settings;
  }

  public Calculation calculation() {
    return calculation;
  }

  /** One of the filing's dates, unless it is not given or has an error. */
  public Optional<LocalDate> date(FigureName name) {
    return calculation.figure(name).flatMap(Figure::value).map(Dates::of);
  }

  /** A day that filing.yaml gives as a date, or as the name of one. */
  public LocalDate requireDate(PostingPlan.Day day) {
    return day.written().matches("[a-z]\\w*\\.[a-z].*")
        ? requireDate(FigureName.parse(day.written(), day.place()), day.place())
        : Numerals.date(day.written(), day.place());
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
