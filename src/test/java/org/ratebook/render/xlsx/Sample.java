package org.ratebook.render.xlsx;

import java.time.LocalDate;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.model.InputOverride;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.testing.MemorySources;

/** A small cost study with every kind of panel, origin and check. */
final class Sample {
  static final WorkbookCover COVER =
      new WorkbookCover(
          "Wholesale Distribution Formula Rate",
          "Example Light & Power",
          "ER19-____-000",
          LocalDate.of(2018, 12, 21),
          "Example, not a filed document");

  private static final String RATE =
      """
      label: Worksheet A
      title: Revenue Requirement and Rate
      lines:
        - heading: Investment
        - {id: plant, label: Distribution plant, format: dollars, input: Form 1 207.75.g}
        - {id: reserve, label: Accumulated depreciation, format: dollars, input: Form 1 219.26.b}
        - {id: supplies, label: Materials and supplies, format: dollars, input: Form 1 227.9.c}
        - {id: base, label: Rate base, format: dollars, formula: "sum(plant, reserve, supplies)",
           bold: true}
        - heading: Rate
        - {id: charge, label: Fixed charge rate, format: percent, input: Settlement, indent: 1}
        - id: requirement
          label: Annual revenue requirement, before any credit for facilities that customers have paid for themselves
          format: dollars
          formula: base * charge
        - {id: rate, label: Monthly rate per kW, format: dollars 3,
           formula: "round(requirement / impact.demand[total] / 12, 3)"}
        - {id: old_rate, label: Present rate per kW, format: dollars 3, formula: rate / 2}
        - {id: effective, label: Effective date, format: date, input: Transmittal letter}
        - {id: months, label: Months in effect, format: number, formula: 13 - month(effective)}
        - {id: credit, label: Revenue credit, format: dollars, input: Company records}
        - {id: net, label: Net requirement, format: dollars, formula: requirement - credit}
        - note: The rate is rounded to a tenth of a cent, as the tariff prescribes. No other line
            is rounded, so a printed total may differ by a dollar from the sum of its printed parts.
      checks:
        - {label: Rate base is positive, check: base > 0}
        - {label: Credit is less than the requirement, check: credit <= requirement}
      """;

  private static final String IMPACT =
      """
      title: Customer Impact
      keys_down: [customer]
      lines:
        - {id: demand, line: (a), label: Billing demand (kW), format: number, by: customer,
           input: Billing records, total: sum}
        - {id: factor, line: (b), label: Loss factor, format: number 4, by: customer,
           input: Loss study}
        - {id: bill, line: (c), label: Monthly bill at the proposed rate, format: dollars 2,
           formula: "round(demand * rates.rate, 2)", total: sum}
        - {id: share, line: (d), label: Share, format: percent 1, formula: demand / sum(demand),
           total: sum}
      checks:
        - {label: Shares sum to one, check: sum(share) = 1}
      """;

  private static final String STUDY =
      """
      title: Allocation by Season
      keys_down: [customer]
      lines:
        - {id: adjusted, label: Demand with losses, format: number,
           formula: sum(impact.demand * impact.factor)}
        - heading: Seasons
        - {id: weight, label: Seasonal weight, format: percent, by: season, input: Load research,
           total: sum}
        - {id: cost, label: Allocated cost, format: dollars, by: [season, customer],
           formula: rates.requirement * weight * impact.share, total: sum}
        - {id: peak, label: Above half, format: number, formula: weight > 0.5}
      """;

  static final String WORKSHEETS =
      """
      rates:
        model: rate
        data: rate.csv
        stated:
          old_rate: {value: 2.43, reason: It is the rate now on file.}
        unavailable:
          - {inputs: [credit], reason: The books for the year are not closed.}
      impact: {model: impact, data: customers.csv}
      study: {model: study, data: seasons.csv}
      """;

  private Sample() {}

  static MemorySources sources() {
    return new MemorySources()
        .with("model/rate.yaml", RATE)
        .with("model/impact.yaml", IMPACT)
        .with("model/study.yaml", STUDY)
        .with("data/rate.csv", rateData("1250300400"))
        .with(
            "data/customers.csv",
            """
            customer,demand,factor
            Tri-County,1200500,1.0312
            =1+1,84005,1.05
            Lighthouse Electric Cooperative,930120,1.0127
            """)
        .with("data/seasons.csv", "season,weight\nSummer,62%\nWinter,38%\n");
  }

  static String rateData(String plant) {
    return "name,value\nplant,"
        + plant
        + "\nreserve,-410200300\nsupplies,5100200\ncharge,12.5%\neffective,2019-09-21\n";
  }

  static Calculation calculation() {
    return sources().calculate(WORKSHEETS);
  }

  /** With another figure for plant, and the unavailable credit supplied. */
  static Calculation with(String plant, String credit) {
    return sources()
        .with("data/rate.csv", rateData(plant) + "credit," + credit + "\n")
        .calculate(WORKSHEETS.replaceAll(" *unavailable:\n.*\n", ""));
  }

  static Calculation replacing(FigureName figure, String value) {
    return sources()
        .calculate(
            WORKSHEETS,
            new Problems(),
            new InputOverride.Replacement(figure, value, Place.of("--set")));
  }
}
