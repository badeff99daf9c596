package org.ratebook.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratebook.build.Build;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;

/**
 * A filing's folder, with any figures that are replaced. Each of {@link #figures}, {@link #check}
 * and {@link #build} reads the folder afresh, and does what the command of that name does.
 */
public final class RateFiling {
  private final Path folder;
  private final List<FigureOverride> overrides;

  private RateFiling(Path folder, List<FigureOverride> overrides) {
    this.folder = folder;
    this.overrides = overrides;
  }

  /** The filing in a folder, which may also be named by its filing.yaml. Nothing is read yet. */
  public static RateFiling at(Path folder) {
    return new RateFiling(Objects.requireNonNull(folder), List.of());
  }

  /**
   * The same filing with one figure replaced, as by {@code --set}. The folder is left as it is.
   *
   * @param name such as {@code distribution.roe}; any earlier value given here for it is dropped
   * @param value as a table would hold it, such as {@code 9.5%} or {@code 2019-04-01}
   */
  public RateFiling with(String name, String value) {
    FigureOverride override = new FigureOverride(name.strip(), value.strip());
    Stream<FigureOverride> others =
        overrides.stream().filter(old -> !old.name().equals(override.name()));
    return new RateFiling(folder, Stream.concat(others, Stream.of(override)).toList());
  }

  /**
   * Calculates every figure, and makes no documents.
   *
   * @throws FilingException if the filing has errors
   */
  public Figures figures() {
    Problems problems = new Problems();
    return problems
        .attempt(() -> FilingLoader.load(FilingFolder.at(folder), overrides, problems))
        .map(filing -> new Figures(filing.calculation(), new FilingReport(problems)))
        .orElseThrow(() -> new FilingException(new FilingReport(problems)));
  }

  /** Reports every problem that a build would, errors included, and writes nothing. */
  public FilingReport check() {
    Problems problems = new Problems();
    problems.run(() -> newBuild().check(Progress.SILENT, problems));
    return new FilingReport(problems);
  }

  /**
   * Writes every output, whole or not at all.
   *
   * @param target the folder that is to hold them: new, empty, or one that Ratebook wrote
   * @return the warnings and notes
   * @throws FilingException if the filing has errors or the folder cannot be replaced
   */
  public FilingReport build(Path target) {
    Problems problems = new Problems();
    problems.run(
        () -> newBuild().writeTo(target.toAbsolutePath().normalize(), Progress.SILENT, problems));
    FilingReport report = new FilingReport(problems);
    if (report.hasErrors()) {
      throw new FilingException(report);
    }
    return report;
  }

  private Build newBuild() {
    return new Build(FilingFolder.at(folder), Optional.empty(), overrides);
  }
}
