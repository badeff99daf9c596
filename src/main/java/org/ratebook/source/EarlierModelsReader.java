package org.ratebook.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.RowPlan;
import org.ratebook.calc.model.RowSource;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.source.model.ModelReader;
import org.ratebook.source.model.Models;
import org.ratebook.source.model.WorksheetSettings;

/** Reads the models as they are on file, against which the proposed ones are marked. */
public final class EarlierModelsReader {
  private EarlierModelsReader() {}

  /**
   * The same worksheets with the earlier models that a folder holds, and with no data. One whose
   * model is not there is left out. A model there that none uses goes by the name of its file.
   */
  public static WorksheetPlans read(
      Map<Node, Node> worksheets, String folder, Sources sources, Problems problems) {
    List<WorksheetPlan> readable = new ArrayList<>();
    Set<String> unreadable = new HashSet<>();
    for (String path : sources.list(folder)) {
      if (!path.endsWith(".yaml")) {
        continue;
      }
      Place place = Place.of(path);
      Optional<Model> model =
          problems.attempt(() -> ModelReader.read(sources.require(path, place)));
      String file = path.substring(folder.length() + 1, path.lastIndexOf('.'));
      usesOf(file, worksheets, place)
          .forEach(
              (name, use) ->
                  model
                      .flatMap(its -> problems.attempt(() -> withoutData(name, its, use, problems)))
                      .ifPresentOrElse(readable::add, () -> unreadable.add(name)));
    }
    // The worksheets that filing.yaml names come last, and so prevail over a file's own name.
    readable.sort(Comparator.comparing(plan -> plan.place().line()));
    return new WorksheetPlans(readable, unreadable);
  }

  private static Map<String, Mapping> usesOf(String model, Map<Node, Node> worksheets, Place file) {
    Map<String, Mapping> uses = new LinkedHashMap<>();
    worksheets.forEach(
        (name, keys) -> {
          if (keys instanceof Mapping use
              && use.find("model").orElse(use) instanceof Node.Scalar named
              && Models.nameOf(named.value().strip()).equals(model)) {
            uses.put(name.text(), use);
          }
        });
    return uses.isEmpty()
        ? Map.of(model.replace('-', '_'), Mapping.of("model", new Node.Scalar(model, file)))
        : uses;
  }

  private static WorksheetPlan withoutData(
      String name, Model model, Mapping use, Problems problems) {
    WorksheetSettings settings = YamlBinder.bindPart(use, WorksheetSettings.class, problems);
    // An earlier model of one row must print as the present one does, or its lines would be marked.
    boolean isOfOneRow = WorksheetKinds.openTo(use, WorksheetKinds.ALL).get(0).standsAlone();
    WorksheetPlan plan =
        WorksheetPlan.of(
            name,
            settings.renamed(model),
            settings.lineOffset(),
            settings.usesByName(),
            use.place());
    RowSource none = RowSource.of(new DataTable(use.place(), List.of(), List.of()));
    return isOfOneRow ? plan.withRows(RowPlan.Rows.of(none, List.of(), List.of())) : plan;
  }
}
