package org.ratebook.source.model;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ratebook.calc.model.RowSource;
import org.ratebook.io.yaml.Node;
import org.ratebook.problem.Problems;

/** Warns of a worksheet's tables that have headings and no rows, unless it says that they may. */
public final class EmptyTables {
  private final List<String> allowed;
  private final Problems problems;

  /** Reports any name under "may_be_empty" that is not one of the worksheet's tables. */
  public EmptyTables(List<Node.Scalar> mayBeEmpty, List<Node.Scalar> files, Problems problems) {
    this.problems = problems;
    this.allowed = mayBeEmpty.stream().map(EmptyTables::name).toList();
    List<String> tables = files.stream().map(EmptyTables::name).toList();
    for (Node file : mayBeEmpty) {
      problems.requireKnown(
          name(file),
          tables,
          file.place(),
          "this worksheet reads no table \"" + file.text() + "\"");
    }
  }

  /** Without its folders, so that the name still holds when the table moves to next year's. */
  private static String name(Node file) {
    return file.text().replaceFirst("^[^#]*/", "");
  }

  public void check(Node file, RowSource table) {
    // Nothing is added up from a list of names and values, and a missing name is an error of its
    // own.
    if (table.columnNames().containsAll(List.of("name", "value"))) {
      return;
    }
    AtomicBoolean filled = new AtomicBoolean();
    table.read(row -> filled.set(true), malformed -> filled.set(true), () -> {});
    if (!filled.get() && !allowed.contains(name(file))) {
      problems.warning(
          table.file(),
          "the table has headings and no rows, so whatever is added up from it is 0",
          "Add its rows. If there are rightly none, write \"may_be_empty: "
              + name(file)
              + "\" under its worksheet in filing.yaml.");
    }
  }
}
