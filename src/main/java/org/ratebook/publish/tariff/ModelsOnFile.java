package org.ratebook.publish.tariff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratebook.calc.Worksheet;
import org.ratebook.calc.engine.BlankWorksheets;
import org.ratebook.calc.model.WorksheetPlan;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.source.calendar.DateWorksheets;
import org.ratebook.tariff.TariffFolder;
import org.ratebook.template.RecordComposer;

/**
 * The blank worksheets of the tariff on file. None falls back on the filing's own model, for a
 * change to that would then be in both versions, and go unmarked.
 */
final class ModelsOnFile implements RecordComposer.Blanks {
  private final Map<String, WorksheetPlan> plans = new LinkedHashMap<>();
  private final Set<String> unreadable;
  private final BlankWorksheets blanks;

  ModelsOnFile(WorksheetPlans onFile, WorksheetPlans proposed) {
    onFile.readable().forEach(plan -> plans.put(plan.name(), plan));
    proposed.readable().stream()
        .filter(plan -> plan.name().equals(DateWorksheets.FILED.worksheet()))
        .forEach(dates -> plans.put(dates.name(), dates));
    this.unreadable = onFile.unreadable();
    this.blanks = new BlankWorksheets(List.copyOf(plans.values()), unreadable);
  }

  @Override
  public Worksheet require(String name, Place asked) {
    WorksheetPlan plan = plan(name, asked);
    plan.model()
        .worksheetsNamed()
        .forEach(named -> plan(plan.uses().getOrDefault(named, named), asked));
    return blanks.require(name, asked);
  }

  private WorksheetPlan plan(String name, Place asked) {
    WorksheetPlan plan = plans.get(name);
    if (plan != null) {
      return plan;
    }
    throw unreadable.contains(name)
        ? ProblemException.alreadyReported()
        : new ProblemException(
            asked,
            TariffFolder.MODELS_ON_FILE + " has no model for the worksheet \"" + name + "\"",
            "Put the model there as it is on file, with the file name that the worksheet's"
                + " \"model\" gives.");
  }
}
