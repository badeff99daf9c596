package org.ratebook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratebook.build.start.Examples;
import org.ratebook.build.start.NextYear;
import org.ratebook.build.start.RemainingTasks;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.Filing;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.compare.Comparison;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;

/**
 * A filing on disk for a test to edit, check and build without the command line. Settings are each
 * NAME=VALUE, and problems are printed with paths as they are within the filing.
 *
 * @param submission the one submission to check or build, in place of the whole filing
 */
public record SmallFiling(Path folder, Optional<String> submission) {

  public SmallFiling(Path folder) {
    this(folder, Optional.empty());
  }

  /** A copy of one of the examples. */
  public static SmallFiling example(String kind, Path parent) {
    Examples.copy(kind, parent.resolve(kind));
    return new SmallFiling(parent.resolve(kind));
  }

  /** A copy of a folder, under the same name. */
  public static SmallFiling copyOf(Path original, Path parent) throws IOException {
    Path copy = Files.createDirectories(parent).resolve(original.getFileName().toString());
    try (Stream<Path> paths = Files.walk(original)) {
      for (Path path : paths.toList()) {
        Path to = copy.resolve(original.relativize(path).toString());
        if (Files.isDirectory(path)) {
          Files.createDirectories(to);
        } else {
          Files.write(to, Files.readAllBytes(path));
        }
      }
    }
    return new SmallFiling(copy);
  }

  /** A filing that is small enough to work by hand: $1,200 over 400 kW is $3 a kW. */
  public static SmallFiling in(Path parent) throws IOException {
    return new SmallFiling(parent.resolve("small"))
        .with(
            "filing.yaml",
            """
            format: 1
            title: Wires Rate
            company:
              name: Example Electric
            commission:
              name: Example Commission
            service:
              - role: Counsel
            dates:
              filed: 2026-01-01
              effective: 2026-04-01
            worksheets:
              wires:
                model: wires
                data: [cost.csv, demand.csv]
            documents:
              notice:
                title: Notice
            """)
        .with(
            "model/wires.yaml",
            """
            title: Wires
            lines:
              - {id: cost, label: Cost, format: dollars, input: Ledger}
              - {id: demand_kw, label: Demand, format: number, by: customer, input: Meters, total: sum}
              - {id: rate, label: Rate, format: dollars 2, formula: cost / sum(demand_kw)}
              - {id: charge, label: Charge, format: dollars, formula: rate * demand_kw, total: sum}
            """)
        .with("data/cost.csv", "name,value\ncost,1200\n")
        .with("data/demand.csv", "customer,demand_kw\nNorth,100\nSouth,300\n")
        .with("text/notice.md", "The rate is ${wires.rate} from ${dates.effective}.\n");
  }

  public SmallFiling with(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  /** Replaces text that must be there. */
  public SmallFiling edit(String name, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(name));
    assertThat(text).contains(from);
    return with(name, text.replace(from, to));
  }

  public SmallFiling only(String submission) {
    return new SmallFiling(folder, Optional.of(submission));
  }

  /** Every error and warning that a check finds. */
  public String problems(String... settings) {
    return within(Reported.printed(Reported.by(checking(settings))));
  }

  /** The same, where there must be an error. */
  public String errors(String... settings) {
    return within(Reported.errors(checking(settings)));
  }

  /** The same, where there must be no error. */
  public String warnings(String... settings) {
    return within(Reported.warnings(checking(settings)));
  }

  /** The notes of a check that finds no problem. */
  public List<String> notes(String... settings) {
    Problems problems = Reported.by(checking(settings));
    assertThat(problems.all()).isEmpty();
    return problems.notes();
  }

  /** Where a build writes unless it is told otherwise. */
  public Path output() {
    return folder.resolveSibling(folder.getFileName() + "-output");
  }

  /** Builds the filing, which must have no error, and returns the folder of its outputs. */
  public Path build(String... settings) {
    building(output(), settings).accept(new Problems());
    return output();
  }

  /** The same, where there must be no warning either. */
  public Path buildCleanly(String... settings) {
    return buildCleanlyInto(output(), settings);
  }

  public Path buildCleanlyInto(Path out, String... settings) {
    assertThat(Reported.by(building(out, settings)).all()).isEmpty();
    return out;
  }

  /** Builds into {@link #output} if it can, and returns what the build reported. */
  public Problems tryBuild(String... settings) {
    return Reported.by(building(output(), settings));
  }

  /** The problems of a build into {@link #output} that must fail. */
  public String buildErrors(String... settings) {
    return within(Reported.errors(building(output(), settings)));
  }

  /** Every figure as CSV, of a filing that calculates with no problem. */
  public String figures(String... settings) {
    return Reported.cleanly(problems -> load(problems, settings)).figures();
  }

  /** The formulas and inputs under a figure, in a filing that calculates with no problem. */
  public String explain(String name, String... settings) {
    return Reported.cleanly(problems -> load(problems, settings)).explain(name);
  }

  /** The differences from another filing's folder, or from a table of figures. */
  public Comparison compare(Path other, String... settings) {
    return Reported.cleanly(
        problems -> FilingLoader.compare(load(problems, settings), other, problems));
  }

  /** Starts next year's folder, with no problem, and returns what is left to do in it. */
  public RemainingTasks startNextYear(Path next) {
    return Reported.cleanly(problems -> NextYear.start(FilingFolder.at(folder), next, problems));
  }

  /** Reads and calculates the filing. Errors are thrown; warnings join the problems. */
  public Filing load(Problems problems, String... settings) {
    return FilingLoader.load(FilingFolder.at(folder), parse(settings), problems);
  }

  /** The figures of a filing that has no error. */
  public Calculation calculation(String... settings) {
    return load(new Problems(), settings).calculation();
  }

  /** The value of a figure such as {@code wires.charge[North]}. */
  public BigDecimal figure(String name, String... settings) {
    Place asked = Place.of(name);
    return calculation(settings)
        .require(FigureName.parse(name, asked), asked)
        .value()
        .orElseThrow();
  }

  private static List<FigureOverride> parse(String... settings) {
    return Stream.of(settings).map(written -> FigureOverride.parse(written).orElseThrow()).toList();
  }

  private Consumer<Problems> checking(String... settings) {
    return problems -> Builds.check(folder, submission, parse(settings), problems);
  }

  private Consumer<Problems> building(Path out, String... settings) {
    return problems -> Builds.build(folder, submission, parse(settings), out, problems);
  }

  private String within(String problems) {
    return problems.replace(SourceFile.nameOf(folder) + "/", "");
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
