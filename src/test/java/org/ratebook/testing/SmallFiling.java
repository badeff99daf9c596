package org.ratebook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratebook.build.start.Examples;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemSummary;
import org.ratebook.problem.Problems;

/** A filing on disk for a test to edit, check and build without the command line. */
public record SmallFiling(Path folder) {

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

  /**
   * What check says on standard error, with paths as they are within the filing.
   *
   * @param settings each as NAME=VALUE
   */
  public String problems(String... settings) {
    Problems problems = new Problems();
    problems.run(() -> Builds.check(folder, Optional.empty(), parse(settings), problems));
    return printed(problems);
  }

  /** Builds the filing, which must have no error, and returns the folder of its outputs. */
  public Path build(String... settings) {
    Path out = folder.resolveSibling(folder.getFileName() + "-output");
    Builds.build(folder, Optional.empty(), parse(settings), out, new Problems());
    return out;
  }

  /** The figures of a filing that has no error. */
  public Calculation calculation(String... settings) {
    return FilingLoader.load(FilingFolder.at(folder), parse(settings), new Problems())
        .calculation();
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

  private String printed(Problems problems) {
    return ProblemSummary.of(problems.all()).stream()
        .map(problem -> problem.replace(SourceFile.nameOf(folder) + "/", "") + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
