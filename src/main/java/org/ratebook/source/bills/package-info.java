/**
 * The kinds of worksheet that recalculate bills: a model worked out for each row, and the spread of
 * the change.
 */
@NullMarked
package org.ratebook.source.bills;

import org.jspecify.annotations.NullMarked;
