package org.ratebook.io.table;

import java.nio.file.Path;
import java.util.Objects;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.problem.Place;

/**
 * A table that has been found but not yet read.
 *
 * @param part a sheet, a range or a name in a workbook; empty for the file's one table
 */
public record TableFile(SourceFile source, String part) {
  /** The table that a filing names. */
  public static TableFile named(String written, Place asked, Sources sources) {
    TableName name = TableName.of(written);
    return new TableFile(sources.require(name.file(), asked), name.part());
  }

  /** The table that a command names. */
  public static TableFile at(Path path) {
    TableName name = TableName.of(Objects.toString(path.getFileName(), ""));
    return new TableFile(SourceFile.read(path.resolveSibling(name.file())), name.part());
  }

  public static TableFile of(SourceFile source) {
    return new TableFile(source, "");
  }

  public Place place() {
    return new Place(source.name(), 0, 0, part);
  }
}
