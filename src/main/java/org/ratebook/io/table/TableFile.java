package org.ratebook.io.table;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratebook.io.folder.SourceFile;
import org.ratebook.io.folder.Sources;
import org.ratebook.problem.Place;

/**
 * A table that has been found but not yet read.
 *
 * @param part a sheet, a range or a name in a workbook; empty for the file's one table
 */
public record TableFile(SourceFile source, String part) {
  /** A workbook's name may be followed by a part of it, as in {@code book.xlsx#Rates!A3:D20}. */
  private static final Pattern IN_WORKBOOK = Pattern.compile("(?is)(.*?\\.xls[xm]?)(?:#(.*))?");

  /** The table that a filing names. */
  public static TableFile named(String written, Place asked, Sources sources) {
    return find(written, file -> sources.require(file, asked));
  }

  /** The table that a command names. */
  public static TableFile at(Path path) {
    String written = Objects.toString(path.getFileName(), "");
    return find(written, file -> SourceFile.read(path.resolveSibling(file)));
  }

  public static TableFile of(SourceFile source) {
    return new TableFile(source, "");
  }

  private static TableFile find(String written, Function<String, SourceFile> files) {
    Matcher name = IN_WORKBOOK.matcher(written);
    return name.matches()
        ? new TableFile(files.apply(name.group(1)), Objects.toString(name.group(2), "").strip())
        : of(files.apply(written));
  }

  static boolean isWorkbook(String name) {
    return IN_WORKBOOK.matcher(name).matches();
  }

  public Place place() {
    return new Place(source.name(), 0, 0, part);
  }
}
