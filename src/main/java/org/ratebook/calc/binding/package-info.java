/**
 * Resolves the names in formulas, works out each line's axes, and spells out each figure's term.
 */
@NullMarked
package org.ratebook.calc.binding;

import org.jspecify.annotations.NullMarked;
