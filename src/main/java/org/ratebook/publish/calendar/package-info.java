/** A filing's deadlines, as a list and as a calendar file. */
@NullMarked
package org.ratebook.publish.calendar;

import org.jspecify.annotations.NullMarked;
