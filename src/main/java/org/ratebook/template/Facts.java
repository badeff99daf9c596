package org.ratebook.template;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The facts that a document can quote: the filing's own, and those about its documents. */
final class Facts {
  private Facts() {}

  static Map<String, Fact> of(
      TemplateContext context, DocumentPlan plan, List<DocumentPlan> plans) {
    Map<String, Fact> facts = new LinkedHashMap<>(context.facts());
    facts.putIfAbsent("terms", new Fact.Group(Map.of()));
    facts.put("document", document(plan, plan, plans));
    facts.put(
        "documents",
        new Fact.Items(plans.stream().map(each -> document(each, plan, plans)).toList()));
    Map<String, Fact> exhibits = new LinkedHashMap<>();
    plans.forEach(
        each ->
            each.citation().ifPresent(cited -> exhibits.put(each.name(), new Fact.Text(cited))));
    facts.put("exhibits", new Fact.Group(exhibits));
    return facts;
  }

  private static Fact document(DocumentPlan plan, DocumentPlan current, List<DocumentPlan> plans) {
    Map<String, Fact> members = listing(plan, current);
    plan.witness().ifPresent(witness -> members.put("witness", witness));
    members.put(
        "sponsors",
        new Fact.Items(
            plans.stream()
                .filter(each -> plan.sponsors().contains(each.name()))
                .<Fact>map(each -> new Fact.Group(listing(each, current)))
                .toList()));
    return new Fact.Group(members);
  }

  private static Map<String, Fact> listing(DocumentPlan plan, DocumentPlan current) {
    Map<String, Fact> members = new LinkedHashMap<>();
    members.put("name", new Fact.Text(plan.name()));
    members.put("title", new Fact.Text(plan.title()));
    members.put("current", new Fact.Flag(plan.equals(current)));
    plan.citation().ifPresent(cited -> members.put("exhibit", new Fact.Text(cited)));
    return members;
  }
}
