/**
 * Adds up millions of rows under a model's formulas, in one reading and with little memory. It
 * works in packed decimals, and leaves to {@code calc.eval} whatever they cannot hold.
 */
@NullMarked
package org.ratebook.calc.rows;

import org.jspecify.annotations.NullMarked;
