/** Finds the inputs of any workbook, and reads what its rows and columns are called. */
@NullMarked
package org.ratebook.io.excel.inputs;

import org.jspecify.annotations.NullMarked;
