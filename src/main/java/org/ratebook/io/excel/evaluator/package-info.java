/**
 * Works out a workbook's formulas as Excel does, and says whether what each uses has been tested
 * against another program. Start at {@link org.ratebook.io.excel.evaluator.WorkbookEvaluator}.
 *
 * <p>POI reads the file and lends its rarer functions. Its own evaluator is not used: it departs
 * from Excel in arrays and criteria, and can be mended only in a registry that the whole JVM
 * shares.
 */
@NullMarked
package org.ratebook.io.excel.evaluator;

import org.jspecify.annotations.NullMarked;
