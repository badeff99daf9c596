/** Reads a filing's folder and calculates it. */
@NullMarked
package org.ratebook.filing.load;

import org.jspecify.annotations.NullMarked;
