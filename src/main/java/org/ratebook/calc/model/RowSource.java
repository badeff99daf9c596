package org.ratebook.calc.model;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ratebook.calc.Names;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problem;

/** A table that is read a row at a time, and so may be larger than memory. */
public interface RowSource {
  Place file();

  List<DataTable.Cell> headings();

  /** How many times a reading will say that it has advanced. */
  default long steps() {
    return 0;
  }

  /**
   * Hands over each row in turn.
   *
   * @param malformed hears of each row that cannot be handed over
   */
  void read(Consumer<Row> reader, Consumer<Problem> malformed, Runnable advanced);

  /** The worksheets whose figures the rows are made from. */
  default List<String> worksheetsRead() {
    return List.of();
  }

  /** The headings as names. */
  default List<String> columnNames() {
    return headings().stream().map(heading -> Names.ofHeading(heading.text())).toList();
  }

  static RowSource of(DataTable table) {
    return ofParts(table.file(), table.headings(), () -> Stream.of(table.rows()));
  }

  /** A table whose rows are made a part at a time, as it is read. */
  static RowSource ofParts(
      Place file,
      List<DataTable.Cell> headings,
      Supplier<Stream<List<List<DataTable.Cell>>>> parts) {
    return new RowSource() {
      @Override
      public Place file() {
        return file;
      }

      @Override
      public List<DataTable.Cell> headings() {
        return headings;
      }

      @Override
      public void read(Consumer<Row> reader, Consumer<Problem> malformed, Runnable advanced) {
        Row row = new Row(file.file(), headings.size());
        parts
            .get()
            .flatMap(List::stream)
            .forEachOrdered(
                cells -> {
                  row.moveTo(cells);
                  reader.accept(row);
                });
      }
    };
  }
}
