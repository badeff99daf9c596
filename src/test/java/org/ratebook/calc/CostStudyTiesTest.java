package org.ratebook.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratebook.filing.FigureOverride;
import org.ratebook.filing.FilingFolder;
import org.ratebook.filing.load.FilingLoader;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;

/** A typed figure of the cost study that repeats another is held against it. */
class CostStudyTiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sch_sbc.other_benefit_programs=42326012|Schedule 9 spreads",
        "sch_2.system_benefits[E-23]=4311059|Schedule 9 spreads",
        "app_a.retail_transmission_share=75%|Schedule 1 leaves",
        "app_a.retail_transmission_share=82.96%|Schedule 1b leaves",
        "sch_1a.net_plant[transmission]=1575728646|Schedule 1a leaves",
        "sch_1.depreciation[meter]=28050307;sch_1.depreciation[fuel]=100|has less expense"
      })
  void aChangeToOneSideAloneGetsAWarning(String changes, String check) {
    List<FigureOverride> settings =
        Stream.of(changes.split(";", -1))
            .map(each -> FigureOverride.parse(each).orElseThrow())
            .toList();
    Problems problems = new Problems();

    FilingLoader.load(FilingFolder.at(Path.of("inputs/cost-study")), settings, problems);

    assertThat(problems.hasErrors()).isFalse();
    assertThat(problems.all()).map(Problem::message).anyMatch(said -> said.contains(check));
  }
}
