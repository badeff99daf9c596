package org.ratebook.build.start;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratebook.build.start.RemainingTasks.Task;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.formula.Formula;
import org.ratebook.config.FilingSettings;
import org.ratebook.config.NetworkSettings;
import org.ratebook.config.PostingSettings;
import org.ratebook.config.ReviewSettings;
import org.ratebook.config.etariff.Etariff;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.OpenedFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.filing.review.LargeMoves;
import org.ratebook.filing.review.StaleText;
import org.ratebook.io.csv.Csv;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlEditor;
import org.ratebook.io.yaml.YamlReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.source.form1.Form1Files;
import org.ratebook.source.network.NetworkTables;

/** Starts next year's filing from this year's, which it only reads. */
public final class NextYear {
  static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)");

  /** The parts of a filing or a submission whose wording may name its year. */
  private static final List<String> WORDED =
      List.of("title", "terms", "notice", "customers", PostingSettings.KEY);

  private final Filing filing;
  private final YamlEditor editor;
  private final CarriedFigures carried;
  private final NextDates dates;
  private final NextFiles files;
  private final DatedWording wording;
  private final RemainingTasks tasks =
      new RemainingTasks(new ArrayList<>(), new ArrayList<>(), new LinkedHashSet<>());

  private NextYear(Filing filing, SourceFile yaml) {
    this.filing = filing;
    this.editor = new YamlEditor(yaml);
    this.carried = new CarriedFigures(filing);
    this.dates = new NextDates(editor, carried, filing.inputs().calendar());
    this.wording =
        new DatedWording(filing.date(DateWorksheets.FILED).orElseThrow().getYear(), tasks);
    this.files = new NextFiles(filing, carried, wording, tasks);
  }

  /** Writes it into a folder that is new or empty. This year's figures must have no error. */
  public static RemainingTasks start(FilingFolder from, Path folder, Problems problems) {
    NextYear next =
        FilingLoader.open(
            OpenedFolder.of(from),
            Optional.empty(),
            List.of(),
            Progress.SILENT,
            problems,
            (filing, found) -> {
              if (found.hasErrors()) {
                throw ProblemException.alreadyReported();
              }
              SourceFile yaml = filing.sources().require(FilingSettings.NAME, from.place());
              NextYear started = new NextYear(filing, yaml);
              started.prepare(YamlReader.read(yaml), found);
              return started;
            });
    next.files.writeTo(folder);
    return new RemainingTasks(
        next.inOrder(next.tasks.needed()),
        next.inOrder(next.tasks.toReread()),
        next.tasks.toConfirm());
  }

  static String yearsMovedOn(String text) {
    return YEAR.matcher(text)
        .replaceAll(year -> Integer.toString(Integer.parseInt(year.group()) + 1));
  }

  private void prepare(Mapping root, Problems problems) {
    carried.check(problems);
    for (Mapping.Field worksheet : root.fields("worksheets")) {
      problems.run(
          () -> moveWorksheet(worksheet.key().name(), worksheet.value().mapping(), problems));
    }
    problems.run(() -> moveSection(root));
    root.fields("submissions")
        .forEach(each -> problems.run(() -> moveSection(each.value().mapping())));
    files.checkKept(problems);
    files.copyTheRest();
    files.remove(LargeMoves.LAST_YEAR);
    LargeMoves.tableForNextYear(filing).ifPresent(table -> files.put(LargeMoves.LAST_YEAR, table));
    files.remove(StaleText.FILE);
    if (!tasks.toConfirm().isEmpty()) {
      files.put(StaleText.FILE, Csv.write(StaleText.COLUMNS, tasks.toConfirm().stream()));
    }
    files.put(FilingSettings.NAME, editor.text());
  }

  private void moveSection(Mapping section) {
    dates.move(section);
    new NextIdentifiers(editor, tasks).clear(section);
    section
        .find(PostingSettings.KEY)
        .ifPresent(posting -> tasks.reread(posting.place(), "last year's posting"));
    section
        .find(NetworkSettings.KEY)
        .ifPresent(network -> tasks.reread(network.place(), "last year's network and its tables"));
    wording.list(section, WORDED);
    section
        .find(Etariff.KEY)
        .filter(Mapping.class::isInstance)
        .ifPresent(codes -> wording.list(codes.mapping(), List.of("filing_title")));
    for (Mapping.Field document : section.fields("documents")) {
      Mapping entry = document.value().mapping();
      wording.list(entry, List.of("title"));
      entry.find("attachment").ifPresent(file -> rename(file, files.moveAttachment(file)));
    }
    section
        .find(ReviewSettings.KEY)
        .flatMap(review -> review.mapping().find("moves"))
        .map(Node::mapping)
        .ifPresent(this::dropExplanations);
  }

  private void dropExplanations(Mapping moves) {
    moves.fields().stream()
        .filter(field -> field.key().value().equals("explained"))
        .forEach(field -> editor.remove(moves, field));
  }

  private void moveWorksheet(String name, Mapping use, Problems problems) {
    use.find("inputs")
        .ifPresent(table -> rename(table, Optional.of(files.moveWorkbook(name, table, problems))));
    for (Node file : use.items("data")) {
      if (!NetworkTables.isNamedBy(file)) {
        rename(file, files.moveData(file));
      }
    }
    if (use.items("data").stream()
        .noneMatch(file -> Form1Files.isNamedBy(file) && files.isKept(file))) {
      use.find("form1_year").ifPresent(dates::moveYear);
    }
    wording.list(use, List.of("title", "label"));
    for (Mapping.Field feed : use.fields("feeds")) {
      if (Formula.parse(feed.value().text(), feed.value().place()).expression().names().isEmpty()) {
        moveValue(name, feed.key(), feed.value());
      }
    }
    use.fields("stated")
        .forEach(stated -> moveValue(name, stated.key(), stated.value().mapping().get("value")));
    use.fields("stated")
        .forEach(stated -> wording.list(stated.value().mapping(), List.of("reason")));
    use.items("unavailable")
        .forEach(
            group -> tasks.reread(group.place(), "these inputs are still listed as unavailable"));
  }

  private void rename(Node file, Optional<String> name) {
    name.ifPresent(next -> editor.replace(file, next));
  }

  private void moveValue(String worksheet, Node key, Node value) {
    FigureName name = FigureName.parse(key.text(), worksheet, key.place());
    Optional<CarriedFigures.Value> next = carried.next(name, value.text());
    editor.replace(value, next.map(CarriedFigures.Value::text).orElse(""));
    if (next.isEmpty()) {
      tasks.need(value.place(), name.toString());
    }
  }

  private List<Task> inOrder(List<Task> found) {
    return found.stream()
        .map(
            task ->
                task.place().file().equals(FilingSettings.NAME)
                    ? new Task(
                        Place.of(FilingSettings.NAME, editor.lineOf(task.place()), 0), task.what())
                    : task)
        .sorted(
            Comparator.comparing((Task task) -> task.place().file())
                .thenComparingInt(task -> task.place().line()))
        .toList();
  }
}
