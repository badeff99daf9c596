package org.ratebook.io.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A table as a filing names it: a file or, as in {@code book.xlsx#Rates!A3:D20}, part of a
 * workbook.
 *
 * @param part a sheet, a range or a name in the workbook; empty for the whole file
 */
record TableName(String file, String part) {
  private static final Pattern IN_WORKBOOK = Pattern.compile("(?is)(.*?\\.xls[xm]?)(?:#(.*))?");

  static TableName of(String written) {
    Matcher name = IN_WORKBOOK.matcher(written);
    return name.matches()
        ? new TableName(name.group(1), Objects.toString(name.group(2), "").strip())
        : new TableName(written, "");
  }

  boolean isWorkbook() {
    return IN_WORKBOOK.matcher(file).matches();
  }
}
