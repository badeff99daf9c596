/** Writes figures, and any other rows, as CSV that is safe to open in Excel. */
@NullMarked
package org.ratebook.io.csv;

import org.jspecify.annotations.NullMarked;
