package org.ratebook.publish.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.build.Build;
import org.ratebook.calc.Calculation;
import org.ratebook.calc.Figure;
import org.ratebook.calc.FigureName;
import org.ratebook.calc.Format;
import org.ratebook.calc.Origin;
import org.ratebook.filing.FilingFolder;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Progress;
import org.ratebook.testing.SmallFiling;

class GuardTest {
  private static final Place PLACE = Place.of("text/letter.md");

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7654321.49 | dollars   | It costs $7,654,321.
          7654321.49 | dollars   | It costs 7654321.49 a year.
          7654321.49 | dollars 2 | A loss of (7,654,321) follows.
          7654321.49 | dollars   | It costs $7.65 million.
          0.10375    | percent 2 | The return is 10.38 percent.
          0.0687     | dollars 4 | Energy is $0.0687/kWh.
          47         | dollars 2 | Coal is $47.00 a ton.
          2019       | number    | The load is 2019 kW.
          475        | number    | We burn 475 tons.
          """)
  void aWithheldValueIsFoundHoweverItIsWritten(String value, String format, String text) {
    assertThat(leaks(value, format, text)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2019    | number    | Rates for 2019 are final.
          47      | dollars   | There are 47 mines.
          205     | number    | Under section 205 of the Act.
          888     | number    | See Order No. 888.
          143     | number    | 143
          1000    | number    | Line 3 ÷ 1,000
          8760    | number    | A year has 8,760 hours.
          4567    | number    | Call 202-555-4567 about ER23-4567-000.
          35.13   | dollars 2 | As 18 CFR 35.13 requires.
          1234    | number    | PDF, 1,234 KB
          91357   | number    | It is 913,579 or 891,357 or 91,357.5.
          0.10375 | percent 2 | It costs $10.38.
          """)
  void aLikelyCoincidenceIsNot(String value, String format, String text) {
    assertThat(leaks(value, format, text)).isEmpty();
  }

  @Test
  void everyKindOfPublicFileIsSearchedByACheckAsByABuild() throws IOException {
    SmallFiling filing =
        withCustomers()
            .edit(
                "filing.yaml",
                "documents:",
                """
                confidential: {privileged: [wires.cost]}
                posting: {text: text/notice.md}
                notice: {service_list: parties.csv, text: text/notice.md}
                submissions:
                  june: {title: June, dates: {filed: 2026-01-02}, worksheets: [], documents: {notice: {title: June}}}
                documents:\
                """)
            .edit("model/wires.yaml", "label: Rate,", "label: Rate on 1200,")
            .with("data/parties.csv", "name,email\nStaff,staff@example.com\n")
            .with("text/notice.md", "It is 1,200.\n")
            .with("text/customer-summary.md", "It is 1,200.\n");

    assertThat(filing.problems())
        .contains(
            "prints 1200, which is the value of the withheld wires.cost (public/notice.pdf, at \"It"
                + " is 1,200.\")",
            "(public/workpapers.xlsx, cell wires!B12)",
            "(posting/index.html, ",
            "(notices/notice.pdf, ",
            "(customers/North/summary.pdf, ",
            "(june/notice.pdf, ");
    Problems checked = new Problems();
    Problems built = new Problems();
    FilingFolder folder = FilingFolder.at(filing.folder());
    new Build(folder, Optional.empty(), List.of()).check(Progress.SILENT, checked);
    new Build(folder, Optional.empty(), List.of())
        .writeTo(temp.resolve("built"), Progress.SILENT, built);
    assertThat(built.all()).containsExactlyInAnyOrderElementsOf(checked.all());
  }

  @Test
  void anotherCustomersFigureIsFoundOnceAndNotInItsOwnFile() throws IOException {
    SmallFiling filing =
        withCustomers().with("text/customer-summary.md", "The most is 40,414 kW.\n");

    assertThat(filing.problems())
        .containsOnlyOnce("40414, which")
        .contains(
            "customers/South/summary.pdf prints 40414, which is the value of"
                + " wires.demand_kw[North]");
  }

  @Test
  void aValueThatTheReaderHasTooIsNoLeak() throws IOException {
    SmallFiling filing =
        withCustomers().with("text/customer-summary.md", "Yours is ${wires.demand_kw} kW.\n");

    assertThat(filing.problems()).doesNotContain("which is the value of");
  }

  @Test
  void anAttachedPdfIsSearchedPageByPage() throws IOException {
    SmallFiling filing = SmallFiling.in(temp).with("text/notice.md", "It is ${wires.cost}.\n");
    Files.copy(filing.build().resolve("notice.pdf"), filing.folder().resolve("old.pdf"));
    filing.edit(
        "filing.yaml",
        "documents:",
        """
        confidential: {privileged: [wires.cost]}
        documents:
          old: {title: Old Notice, exhibit: true, attachment: old.pdf}\
        """);

    assertThat(filing.problems()).contains("withheld wires.cost (public/old.pdf, attached page 1)");
  }

  private SmallFiling withCustomers() throws IOException {
    return SmallFiling.in(temp)
        .edit(
            "filing.yaml",
            "documents:",
            "customers: {title: Summary, worksheets: wires}\ndocuments:")
        .with("data/demand.csv", "customer,demand_kw\nNorth,40414\nSouth,30343\nWest,30343\n");
  }

  private static List<Leak> leaks(String value, String format, String text) {
    Figure secret =
        new Figure(
            FigureName.of("fuel", "cost"),
            Format.parse(format, PLACE),
            Optional.of(new BigDecimal(value)),
            new Origin.Input("", PLACE));
    return LeakDetector.forPublic(
            SecretValues.withheld(List.of(secret), new Calculation(List.of(), Set.of())))
        .inspect("letter.pdf", OutputText.ofNumbered(PLACE, "page", () -> List.of(text)));
  }
}
