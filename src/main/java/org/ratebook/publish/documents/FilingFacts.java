package org.ratebook.publish.documents;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ratebook.config.FilingSettings;
import org.ratebook.filing.Filing;
import org.ratebook.filing.review.LargeMoves;
import org.ratebook.io.yaml.Choices;
import org.ratebook.problem.Problems;
import org.ratebook.template.Fact;

/** The facts about a filing and its parties that every template can print. */
final class FilingFacts {
  private FilingFacts() {}

  static Map<String, Fact> of(Filing filing, Problems problems) {
    FilingSettings file = filing.settings();
    Map<String, Fact> facts = new LinkedHashMap<>();
    facts.put("filing", aboutFiling(file));
    facts.put("company", group(file.company().details()));
    facts.put("commission", group(file.commission().details()));
    file.signer().ifPresent(signer -> facts.put("signer", group(signer.details())));
    facts.put(
        "service",
        new Fact.Items(file.service().stream().map(person -> group(person.details())).toList()));
    Map<String, String> terms = new LinkedHashMap<>();
    file.terms().forEach((name, text) -> terms.put(name.value(), text));
    facts.put("terms", group(terms));
    facts.put("explained_moves", LargeMoves.explained(filing, problems));
    facts.putAll(WorkbookFacts.of(filing.calculation()));
    return facts;
  }

  private static Fact aboutFiling(FilingSettings file) {
    Map<String, Fact> about = new LinkedHashMap<>();
    about.put("title", new Fact.Text(file.title()));
    about.put("kind", new Fact.Text(Choices.inWords(file.kind())));
    about.put("example", new Fact.Flag(file.example()));
    file.docket().ifPresent(docket -> about.put("docket", new Fact.Text(docket)));
    about.put(
        "waivers",
        new Fact.Items(
            file.waivers().stream()
                .<Fact>map(waiver -> new Fact.Text(Choices.inWords(waiver)))
                .toList()));
    return new Fact.Group(about);
  }

  static Fact group(Map<String, String> texts) {
    Map<String, Fact> members = new LinkedHashMap<>();
    texts.forEach((key, text) -> members.put(key, new Fact.Text(text)));
    return new Fact.Group(members);
  }
}
