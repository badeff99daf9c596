package org.ratebook.source.imbalance;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Optional;
import org.ratebook.calc.model.DataTable;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.TableReader;
import org.ratebook.io.yaml.Mapping;
import org.ratebook.io.yaml.Node;
import org.ratebook.io.yaml.Yaml;
import org.ratebook.io.yaml.YamlBinder;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.source.bills.RowsKind;
import org.ratebook.source.model.WorksheetKind;

/** A worksheet that settles hourly energy and generator imbalance, month by month. */
public final class ImbalanceKind {
  public static final WorksheetKind<Keys> KIND =
      WorksheetKind.standingAlone(
          Keys.class,
          context ->
              (worksheet, keys) -> {
                RowsKind.requireRowModel(worksheet.model(), true);
                worksheet.setRows(
                    new ImbalanceReader(keys.imbalance(), context).read(worksheet).byMonth());
              });

  /** Its key in filing.yaml. */
  public record Keys(
      @JsonPropertyDescription("Settles hourly energy and generator imbalance.") Terms imbalance) {}

  record Terms(
      @JsonPropertyDescription("Such as America/Denver, or UTC-07:00 for standard time all year.")
          @Yaml.Examples({
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles"
          })
          Node.Scalar timeZone,
      @JsonPropertyDescription("The table of hourly schedules and readings, in data/.")
          Node.Scalar hours,
      @JsonPropertyDescription("The table of hourly costs, in data/.") Node.Scalar costs,
      @JsonPropertyDescription("The table of customers, in data/.") Node.Scalar customers,
      @JsonPropertyDescription("The model of one hour of one resource.") Node.Scalar resourceModel,
      @JsonPropertyDescription("The resource stack. By default stack.csv, where there is one.")
          Optional<Node.Scalar> stack,
      @JsonPropertyDescription("The figure that says how many MW of a stack to average.")
          Optional<Node.Scalar> stackMw,
      Place place) {
    DataTable customerTable(Sources sources) {
      return TableReader.read(customers.fileIn("data"), customers.place(), sources);
    }
  }

  private ImbalanceKind() {}

  /** The table of customers of a worksheet in filing.yaml, if it is of this kind. */
  public static Optional<DataTable> customersOf(
      Mapping worksheet, Sources sources, Problems problems) {
    return worksheet
        .find(KIND.firstKey())
        .map(terms -> YamlBinder.bind(terms, Terms.class, problems).customerTable(sources));
  }
}
