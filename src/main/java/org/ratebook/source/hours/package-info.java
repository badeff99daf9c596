/** Clock hours in a time zone, and tables that have a row for each. */
@NullMarked
package org.ratebook.source.hours;

import org.jspecify.annotations.NullMarked;
