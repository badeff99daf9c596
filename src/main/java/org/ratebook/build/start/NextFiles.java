package org.ratebook.build.start;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ratebook.build.output.NewFolder;
import org.ratebook.calc.PopulatedWorkbook;
import org.ratebook.calc.model.Form1Source;
import org.ratebook.filing.Filing;
import org.ratebook.io.folder.FolderSources;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;
import org.ratebook.publish.documents.OwnWorkbooks;
import org.ratebook.source.form1.Form1Files;
import org.ratebook.source.inputs.InputRow;
import org.ratebook.source.inputs.InputsFile;

/** The files of next year's folder: copied where they still hold, and started afresh where not. */
final class NextFiles {
  private static final String DATA = "data/";
  private static final List<String> FOLDERS = List.of("data", "model", "text", "layout", "tariff");

  private final Filing filing;
  private final FolderSources sources;
  private final NextTables tables;
  private final DatedWording wording;
  private final RemainingTasks tasks;
  private final Map<String, byte[]> files = new TreeMap<>();

  /** The files that worksheets and documents name. */
  private final Set<String> named = new TreeSet<>();

  /** This year's tables, reports and attachments, each with its name next year. */
  private final Map<String, String> yearly = new HashMap<>();

  NextFiles(Filing filing, CarriedFigures carried, DatedWording wording, RemainingTasks tasks) {
    this.filing = filing;
    this.sources = filing.sources();
    this.tables = new NextTables(filing.calculation(), carried, wording, tasks);
    this.wording = wording;
    this.tasks = tasks;
  }

  boolean isKept(Node file) {
    return filing.settings().nextYear().keepFiles().stream()
        .anyMatch(kept -> shortName(kept).equals(shortName(file)));
  }

  private static String shortName(Node file) {
    return file.text().replaceFirst("^" + DATA, "");
  }

  void checkKept(Problems problems) {
    for (Node kept : filing.settings().nextYear().keepFiles()) {
      if (!named.contains(shortName(kept))) {
        problems.error(
            kept.place(),
            "no worksheet or document reads \"" + kept.text() + "\"",
            Spelling.hint(shortName(kept), named));
      }
    }
  }

  /** Returns how next year's filing.yaml is to name the file, or nothing if it stays the same. */
  Optional<String> moveData(Node written) {
    return move(written, DATA + shortName(written), !Form1Files.isNamedBy(written));
  }

  /** Returns the name of next year's table of inputs. */
  String moveWorkbook(String worksheet, Node table, Problems problems) {
    PopulatedWorkbook workbook =
        filing.calculation().worksheet(worksheet).orElseThrow().workbook().orElseThrow();
    SourceFile populated = new SourceFile(workbook.file(), OwnWorkbooks.bytes(workbook));
    OptionalInt year =
        filing.plan(worksheet).inputs().form1().stream().mapToInt(Form1Source::year).findFirst();
    List<InputRow> rows =
        NextWorkbook.inputs(InputsFile.read(table, sources), populated, year, problems);
    String stem = table.fileIn("data").replaceFirst("\\.\\w+(#.*)?$", "");
    String next = NextYear.yearsMovedOn(stem) + ".csv";
    List.of(".csv", ".xlsx").forEach(extension -> yearly.put(stem + extension, next));
    files.put(workbook.file(), populated.bytes());
    files.put(next, InputRow.csv(rows));
    tasks.need(
        Place.of(next),
        rows.stream().filter(row -> !row.isFromForm1()).count() + " values, or the word same");
    return next.substring(DATA.length());
  }

  Optional<String> moveAttachment(Node written) {
    return move(written, written.text(), false);
  }

  private Optional<String> move(Node written, String path, boolean isTable) {
    TableFile table = TableFile.named(path, written.place(), sources);
    SourceFile file = table.source();
    named.add(shortName(written));
    if (isKept(written) || sources.isStandard(file)) {
      copy(file);
      if (isTable && file.hasExtension("csv") && !sources.isStandard(file)) {
        listDatedCitations(file);
      }
      return Optional.empty();
    }
    String next =
        yearly.computeIfAbsent(
            file.name() + part(table), unseen -> successor(table, isTable, written.place()));
    boolean withinData = !written.text().startsWith(DATA) && path.startsWith(DATA);
    return Optional.of(withinData ? next.substring(DATA.length()) : next);
  }

  /** A file that is named for a year holds that year's figures, whichever worksheet reads it. */
  private String successor(TableFile table, boolean isTable, Place asked) {
    SourceFile file = table.source();
    String next = NextYear.yearsMovedOn(file.name());
    String asCsv =
        next.replaceFirst("(?i)\\.(xls[xm]?|tsv)$", part(table).replaceAll("\\W+", "-") + ".csv");
    Optional<SourceFile> existing =
        next.equals(file.name())
            ? Optional.empty()
            : sources.find(next, asked).or(() -> sources.find(asCsv, asked));
    if (existing.isPresent()) {
      copy(existing.get());
      return existing.get().name() + (existing.get().hasExtension("csv") ? "" : part(table));
    }
    if (!isTable) {
      tasks.need(Place.of(next), "the new year's file");
      return next;
    }
    String name =
        asCsv.equals(next) || sources.find(asCsv, asked).isEmpty() ? asCsv : next + ".csv";
    put(name, tables.write(TableReader.read(table), name));
    return name;
  }

  private static String part(TableFile table) {
    return table.part().isEmpty() ? "" : "#" + table.part();
  }

  void copyTheRest() {
    for (String folder : FOLDERS) {
      for (String name : sources.list(folder)) {
        SourceFile file = sources.require(name, filing.settings().place());
        if (!sources.isStandard(file) && !yearly.containsKey(name) && !files.containsKey(name)) {
          copy(file);
          if (folder.equals("text") || folder.equals("tariff")) {
            tasks.reread(Place.of(name), "last year's words");
          } else if (folder.equals("model") && file.hasExtension("yaml")) {
            listDatedCitations(file);
          }
        }
      }
    }
    sources
        .find("README.md", filing.settings().place())
        .filter(file -> !sources.isStandard(file))
        .ifPresent(
            readme -> {
              copy(readme);
              tasks.reread(readme.place(), "last year's words");
            });
  }

  private void listDatedCitations(SourceFile file) {
    List<String> lines = file.text().lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      wording.listCitations(lines.get(index), Place.of(file.name(), index + 1, 0));
    }
  }

  private void copy(SourceFile file) {
    if (!sources.isStandard(file)) {
      files.put(file.name(), file.bytes());
    }
  }

  void put(String name, String text) {
    files.put(name, text.getBytes(StandardCharsets.UTF_8));
  }

  void remove(String name) {
    files.remove(name);
  }

  void writeTo(Path folder) {
    NewFolder.write(folder, files);
  }
}
