package org.ratebook.source.interest;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratebook.calc.Format;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.InterestRates;
import org.ratebook.io.folder.BundledFiles;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.io.table.TableColumns;
import org.ratebook.io.table.TableReader;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** Reads the standard interest rates, and those that a filing adds. */
public final class InterestRatesReader {
  private static final String STANDARD = "data/ferc-interest-rates.csv";
  private static final String ADDED = "data/interest-rates";
  private static final List<String> COLUMNS = List.of("quarter", "annual_rate");
  private static final Format PERCENT = new Format(Format.Kind.PERCENT, 2);

  private InterestRatesReader() {}

  /** The rates that come with Ratebook. */
  public static QuarterlyRates standard() {
    return new QuarterlyRates(
        table(bundled()), "a filing's " + ADDED + ".csv, and give its folder with --filing");
  }

  private static SourceFile bundled() {
    return new SourceFile(STANDARD, BundledFiles.TEMPLATES.read(STANDARD));
  }

  /** A filing's rates, read when first needed, so that its manifest lists them only if used. */
  public static InterestRates onDemand(Sources sources, Problems problems) {
    return (months, asked) -> read(sources, problems).during(months, asked);
  }

  public static QuarterlyRates read(Sources sources, Problems problems) {
    Place asked = Place.of(STANDARD);
    Map<Quarter, InterestRates.Rate> rates =
        table(sources.find(STANDARD, asked).orElseGet(InterestRatesReader::bundled));
    for (String extension : List.of(".csv", ".xlsx")) {
      sources
          .find(ADDED + extension, asked)
          .map(InterestRatesReader::table)
          .ifPresent(added -> added.forEach((quarter, own) -> add(quarter, own, rates, problems)));
    }
    return new QuarterlyRates(rates, "the filing's " + ADDED + ".csv");
  }

  private static void add(
      Quarter quarter,
      InterestRates.Rate own,
      Map<Quarter, InterestRates.Rate> rates,
      Problems problems) {
    InterestRates.Rate known = rates.put(quarter, own);
    if (known != null && known.annual().compareTo(own.annual()) != 0) {
      problems.warning(
          own.place(),
          "this rate for %s is used in place of %s, from %s"
              .formatted(quarter, PERCENT.inProse(known.annual()), known.place().file()),
          "Check it against FERC's table, or remove the row.");
    }
  }

  private static Map<Quarter, InterestRates.Rate> table(SourceFile file) {
    DataTable table = TableReader.read(file);
    List<String> columns = table.columnNames();
    if (!columns.containsAll(COLUMNS)) {
      throw new ProblemException(
          table.headings().get(0).place(),
          "a table of interest rates needs the columns quarter and annual_rate",
          "Head its columns quarter,annual_rate,source.");
    }

    Map<Quarter, InterestRates.Rate> rates = new HashMap<>();
    Problems.checkEach(table.rows(), row -> row(new TableColumns(columns).of(row), rates));
    return rates;
  }

  private static void row(TableColumns.Row row, Map<Quarter, InterestRates.Rate> rates) {
    DataTable.Cell key = row.cell("quarter");
    DataTable.Cell cell = row.cell("annual_rate");
    Quarter quarter = Quarter.parse(key.text(), key.place());
    BigDecimal annual = ValueParser.number(cell.text(), cell.place());
    if (annual.signum() < 0 || annual.compareTo(BigDecimal.ONE) >= 0) {
      throw new ProblemException(
          cell.place(),
          "the rate for " + quarter + " is read as " + PERCENT.inProse(annual),
          "Write the annual rate with its percent sign, like 6.75%.");
    }
    String source = row.find("source").map(DataTable.Cell::text).orElse("");
    InterestRates.Rate earlier =
        rates.putIfAbsent(quarter, new InterestRates.Rate(annual, source, cell.place()));
    if (earlier != null) {
      throw new ProblemException(
          key.place(),
          quarter + " has a row already, on line " + earlier.place().line(),
          "Keep one of the two.");
    }
  }
}
