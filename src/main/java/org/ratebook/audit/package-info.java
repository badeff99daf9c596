/** Looks through anyone's workbook for the faults that reach regulators. One class a rule. */
@NullMarked
package org.ratebook.audit;

import org.jspecify.annotations.NullMarked;
