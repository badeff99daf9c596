package org.ratebook.calc.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratebook.problem.Problems;

/**
 * The worksheets of a filing, ready to be calculated.
 *
 * @param unreadable the names of those left out because of errors in their files
 */
public record WorksheetPlans(List<WorksheetPlan> readable, Set<String> unreadable) {
  /** These, and then one that the filing has of itself, which is empty if it has an error. */
  public WorksheetPlans withBuiltIn(
      String name, Optional<WorksheetPlan> builtIn, Problems problems) {
    List<WorksheetPlan> plans = new ArrayList<>();
    for (WorksheetPlan plan : readable) {
      if (plan.name().equals(name)) {
        problems.error(
            plan.place(),
            "\"" + name + "\" is the name of the filing's own " + name,
            "Give this worksheet another name.");
      } else {
        plans.add(plan);
      }
    }
    Set<String> failed = new HashSet<>(unreadable);
    builtIn.ifPresentOrElse(plans::add, () -> failed.add(name));
    return new WorksheetPlans(plans, failed);
  }
}
