package org.ratebook.template;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratebook.calc.Calculation;
import org.ratebook.document.Block;
import org.ratebook.document.Document;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.template.engine.TemplateFile;
import org.ratebook.testing.MemorySources;

/** A small filing whose text a test supplies. */
final class Sample {
  private static final MemorySources DATA =
      new MemorySources()
          .with(
              "model/dates.yaml",
              """
              title: Dates
              lines:
                - {id: filed, label: Filed, format: date, input: Filing}
                - {id: effective, label: Effective, format: date, input: Filing}
              """)
          .with("data/dates.csv", "name,value\nfiled,2018-12-21\neffective,2019-03-01\n")
          .with(
              "model/rates.yaml",
              """
              label: Worksheet T
              title: Distribution Rate
              lines:
                - heading: Revenue requirement
                - {id: cost, label: Cost, format: dollars, input: Form 1}
                - {id: demand, label: Demand, format: number, input: Meters}
                - {id: charge, label: Charge, format: dollars 3, formula: cost / demand, bold: true}
                - note: Charged by the kW-month.
                - {id: share, label: Share, format: percent, formula: 0.09431}
                - {id: refund, label: Refund, format: dollars, formula: -2500.5}
                - {id: dust, label: Dust, format: dollars, formula: 0.4}
                - {id: fee, label: Fee, format: dollars, formula: cost * 2}
                - {id: losses, label: Losses, format: number, input: Study}
                - {id: grossed_up, label: Grossed up, format: number, formula: demand + losses}
              """)
          .with("data/rates.csv", "name,value\ncost,3965000\ndemand,1000000\n")
          .with(
              "model/impact.yaml",
              """
              title: Customer Impact
              keys_down: [customer]
              lines:
                - {id: current, line: (a), label: Current, by: [customer], format: dollars, input: Bills, total: sum}
                - {id: proposed, label: Proposed, by: [customer], format: dollars, input: Estimate, total: sum}
                - {id: increase, label: Increase, by: [customer], format: dollars, formula: proposed - current, total: sum}
              """)
          .with(
              "data/impact.csv",
              "customer,current,proposed\nTri-County,100000,900000\nLubbock,200000,102124\n")
          .with(
              "model/usage.yaml",
              """
              title: Usage
              axes: {season: [Summer, Winter], class: [Home, Farm]}
              lines:
                - {id: days, label: Days, by: [season], format: number, formula: {Summer: 122, Winter: 243}, total: sum}
                - {id: size, label: Size, by: [class], format: number, formula: {Home: 1, Farm: 10}}
                - {id: energy, label: Energy, by: [class, season], format: number, formula: size * days}
              """);
  private static final String WORKSHEETS =
      """
      dates: {model: dates, data: [dates.csv]}
      rates:
        model: rates
        data: [rates.csv]
        stated: {fee: {value: 75, reason: Settled in 2017.}}
        unavailable: [{inputs: [losses], reason: The study is not finished.}]
      impact: {model: impact, data: [impact.csv]}
      usage: {model: usage}
      """;
  private static final Calculation CALCULATION = DATA.calculate(WORKSHEETS);
  private static final Place PLAN = Place.of("filing.yaml", 9, 3);

  final Problems problems = new Problems();
  final List<String> asked = new ArrayList<>();
  private final Map<String, String> files = new HashMap<>(Map.of("layout/bare.md", "<@body/>"));
  private final Map<String, Fact> facts = new LinkedHashMap<>();
  private Calculation calculation = CALCULATION;

  Sample() {
    filing("rate change", false);
    fact(
        "company",
        group("name", "Example Electric", "short_name", "EE", "address", "1 Main St.\nAmarillo\n"));
    fact("commission", group("name", "Example Commission", "addressee", "The Secretary"));
    fact("signer", group("role", "Counsel"));
    fact("service", new Fact.Items(List.of(group("role", "Attorney"), group("role", "Analyst"))));
    fact("terms", group("tariff", "Open Access Transmission Tariff"));
  }

  static Fact.Group group(String... namesAndTexts) {
    Map<String, Fact> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      members.put(namesAndTexts[i], new Fact.Text(namesAndTexts[i + 1]));
    }
    return new Fact.Group(members);
  }

  Sample filing(String kind, boolean example) {
    Map<String, Fact> members =
        new LinkedHashMap<>(group("title", "New Rate", "docket", "ER19-1", "kind", kind).members());
    members.put("example", new Fact.Flag(example));
    return fact("filing", new Fact.Group(members));
  }

  Sample fact(String name, Fact fact) {
    facts.put(name, fact);
    return this;
  }

  Sample without(String fact) {
    facts.remove(fact);
    return this;
  }

  Sample file(String path, String text) {
    files.put(path, text);
    return this;
  }

  Sample alsoNaming(String worksheet) {
    calculation = DATA.calculate(WORKSHEETS + worksheet + ": {model: usage}\n");
    return this;
  }

  Sample broken(String... names) {
    calculation = new Calculation(calculation.worksheets(), Set.of(names));
    return this;
  }

  /** The letter, in the given layout, and an exhibit of one worksheet. */
  List<Document> compose(String layout, String text) {
    files.put("text/letter.md", text);
    List<DocumentPlan> plans =
        List.of(
            new DocumentPlan("letter", "Letter", layout, Optional.of("text/letter.md"), PLAN),
            new DocumentPlan(
                "customer_impact",
                "Impact",
                "exhibit",
                Optional.of("EE-4"),
                Optional.empty(),
                List.of("impact"),
                Optional.empty(),
                List.of(),
                PLAN));
    TemplateContext subject =
        new TemplateContext(calculation, facts, "Example Electric", LocalDate.of(2018, 12, 21));
    return FilingComposer.compose(plans, subject, this::find, problems);
  }

  List<Block> blocks(String text) {
    List<Document> documents = compose("bare", text);
    problems.throwIfErrors();
    return documents.get(0).parts().get(0).blocks();
  }

  String printed(String text) {
    return Sketch.of(blocks(text));
  }

  List<String> problemsIn(String text) {
    compose("bare", text);
    return problems.all().stream().map(Problem::toString).toList();
  }

  private Optional<TemplateFile> find(String path) {
    asked.add(path);
    if (files.containsKey(path)) {
      return Optional.of(
          new TemplateFile(path, SourceFile.of(path, files.get(path)).text(), false));
    }
    return Optional.of(Path.of("templates", path))
        .filter(Files::isRegularFile)
        .map(
            standard ->
                new TemplateFile("templates/" + path, SourceFile.read(standard).text(), true));
  }
}
