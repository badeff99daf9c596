package org.ratebook.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.WorksheetPlans;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.table.TableReader;
import org.ratebook.io.yaml.SettingKey;
import org.ratebook.problem.Problem;
import org.ratebook.problem.Problems;
import org.ratebook.source.model.WorksheetKind;
import org.ratebook.testing.MemorySources;

class WorksheetsReaderTest {
  record Keys(BigDecimal doubled) {}

  private final List<String> derived = new ArrayList<>();

  /** A whole kind of worksheet: the input "cost" is twice the number under its key. */
  private final WorksheetKind<Keys> kind =
      WorksheetKind.of(
          Keys.class,
          context ->
              (worksheet, keys) ->
                  worksheet.addDerivedTables(() -> List.of(table(worksheet.name(), keys))));

  private final MemorySources sources =
      new MemorySources()
          .with(
              "model/m.yaml",
              "{title: T, lines: [{id: cost, label: C, format: number, input: I}]}");
  private final Problems problems = new Problems();

  private DataTable table(String worksheet, Keys keys) {
    derived.add(worksheet);
    return TableReader.read(
        SourceFile.of("made.csv", "name,value\ncost," + keys.doubled().add(keys.doubled())));
  }

  @Test
  void aNewKindNeedsOnlyToBeListedAndIsNotWorkedOutWhileItIsRead() {
    WorksheetsReader reader = sources.read(List.of(kind), "w: {model: m, doubled: 21}", problems);
    assertThat(derived).isEmpty();

    WorksheetPlans plans = reader.plans();

    assertThat(problems.all()).isEmpty();
    assertThat(plans.readable().get(0).inputs().tables().get(0).rows().get(0).get(1).text())
        .isEqualTo("42");
  }

  @Test
  void itsKeysGetHintsLikeAnyOthers() {
    WorksheetPlans plans =
        sources.read(List.of(kind), "w: {model: m, dubled: 21}", problems).plans();

    assertThat(plans.unreadable()).containsExactly("w");
    assertThat(problems.all()).map(Problem::hint).containsExactly("Did you mean \"doubled\"?");
  }

  @Test
  void noTwoKindsThatCanBeCombinedShareAKey() {
    List<WorksheetKind<?>> combined =
        WorksheetKinds.ALL.stream().filter(each -> !each.standsAlone()).toList();

    assertThat(WorksheetKinds.keysOf(combined)).map(SettingKey::name).doesNotHaveDuplicates();
  }
}
