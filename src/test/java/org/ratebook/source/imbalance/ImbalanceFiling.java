package org.ratebook.source.imbalance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A filing that settles imbalance with the standard models and the example's bands. */
final class ImbalanceFiling {
  static final String HOURS = "customer,resource,kind,scheduled_mwh,actual_mwh,directed\n";

  private static final String FILING =
      """
      format: 1
      title: Imbalance
      kind: informational
      company: {name: Example Power, address: 1 Main Street}
      commission: {name: Example Commission, address: 2 Main Street}
      dates: {filed: 2016-12-15}
      worksheets:
        impact: {model: imbalance-impact}
        monthly: {model: imbalance-month}
        bands: {model: imbalance-bands, data: bands.csv}
        settlement:
          model: imbalance-hour
          imbalance:
            time_zone: America/Denver
            hours: hourly.csv
            costs: costs.csv
            customers: customers.csv
            resource_model: imbalance-resource
            stack_mw: bands.stack_mw
      customers:
        title: Imbalance Statement
        name: statement
        worksheets: [monthly, impact]
        text: text/statement.md
        hourly_detail: settlement
      """;

  private final Path folder;

  ImbalanceFiling(Path parent) throws IOException {
    this.folder = parent.resolve("imbalance");
    write("filing.yaml", FILING);
    write("text/statement.md", "You would pay ${impact.proposed}.\n");
    data("bands", Files.readString(Path.of("inputs/imbalance-compliance/data/bands.csv")));
    data("customers", "customer,loss_factor\nAlder,0\n");
  }

  Path folder() {
    return folder;
  }

  ImbalanceFiling data(String name, String text) throws IOException {
    write("data/" + name + ".csv", text);
    return this;
  }

  ImbalanceFiling hours(List<String> rows) throws IOException {
    return data("hourly", "hour_beginning," + HOURS + String.join("\n", rows));
  }

  ImbalanceFiling costs(List<String> rows) throws IOException {
    return data("costs", "hour_beginning,incremental,decremental\n" + String.join("\n", rows));
  }

  /** Values by names such as impact.current[Alder], from a run with nothing to report. */
  Map<String, BigDecimal> figures(String... settings) {
    List<Object> command = new ArrayList<>(List.of("figures", folder));
    Stream.of(settings).forEach(setting -> command.addAll(List.of("--set", setting)));
    return parse(Run.cleanly(command.toArray()));
  }

  static Map<String, BigDecimal> parse(String figures) {
    return figures
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(
            Collectors.toMap(
                cells -> cells[0] + "." + cells[2] + "[" + cells[3] + "]",
                cells -> new BigDecimal(cells[4])));
  }

  /** What is said of a filing that must be refused. */
  String errors() {
    Run run = Run.of("figures", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    return run.err();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
