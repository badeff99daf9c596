/**
 * Reads a workbook for printing. {@link org.ratebook.io.excel.print.WorkbookPrinter} gives the
 * pages that Excel would print, and {@link org.ratebook.io.excel.print.SheetPrinter} gives cells to
 * be set as a table.
 */
@NullMarked
package org.ratebook.io.excel.print;

import org.jspecify.annotations.NullMarked;
