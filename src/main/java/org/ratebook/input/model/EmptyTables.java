package org.ratebook.input.model;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ratebook.calc.model.RowSource;
import org.ratebook.input.yaml.Mapping;
import org.ratebook.input.yaml.Node;
import org.ratebook.problem.Place;
import org.ratebook.problem.Problems;
import org.ratebook.problem.Spelling;

/** Warns of a worksheet's tables that have headings and no rows, unless it says that they may. */
final class EmptyTables {
  static final String KEY = "may_be_empty";

  private final List<String> allowed;
  private final Problems problems;

  /** Reports any name under the key that is not one of the worksheet's tables. */
  EmptyTables(Mapping use, Problems problems) {
    this.problems = problems;
    this.allowed = use.items(KEY).stream().map(EmptyTables::name).toList();
    List<String> tables =
        use.items(use.has("rows") ? "rows" : "data").stream().map(EmptyTables::name).toList();
    for (Node file : use.items(KEY)) {
      if (!tables.contains(name(file))) {
        problems.error(
            file.place(),
            "this worksheet reads no table \"" + file.text() + "\"",
            Spelling.hint(name(file), tables));
      }
    }
  }

  /** Without its folders, so that the name still holds when the table moves to next year's. */
  private static String name(Node file) {
    return file.text().replaceFirst("^[^#]*/", "");
  }

  void check(Node file, RowSource table) {
    AtomicBoolean filled = new AtomicBoolean();
    table.read(row -> filled.set(true), malformed -> filled.set(true), () -> {});
    if (!filled.get()) {
      found(file, table.file());
    }
  }

  void found(Node file, Place table) {
    if (!allowed.contains(name(file))) {
      problems.warning(
          table,
          "the table has headings and no rows, so whatever is added up from it is 0",
          "Add its rows. If there are rightly none, write \"%s: %s\" under its worksheet in filing.yaml."
              .formatted(KEY, name(file)));
    }
  }
}
