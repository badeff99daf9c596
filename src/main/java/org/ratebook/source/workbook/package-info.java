/** Calculates a worksheet with the company's own workbook: enters inputs and reads back results. */
@NullMarked
package org.ratebook.source.workbook;

import org.jspecify.annotations.NullMarked;
