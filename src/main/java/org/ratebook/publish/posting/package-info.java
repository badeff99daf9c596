/** The public posting. */
@NullMarked
package org.ratebook.publish.posting;

import org.jspecify.annotations.NullMarked;
