/** Finds common mistakes in any Excel workbook, with one class for each rule. */
@NullMarked
package org.ratebook.audit;

import org.jspecify.annotations.NullMarked;
