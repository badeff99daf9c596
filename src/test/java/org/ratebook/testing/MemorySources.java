package org.ratebook.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.engine.Calculator;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.config.FilingSettings;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.io.yaml.YamlReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.source.WorksheetKinds;
import org.ratebook.source.WorksheetsReader;
import org.ratebook.source.model.WorksheetKind;

/** A filing's files, held in memory. */
public final class MemorySources implements Sources {
  private final Map<String, String> files = new TreeMap<>();

  public MemorySources with(String name, String text) {
    files.put(name, text);
    return this;
  }

  @Override
  public Optional<SourceFile> find(String name, Place asked) {
    return Optional.ofNullable(files.get(name)).map(text -> SourceFile.of(name, text));
  }

  @Override
  public List<String> list(String folder) {
    return files.keySet().stream()
        .filter(name -> folder.isEmpty() || name.startsWith(folder + "/"))
        .toList();
  }

  /** Reads worksheets written as they would be under "worksheets:" in filing.yaml. */
  public WorksheetsReader read(List<WorksheetKind<?>> kinds, String worksheets, Problems problems) {
    Mapping each = YamlReader.read(SourceFile.of("filing.yaml", worksheets));
    Node format = new Node.Scalar("1", each.place());
    List<Mapping.Field> keys = new ArrayList<>(Mapping.of("format", format).fields());
    keys.addAll(Mapping.of("worksheets", each).fields());
    // The rest of the file is missing, which is no concern of a test of worksheets.
    FilingSettings settings =
        YamlBinder.bind(new Mapping(keys, each.place()), FilingSettings.class, new Problems());
    return new WorksheetsReader(kinds, settings, this, problems);
  }

  /** Reads them and then calculates them. */
  public Calculation calculate(
      String worksheets, Problems problems, InputOverride.Replacement... replacements) {
    WorksheetPlans plans = read(WorksheetKinds.ALL, worksheets, problems).plans();
    return Calculator.calculate(plans, List.of(replacements), Progress.SILENT, problems).figures();
  }

  /** The same, for worksheets that are expected to have no errors. */
  public Calculation calculate(String worksheets) {
    Problems problems = new Problems();
    Calculation calculation = calculate(worksheets, problems);
    problems.throwIfErrors();
    return calculation;
  }
}
