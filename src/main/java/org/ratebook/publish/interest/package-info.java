/** A refund with its interest, quarter by quarter. */
@NullMarked
package org.ratebook.publish.interest;

import org.jspecify.annotations.NullMarked;
