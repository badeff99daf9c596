/** The company's own workbook as a calculation: its named cells, its formulas and its sheets. */
@NullMarked
package org.ratebook.source.workbook;

import org.jspecify.annotations.NullMarked;
