package org.ratebook.build.start;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.ratebook.build.output.NewFolder;
import org.ratebook.filing.review.Placeholders;
import org.ratebook.io.excel.CellList;
import org.ratebook.io.excel.SavedCell;
import org.ratebook.io.excel.SavedWorkbook;
import org.ratebook.io.excel.SheetRange;
import org.ratebook.io.excel.inputs.FoundInput;
import org.ratebook.io.excel.inputs.InputFinder;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.office.OfficeFiles;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.source.form1.ConceptMap;
import org.ratebook.source.form1.Form1;
import org.ratebook.source.inputs.Form1Readings;
import org.ratebook.source.inputs.InputRow;
import org.ratebook.source.inputs.InputRows;

/** Starts an annual update from last year's populated workbook, which it only reads. */
public final class WorkbookImport {
  static final String INPUTS = "data/inputs.csv";
  private static final String TAXONOMY = "form1-taxonomy.zip";
  private static final String CHECKLIST = "TO-DO.txt";

  /**
   * A number of four digits or more in a formula is more likely an amount than a constant of the
   * method.
   */
  private static final Pattern AMOUNT_IN_FORMULA =
      Pattern.compile("(?<![\\w.$:!])(?!10+\\b|8760|8784|4160|2080)\\d{4,}(?![\\w:!])");

  private final SourceFile file;
  private final Workbook workbook;
  private final SavedWorkbook saved;
  private final List<Report> reports;
  private final Optional<SourceFile> taxonomy;
  private final InputFinder finder;
  private final Problems problems;

  private record Report(SourceFile file, Form1 form1) {}

  /**
   * What was found, for the user to read.
   *
   * @param toFill how many rows need a value
   * @param findings whole sentences
   */
  public record Summary(int inputs, int toFill, List<String> findings) {}

  private WorkbookImport(
      SourceFile file, List<Path> form1, Optional<SourceFile> taxonomy, Problems problems) {
    // A report takes as long to read as a workbook does.
    CompletableFuture<List<Report>> reading =
        CompletableFuture.supplyAsync(() -> problems.each(form1, WorkbookImport::report));
    this.file = file;
    this.taxonomy = taxonomy;
    this.problems = problems;
    try {
      this.workbook = OfficeFiles.workbook(file);
      this.saved = new SavedWorkbook(workbook);
    } finally {
      reading.join();
    }
    problems.throwIfErrors();
    this.reports = new ArrayList<>(latestFirst(reading.join()));
    taxonomy.ifPresent(this::readLatestWith);
    this.finder =
        new InputFinder(
            workbook,
            saved,
            reports.stream().mapToInt(report -> report.form1.year() - 1).findFirst());
  }

  /**
   * Writes the filing into a folder that is new or empty.
   *
   * @param form1 this year's report, last year's as well, or neither
   * @param taxonomy FERC's ZIP file for the year of the later report
   */
  public static Summary start(
      Path workbook, List<Path> form1, Optional<Path> taxonomy, Path folder, Problems problems) {
    return new WorkbookImport(
            SourceFile.read(workbook), form1, taxonomy.map(SourceFile::read), problems)
        .writeTo(folder);
  }

  private void readLatestWith(SourceFile zip) {
    if (reports.isEmpty()) {
      throw new ProblemException(
          zip.place(), "a taxonomy is of no use without a report", "Give the report with --form1.");
    }
    SourceFile latest = reports.get(0).file;
    reports.set(0, new Report(latest, Form1.read(latest, ConceptMap.fromTaxonomy(zip))));
  }

  private static Report report(Path path) {
    SourceFile file = SourceFile.read(path);
    return new Report(file, Form1.read(file, ConceptMap.standard()));
  }

  private static List<Report> latestFirst(List<Report> given) {
    List<Report> reports =
        given.stream().sorted(Comparator.comparingInt(report -> -report.form1.year())).toList();
    if (reports.size() > 1) {
      Form1 latest = reports.get(0).form1;
      Form1 earlier = reports.get(1).form1;
      if (reports.size() > 2
          || earlier.year() != latest.year() - 1
          || !earlier.identifier().equals(latest.identifier())) {
        throw new ProblemException(
            reports.get(reports.size() - 1).file.place(),
            "these are not one company's reports for two years in a row: "
                + reports.stream().map(report -> report.form1.title()).collect(joining("; ")),
            "Give this year's Form 1 and, if you wish, last year's.");
      }
    }
    return reports;
  }

