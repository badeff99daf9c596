/** The notice to all interested parties. */
@NullMarked
package org.ratebook.publish.notices;

import org.jspecify.annotations.NullMarked;
