/**
 * Excel's number formats (ECMA-376 part 1, 18.8.31), as Excel shows them in the United States.
 * Start at {@link org.ratebook.io.excel.format.ExcelFormat}.
 *
 * <p>POI's two formatters are not used because they give wrong text without saying so: one prints
 * 0.1035 as 1035.00%, and the other drops the sign of -3 under {@code #,##0.00;@}.
 */
@NullMarked
package org.ratebook.io.excel.format;

import org.jspecify.annotations.NullMarked;
