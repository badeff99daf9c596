/**
 * Works out a workbook's formulas as Excel does, and says what each reads and whether what it uses
 * is proved. It knows nothing of filings. Start at {@link
 * org.ratebook.io.excel.evaluator.Evaluator}.
 *
 * <p>POI reads the file and lends its rarer functions. Its own evaluator is not used: it departs
 * from Excel in arrays and criteria, and can be mended only in a registry that the whole JVM
 * shares.
 */
@NullMarked
package org.ratebook.io.excel.evaluator;

import org.jspecify.annotations.NullMarked;
