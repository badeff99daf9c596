/**
 * Turns worksheet plans into figures, starting from {@code Calculator}. It supplies each
 * worksheet's inputs, and then calls on the packages below it: {@code rows} to add up tables,
 * {@code binding} to spell out formulas, and {@code eval} to evaluate them.
 */
@NullMarked
package org.ratebook.calc.engine;

import org.jspecify.annotations.NullMarked;
