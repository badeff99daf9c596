package org.ratebook.calc.party;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.calc.Axis;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.FigureName;
import org.ratebook.problem.Place;
import org.ratebook.testing.SmallFiling;

class PartyViewsTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          by: customer, formula: max(demand_kw)                    | false
          by: customer, formula: sum(demand_kw)                    | false
          by: customer, formula: "demand_kw[South] * rate"         | false
          formula: "demand_kw - demand_kw[South]"                  | false
          formula: demand_kw / max(demand_kw)                      | false
          formula: "demand_kw[South] * rate"                       | false
          formula: max(demand_kw) * rate                           | false
          formula: demand_kw / sum(demand_kw)                      | true
          formula: "split(cost, demand_kw)"                        | true
          by: customer, formula: cost / sum(demand_kw)             | true
          """)
  void aLineIsShownUnlessItGivesAwayAnotherCustomerOrATotal(String line, boolean shown)
      throws IOException {
    Calculation calculation = with(line).calculation();
    Calculation view = new PartyViews(calculation, calculation, customers(calculation)).of("North");

    assertThat(view.figure(FigureName.of("wires", "extra")).isPresent()).isEqualTo(shown);
  }

  @Test
  void releasingAnotherCustomersFigureToThePublicDoesNotPutItInACustomersFiles()
      throws IOException {
    SmallFiling filing =
        with("formula: \"demand_kw[South] * cost\"")
            .edit(
                "filing.yaml",
                "documents:",
                """
                confidential: {privileged: [wires.cost], released: [wires.extra]}
                customers: {title: Summary, worksheets: wires}
                documents:\
                """)
            .with("text/customer-summary.md", "${wires.extra}\n");

    assertThat(filing.problems()).contains("has no line \"extra\"");
  }

  private SmallFiling with(String line) throws IOException {
    return SmallFiling.in(temp)
        .edit(
            "model/wires.yaml",
            "  - {id: charge,",
            "  - {id: extra, label: Extra, format: dollars 2, " + line + "}\n  - {id: charge,");
  }

  private static Axis customers(Calculation calculation) {
    return calculation.requireLine(FigureName.of("wires", "demand_kw"), Place.of("")).axes().get(0);
  }
}
