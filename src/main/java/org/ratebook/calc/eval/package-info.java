/** Gives a term its value: the arithmetic of each operator and function, and checks. */
@NullMarked
package org.ratebook.calc.eval;

import org.jspecify.annotations.NullMarked;
