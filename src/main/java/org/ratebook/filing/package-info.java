/** A filing that has been read from its folder and calculated. */
@NullMarked
package org.ratebook.filing;

import org.jspecify.annotations.NullMarked;
