/** Marks the changes between two files that are no part of a filing. */
@NullMarked
package org.ratebook.publish.redline;

import org.jspecify.annotations.NullMarked;
