/** The deadlines that protocols set, and a filing's own dates. */
@NullMarked
package org.ratebook.source.calendar;

import org.jspecify.annotations.NullMarked;
