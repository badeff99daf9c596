package org.ratebook.source.hours;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ratebook.calc.Names;
import org.ratebook.calc.ValueParser;
import org.ratebook.calc.model.DataTable;
import org.ratebook.calc.model.RowSource;
import org.ratebook.io.table.TableColumns;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.ProblemException;
import org.ratebook.problem.Problems;

/** A table with a row for each hour, given as hour_beginning or as date and hour_ending. */
public final class HourlyTable {
  private static final String BEGINNING = "hour_beginning";
  private static final String DATE = "date";
  private static final String ENDING = "hour_ending";

  private final RowSource source;
  private final TableColumns columns;
  private final TimeStamps stamps;
  private final boolean byBeginning;

  /** A table has each hour once for every meter, and reading a time stamp is slow. */
  private final Map<String, Hour> known = new HashMap<>();

  /** Stops with a problem unless the table gives the hour, and has the other columns wanted. */
  public HourlyTable(RowSource source, ZoneId zone, List<String> wanted) {
    this.source = source;
    this.columns = TableColumns.require(source.headings(), wanted);
    this.stamps = new TimeStamps(zone);
    this.byBeginning = columns.names().contains(BEGINNING);
    if (byBeginning
        ? columns.names().contains(ENDING)
        : !columns.names().containsAll(List.of(DATE, ENDING))) {
      throw new ProblemException(
          source.headings().get(0).place(),
          byBeginning ? "two columns give the hour" : "no column gives the hour",
          "Head one column hour_beginning, or else one date and another hour_ending.");
    }
  }

  /** The time zone that filing.yaml names. */
  public static ZoneId zone(Node node) {
    try {
      return ZoneId.of(node.text());
    } catch (DateTimeException unknown) {
      throw new ProblemException(
          node.place(),
          "\"" + node.text() + "\" is not a time zone",
          "Write it like America/New_York, America/Chicago, America/Denver, America/Phoenix or"
              + " America/Los_Angeles, or like UTC-07:00 for standard time all year.");
    }
  }

  /** Whether a column of this name is one of those that say which hour a row is for. */
  public static boolean givesHour(String column) {
    return List.of(BEGINNING, DATE, ENDING).contains(column);
  }

  /** Warns of each column that is not read, since it may tell apart rows that are then added up. */
  public void warnOfColumnsOtherThan(List<String> read, Problems problems) {
    for (DataTable.Cell heading : source.headings()) {
      String name = Names.ofHeading(heading.text());
      if (!name.isEmpty()
          && !read.contains(name)
          && !givesHour(name)
          && !TableColumns.isNote(name)) {
        problems.warning(
            heading.place(),
            "the column \"" + heading.text() + "\" is not used",
            "The columns read are the hour's and "
                + String.join(", ", read)
                + ". If it changes no charge, remove it or head it \"note\".");
      }
    }
  }

  public Place place() {
    return source.file();
  }

  /** Hands over each row. The problems of one row are recorded, and the reading goes on. */
  public void forEach(Consumer<Row> reader, Problems problems) {
    int width = source.headings().size();
    source.read(
        row -> {
          List<DataTable.Cell> cells = IntStream.range(0, width).mapToObj(row::cell).toList();
          problems.run(() -> reader.accept(new Row(columns.of(cells))));
        },
        problems::add,
        () -> {});
  }

  /** One row. */
  public final class Row {
    private final TableColumns.Row values;

    private Row(TableColumns.Row values) {
      this.values = values;
    }

    public TableColumns.Row values() {
      return values;
    }

    /** Its hour, or the problem with its time stamp. */
    public Hour hour() {
      if (byBeginning) {
        return known.computeIfAbsent(
            values.cell(BEGINNING).text(), text -> stamps.beginning(text, place()));
      }
      DataTable.Cell day = values.cell(DATE);
      String number = values.cell(ENDING).text();
      return known.computeIfAbsent(
          day.text() + "\n" + number,
          unread -> stamps.ending(ValueParser.date(day.text(), day.place()), number, place()));
    }

    /** Where its time stamp is. */
    public Place place() {
      return values.cell(byBeginning ? BEGINNING : ENDING).place();
    }
  }
}
