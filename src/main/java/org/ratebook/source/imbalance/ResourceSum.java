package org.ratebook.source.imbalance;

import java.util.ArrayList;
import java.util.List;
import org.ratebook.calc.model.LineDefinition;
import org.ratebook.calc.model.Model;
import org.ratebook.problem.Spelling;

/**
 * An input of a customer's hour, which is one line of the resource model summed over the customer's
 * loads or over its generators.
 *
 * @param line the position of that line in the resource model
 */
record ResourceSum(String input, boolean ofLoad, int line) {
  private static final String LOAD = "load_";
  private static final String GENERATOR = "generator_";

  /** One for each input of the hour's model that is named load_x or generator_x. */
  static List<ResourceSum> of(Model hour, Model resource) {
    List<String> ids = resource.lines().stream().map(LineDefinition::id).toList();
    List<ResourceSum> resourceSums = new ArrayList<>();
    for (LineDefinition input : hour.lines()) {
      boolean ofLoad = input.id().startsWith(LOAD);
      if (input.isInput() && (ofLoad || input.id().startsWith(GENERATOR))) {
        String id = input.id().substring((ofLoad ? LOAD : GENERATOR).length());
        Spelling.require(id, ids, input.place(), "the resource model has no line \"" + id + "\"");
        resourceSums.add(new ResourceSum(input.id(), ofLoad, ids.indexOf(id)));
      }
    }
    return resourceSums;
  }

  boolean includes(Resource resource) {
    return resource.isLoad() == ofLoad;
  }
}
