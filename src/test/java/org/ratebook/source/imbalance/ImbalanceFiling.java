package org.ratebook.source.imbalance;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratebook.testing.Reported;
import org.ratebook.testing.SmallFiling;

/** A filing that settles imbalance with the standard models and the example's bands. */
public final class ImbalanceFiling {
  public static final String HOURS = "customer,resource,kind,scheduled_mwh,actual_mwh,directed\n";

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

  private final SmallFiling files;

  public ImbalanceFiling(Path parent) throws IOException {
    this.files = new SmallFiling(parent.resolve("imbalance"));
    files.with("filing.yaml", FILING);
    files.with("text/statement.md", "You would pay ${impact.proposed}.\n");
    data("bands", Files.readString(Path.of("inputs/imbalance-compliance/data/bands.csv")));
    data("customers", "customer,loss_factor\nAlder,0\n");
  }

  public SmallFiling files() {
    return files;
  }

  public ImbalanceFiling data(String name, String text) throws IOException {
    files.with("data/" + name + ".csv", text);
    return this;
  }

  public ImbalanceFiling hours(List<String> rows) throws IOException {
    return data("hourly", "hour_beginning," + HOURS + String.join("\n", rows));
  }

  public ImbalanceFiling costs(List<String> rows) throws IOException {
    return data("costs", "hour_beginning,incremental,decremental\n" + String.join("\n", rows));
  }

  /** Values by names such as impact.current[Alder], from a calculation with nothing to report. */
  public Map<String, BigDecimal> figures(String... settings) {
    return parse(files.figures(settings));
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
  public String errors() {
    return Reported.errors(files::load);
  }
}
