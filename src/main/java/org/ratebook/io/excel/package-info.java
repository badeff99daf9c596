/**
 * Reads any Excel workbook: its cells, its formulas and which cells feed which. It knows nothing of
 * filings.
 *
 * <p>Start at {@link org.ratebook.io.excel.SavedWorkbook}. The subpackages recalculate formulas,
 * apply number formats and print sheets.
 */
@NullMarked
package org.ratebook.io.excel;

import org.jspecify.annotations.NullMarked;
