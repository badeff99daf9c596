/**
 * Lays out a sheet of a workbook as Excel would print it. Start at {@link
 * org.ratebook.io.excel.print.SheetPrinter}.
 */
@NullMarked
package org.ratebook.io.excel.print;

import org.jspecify.annotations.NullMarked;
