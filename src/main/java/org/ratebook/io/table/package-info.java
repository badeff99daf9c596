/** Reads a data file, CSV or XLSX, into a table of text. */
@NullMarked
package org.ratebook.io.table;

import org.jspecify.annotations.NullMarked;
