package org.ratebook.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ratebook.calc.model.InterestRates;
import org.ratebook.calc.model.Model;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.config.FilingSettings;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.yaml.Identifier;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;
import org.ratebook.source.interest.InterestRatesReader;
import org.ratebook.source.model.Models;
import org.ratebook.source.model.WorksheetDefinition;
import org.ratebook.source.model.WorksheetKind;
import org.ratebook.source.model.WorksheetSettings;

/**
 * Reads the "worksheets" of filing.yaml, handing each key to the kind of worksheet that declares
 * it.
 */
public final class WorksheetsReader {
  private final List<WorksheetKind<?>> kinds;
  private final WorksheetKind.Context context;
  private final Map<WorksheetKind<?>, BiConsumer<WorksheetDefinition, Mapping>> readers =
      new HashMap<>();
  private final List<Runnable> finishers = new ArrayList<>();
  private final List<WorksheetDefinition> definitions = new ArrayList<>();
  private final Set<String> unreadable = new HashSet<>();

  /** Reads the settings, the models and the data files, and calculates nothing. */
  public WorksheetsReader(
      List<WorksheetKind<?>> kinds, FilingSettings settings, Sources sources, Problems problems) {
    this.kinds = kinds;
    this.context = new WorksheetKind.Context(settings, sources, new Models(sources), problems);
    kinds.forEach(kind -> readers.put(kind, reader(kind)));
    settings
        .worksheets()
        .forEach(
            (name, keys) ->
                problems
                    .attempt(() -> definition(Identifier.of(name), keys.mapping()))
                    .ifPresentOrElse(
                        definitions::add, () -> unreadable.add(((Node.Scalar) name).value())));
  }

  /** Works out what the worksheets derive from their files, such as power flows and peaks. */
  public WorksheetPlans plans() {
    List<WorksheetPlan> plans = new ArrayList<>();
    InterestRates rates = InterestRatesReader.onDemand(context.sources(), context.problems());
    Set<String> failed = new HashSet<>(unreadable);
    for (WorksheetDefinition worksheet : definitions) {
      context
          .problems()
          .attempt(() -> worksheet.plan(rates))
          .ifPresentOrElse(plans::add, () -> failed.add(worksheet.name()));
    }
    finishers.forEach(Runnable::run);
    return new WorksheetPlans(plans, failed);
  }

  private <K extends Record> BiConsumer<WorksheetDefinition, Mapping> reader(
      WorksheetKind<K> kind) {
    WorksheetKind.Reader<K> reader = kind.reader().apply(context);
    finishers.add(reader::finish);
    return (worksheet, keys) ->
        reader.addTo(worksheet, YamlBinder.bindPart(keys, kind.keys(), context.problems()));
  }

  private WorksheetDefinition definition(Identifier name, Mapping keys) {
    List<WorksheetKind<?>> open = WorksheetKinds.openTo(keys, kinds);
    keys.only(WorksheetKinds.keysOf(open).stream().map(SettingKey::name).toList());
    WorksheetSettings settings =
        YamlBinder.bindPart(keys, WorksheetSettings.class, context.problems());
    WorksheetDefinition worksheet =
        new WorksheetDefinition(name, settings, () -> context.models().namedBy(settings.model()));
    for (Identifier replaced : settings.uses().keySet()) {
      worksheet.read(() -> requireNamedInFormulas(replaced, worksheet.model()));
    }
    for (WorksheetKind<?> kind : open) {
      if (SettingKey.names(kind.keys()).stream().anyMatch(keys::has)) {
        worksheet.read(() -> requireNonNull(readers.get(kind)).accept(worksheet, keys));
      }
    }
    return worksheet;
  }

  /** A misspelled name would otherwise leave the model reading the wrong worksheet. */
  private static void requireNamedInFormulas(Identifier worksheet, Model model) {
    Spelling.require(
        worksheet.value(),
        model.worksheetsNamed(),
        worksheet.place(),
        "the model's formulas name no worksheet \"" + worksheet.value() + "\"");
  }
}
