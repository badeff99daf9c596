/** Reads FERC Form 1 from its XBRL file, by the pages, lines and columns of the printed form. */
@NullMarked
package org.ratebook.source.form1;

import org.jspecify.annotations.NullMarked;