  private Summary writeTo(Path folder) {
    List<FoundInput> inputs = finder.inputs();
    Optional<Form1Readings> readings =
        reports.stream()
            .findFirst()
            .map(
                report ->
                    new Form1Readings(
                        inputs,
                        report.form1,
                        reports.stream().skip(1).findFirst().map(Report::form1)));
    if (readings.filter(read -> read.isReportOfTheWorkbooksYear(inputs)).isPresent()) {
      int year = reports.get(0).form1.year();
      throw new ProblemException(
          reports.get(0).file.place(),
          "this is the Form 1 for " + year + ", whose figures " + file.name() + " already holds",
          "Give the report for " + (year + 1) + ", or the workbook of the year before.");
    }
    InputRows writer = new InputRows(finder, workbook);
    List<InputRow> rows =
        inputs.stream()
            .map(input -> writer.row(input, readings.flatMap(read -> read.of(input.cell()))))
            .toList();
    List<HeadlineResults.Result> results = HeadlineResults.in(saved);
    Map<String, byte[]> files = new TreeMap<>(StarterFiles.filled(names(results, inputs)));
    files.put(INPUTS, InputRow.csv(rows));
    files.put("model/" + workbookName(), file.bytes());
    reports.stream()
        .limit(1)
        .forEach(report -> files.put("data/" + nameOf(report), report.file.bytes()));
    taxonomy.ifPresent(zip -> files.put("data/" + TAXONOMY, zip.bytes()));
    Summary summary =
        new Summary(
            rows.size(),
            (int) rows.stream().filter(row -> !row.isFromForm1()).count(),
            findings(rows, readings, results));
    files.put(CHECKLIST, checklist(summary, files).getBytes(UTF_8));
    NewFolder.write(folder, files);
    return summary;
  }

  private String workbookName() {
    return "formula-rate"
        + Stream.of("xls", "xlsm")
            .filter(file::hasExtension)
            .map(type -> "." + type)
            .findFirst()
            .orElse(".xlsx");
  }

  private static String nameOf(Report report) {
    return "form1-" + report.form1.year() + ".xbrl";
  }

  private Map<String, Object> names(List<HeadlineResults.Result> results, List<FoundInput> inputs) {
    Map<String, Object> names = new HashMap<>();
    names.put("workbook", workbookName());
    names.put(
        "results",
        results.stream()
            .map(
                result ->
                    Map.of(
                        "id",
                        result.id(),
                        "label",
                        result.label(),
                        "cell",
                        result.cell(),
                        "format",
                        result.format(),
                        "unit",
                        result.unit()))
            .toList());
    taxonomy.ifPresent(zip -> names.put("taxonomy", TAXONOMY));
    finder.year().ifPresent(last -> names.put("year", last + 1));
    reports.stream()
        .findFirst()
        .ifPresent(
            report ->
                names.putAll(Map.of("report", nameOf(report), "filer", report.form1.company())));
    inputs.stream()
        .map(input -> input.cell().text())
        .filter(
            text ->
                text.length() < 80
                    && text.matches(
                        "(?i)[^\\d\\n"
                            + "]*\\b(company|inc\\.?|LLC|L\\.L\\.C\\.|corp(oration|\\.)?|cooperative|co\\.)"))
        .findFirst()
        .ifPresent(company -> names.put("company", company));
    return names;
  }

  private List<String> findings(
      List<InputRow> rows, Optional<Form1Readings> readings, List<HeadlineResults.Result> results) {
    List<String> findings = new ArrayList<>();
    if (readings.isEmpty()) {
      findings.add("No Form 1 was given. With --form1, the inputs that cite it fill themselves.");
    } else {
      findings.add(
          "Form 1 fills %d of them. Tried on last year's figures, %d of its readings tie to the workbook and %d do not."
              .formatted(
                  rows.stream().filter(InputRow::isFromForm1).count(),
                  readings.get().count(Form1Readings.Proof.TIES),
                  readings.get().count(Form1Readings.Proof.DIFFERS)));
      rows.stream()
          .filter(row -> row.note().startsWith(Form1Readings.NO_TIE))
          .forEach(
              row ->
                  findings.add(
                      "%s (%s): %s"
                          .formatted(
                              row.cell(),
                              row.label(),
                              row.note().replaceFirst(" Form 1 footnote: .*", ""))));
      reports
          .get(0)
          .form1
          .doubtAboutMap()
          .ifPresent(
              doubt ->
                  problems.warning(
                      reports.get(0).file.place(),
                      doubt,
                      "Import again with FERC's ZIP file for that year as --taxonomy, or compare"
                          + " each cited cell with the printed form."));
    }
    results.stream()
        .limit(1)
        .forEach(
            main ->
                findings.add(
                    "The main result is taken to be %s (%s). model/results.yaml names it and %d more."
                        .formatted(main.cell(), main.label(), results.size() - 1)));
    List<SheetRange> hidden =
        saved.cells().stream()
            .filter(
                cell ->
                    !InputFinder.isTyped(cell)
                        && AMOUNT_IN_FORMULA.matcher(cell.formula().code()).find())
            .map(SavedCell::range)
            .toList();
    if (!hidden.isEmpty()) {
      findings.add(
          "These formulas have an amount or a year typed inside them, which stays as it is: "
              + CellList.of(hidden)
              + ".");
    }
    return findings;
  }

  private static String checklist(Summary summary, Map<String, byte[]> files) {
    List<String> lines = new ArrayList<>(List.of("What is missing", ""));
    lines.add(
        "%s: %d of the %d rows need a value, or the word same."
            .formatted(INPUTS, summary.toFill(), summary.inputs()));
    files.forEach(
        (name, bytes) -> {
          if (name.matches(".*\\.(md|yaml|csv)")) {
            Placeholders.in(new SourceFile(name, bytes))
                .forEach(place -> lines.add(place.place() + ": " + place.text()));
          }
        });
    lines.addAll(
        List.of(
            "",
            "\"ratebook check --strict\" lists whatever of this is still open.",
            "",
            "What the import found",
            ""));
    lines.addAll(summary.findings());
    return String.join("\n", lines) + "\n";
  }
}
